import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { writeCohort } from '../assessments/replication/testing/cohorts.ts'
import { referenceFile, withoutReferenceFiles } from '../runtime/testing/reference-files.ts'
import { scratch } from '../store/testing/samples.ts'
import { json, refuses } from './testing/maxsum.ts'

const upTo = (count, first = 1) => Array.from({ length: count - first + 1 }, (_, at) => first + at)
const rising = (numbers) => numbers.toSorted((a, b) => a - b)
const signedRows = ({ rowIndices, rowDirections }) => rising(rowIndices.map((row, at) => row * rowDirections[at]))

test('a subgroup is found again among raw intensities, in the indices of that file', async () => {
  const at = scratch()
  const [first] = writeCohort(at('first'), { seed: 1, hot: 10 })
  const [second, sheet] = writeCohort(at('second'), { seed: 2, hot: 16, measure: (value) => 2 ** (1.5 * value) })
  const [stranger] = writeCohort(at('stranger'), { seed: 3, hot: 10, prefix: 'probe' })
  const found = await json(['discover', first, '--count', '1', '--threads', '1', '--project', at('p.maxsum')])

  const formats = ['html', 'xlsx', 'tsv', 'json']
  const flags = ['--samples', sheet, '--exclude-samples', 's2-1,s2-2', '--survival', 'months,status']
  const outs = formats.flatMap((format) => ['--out', at(`out.${format}`)])
  const applied = await json(['apply', at('p.maxsum'), '--run', '1', second, ...flags, ...outs])
  const [entry] = applied.submatrices
  expect(applied).toMatchObject({ scaling: { scale: 'log' }, summary: 'The finding replicates in second.' })
  expect(entry).toMatchObject({ kind: 'group', value: null, enrichment: { label: 'hot' } })
  expect(rising(entry.columnIndices)).toEqual(upTo(16, 3))
  expect(entry.sampleScores.map((score) => score === null)).toEqual(upTo(40).map((index) => index <= 2))
  expect(signedRows(entry)).toEqual(signedRows(found.submatrices[0]))
  expect(entry.survival).toMatchObject({ inside: { samples: 14, events: 14 }, outside: { samples: 24, events: 12 } })
  expect(JSON.parse(readFileSync(at('out.json'), 'utf8'))).toEqual(applied)
  expect(readFileSync(at('out.tsv'), 'utf8').match(/\tsample\t/g)).toHaveLength(14)
  expect(readFileSync(at('out.html'), 'utf8')).toContain('maxsum apply p.maxsum second.tsv --run 1 --samples')

  await refuses(['apply', at('p.maxsum'), stranger], 1, 'stranger.tsv shares too few genes')
})

test('the ER group of nki is the ER group of vdx', async (context) => {
  context.skip(...withoutReferenceFiles)
  const real = (name) => referenceFile('discovery', 'real', name)
  const project = scratch()('p.maxsum')
  const search = ['--samples', real('nki.samples.tsv'), '--threads', '1', '--theta', '0.75']
  const mined = await json(['mine', real('nki.tsv.gz'), ...search, '--project', project])
  const applied = await json(['apply', project, real('vdx.tsv.gz'), '--samples', real('vdx.samples.tsv')])
  expect([mined, applied].map(({ submatrices }) => submatrices[0].enrichment.label)).toEqual(['ER-', 'ER-'])
  const [{ replication, enrichment }] = applied.submatrices
  expect(replication.verdict).toBe('replicates')
  // It must grow to the size that it has there: a sixth of nki is in it, but two fifths of vdx are ER-negative.
  expect(enrichment.samples[0].hits / enrichment.samples[0].total).toBeGreaterThan(2 / 3)
})
