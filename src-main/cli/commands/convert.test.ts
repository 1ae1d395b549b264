import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { fileWith, tsv } from '../../formats/testing/files.ts'
import { json, succeeds } from '../testing/maxsum.ts'

it('convert writes the same text to a gzip and to standard output, and inspect finds every sample in it', async () => {
  const input = fileWith('gene;symbol;Length;wt\ne1;TP53;1,5;NA\ne2;=A1;3;0,25\n')
  const args = ['convert', input, '--data-columns', 'Length', '--names', 'symbol', '--out']
  const out = `${input}.tsv.gz`
  const [printed] = await Promise.all([succeeds([...args, '-']), succeeds([...args, out])])
  expect(printed).toBe(tsv("maxsum_id|Length|wt / TP53|1.5|NA / '=A1|3|0.25"))
  expect(gunzipSync(readFileSync(out)).toString()).toBe(printed)
  expect(await json(['inspect', out])).toMatchObject({ rows: 2, columns: 2, missing: 1, lastRow: '=A1', warnings: [] })
})

it('inspect gives the values of a sheet, keyed as asked, and names the samples that it lacks', async () => {
  const [matrix, sheet] = [fileWith(tsv('id|a|b|c / g1|1|2|3')), fileWith('tube,partner,arm\na,b,x\nb,a,y\n', 's.csv')]
  const { columnAnnotations, warnings } = await json([
    'inspect',
    matrix,
    '--samples',
    sheet,
    '--sample-column',
    'partner',
  ])
  expect([columnAnnotations[1].values, warnings]).toEqual([['y', 'x', null], ['s.csv has no row for 1 sample ("c").']])
})
