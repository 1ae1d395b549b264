import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { generateDataset } from '../mining/comparison/generator.ts'
import { enumerate } from '../solvers/testing/enumerate.ts'
import { modelFile } from '../solvers/milp/model-file.ts'
import { scratch } from '../store/testing/samples.ts'
import { json, refuses, succeeds } from './testing/maxsum.ts'

const GENERATOR = ['--rows', '40', '--columns', '10', '--p', '0.5', '--seed', '3']
const { matrix, truth } = generateDataset({ rows: 40, columns: 10, p: 0.5, seed: 3 })

test('a generated file reads back as the same weights, for mine, model and compare', async () => {
  const at = scratch()
  await succeeds(['generate', ...GENERATOR, '--out', at('g.tsv'), '--truth', at('g.json')])
  expect(JSON.parse(readFileSync(at('g.json'), 'utf8')).columnIndices).toEqual(truth!.columns.map((at) => at + 1))

  const file = [at('g.tsv'), '--transform', 'none']
  const [mined, compared] = await Promise.all([
    json(['mine', ...file, '--solver', 'milp', '--truth', at('g.json')]),
    json([
      'compare',
      ...file,
      ...GENERATOR,
      '--solvers',
      'cpgc,cp-lns',
      '--out',
      at('c.tsv'),
      '--project',
      at('c.maxsum'),
    ]),
    succeeds(['model', ...file, '--max-rows', '5', '--out', at('g.lp')]),
  ])
  expect(mined.submatrices[0].value).toBeCloseTo(enumerate(matrix), 9)
  expect(mined.submatrices[0].recovery.columnRecall).toBe(1)
  expect(compared.trials).toHaveLength(4)
  for (const { search } of compared.trials) expect(search.value).toBeCloseTo(enumerate(matrix), 9)
  expect(compared.profiles[1]).toMatchObject({ solver: 'cp-lns', quality: 1, proofs: 2 })
  expect(readFileSync(at('c.tsv'), 'utf8').match(/^trial\t/gm)).toHaveLength(4)
  expect(existsSync(at('c.maxsum'))).toBe(true)
  const limits = { minRows: 1, maxRows: 5, minColumns: 1, maxColumns: 10 }
  expect(readFileSync(at('g.lp'), 'utf8')).toBe([...modelFile(matrix, 'lp', { limits })].join(''))
})

test('a request that cannot be met is refused in one sentence', async () => {
  const at = scratch()
  writeFileSync(at('m.tsv'), '1\t-2\n-3\t4\n')
  writeFileSync(
    at('t.json'),
    JSON.stringify({ generator: { rows: 9, columns: 9 }, rowIndices: [1], columnIndices: [1] }),
  )
  await Promise.all([
    refuses(['generate', ...GENERATOR, '--p', '1.5', '--out', at('g.tsv')], 2, '--p is not valid'),
    refuses(['model', at('m.tsv'), '--out', at('m.txt')], 2, '.lp or .mps'),
    refuses(['compare'], 2, 'Name a file'),
    refuses(['compare', ...GENERATOR, '--theta', '0.7'], 2, '--theta applies to files'),
    refuses(['compare', at('m.tsv'), '--out', at('m.tsv')], 2, 'would replace'),
    refuses(['mine', at('m.tsv'), '--truth', at('t.json')], 1, 'another size'),
  ])
})
