import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { scratch } from '../../store/testing/samples.ts'
import { refuses, succeeds } from '../testing/maxsum.ts'

test('export writes one figure of one sub-matrix, and the values behind it', async () => {
  const at = scratch()
  writeFileSync(at('m.tsv'), 'id\ta\tb\tc\ng1\t9\t8\t-9\ng2\t7\t6\t-9\ng3\t-9\t-8\t2\n')
  await succeeds(['mine', at('m.tsv'), '--transform', 'none', '--count', '2', '--project', at('p.maxsum')])
  const figure = ['export', at('p.maxsum'), '--figure', 'heatmap']
  await Promise.all([
    succeeds([...figure, '--submatrix', '2', '--out', at('values.tsv'), '--out', at('figure.svg')]),
    refuses(['export', at('p.maxsum'), '--figure', 'go', '--out', at('go.svg')], 2, 'test human genes with --go'),
    succeeds(['mine', at('m.tsv'), '--transform', 'none', '--go', '--project', at('go.maxsum')]).then(() =>
      refuses(['export', at('go.maxsum'), '--figure', 'go', '--out', at('go.svg')], 2, 'symbols with --gene-table'),
    ),
    refuses([...figure, '--out', at('figure.html')], 2, 'end its name in .svg or .png'),
  ])
  const [header, row, ...rest] = readFileSync(at('values.tsv'), 'utf8').trimEnd().split('\n')
  expect([header.slice(0, 4), row.slice(0, 4), rest]).toEqual(['id\tc', 'g3\t2', []])
  expect(readFileSync(at('figure.svg'), 'utf8')).toContain('>g3</text>')
})
