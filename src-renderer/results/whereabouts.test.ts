import { expect, test } from 'vitest'
import { whereabouts } from './whereabouts.ts'

const labels = {
  rowNames: ['p1', 'p2', 'p3', 'p4'],
  rowAnnotations: [{ name: 'symbol', kind: 'category', values: ['CD4', 'CD44', 'LYZ', 'TP53'] }],
  symbolField: 'symbol',
}
const search = (query) => whereabouts(labels, [{ rows: [2, 1] }, { rows: [1, 0] }], query, 'symbol')

test('a gene is found in every sub-matrix that has it, by its whole name if that is given', () => {
  expect(search('cd4, tp53')).toEqual({ places: [{ index: 1, text: 'has CD4 (no. 2)' }], nowhere: 'In none: TP53' })
  expect(search('p2').places.map(({ text }) => text)).toEqual(['has CD44 (no. 2)', 'has CD44 (no. 1)'])
  expect(search('cd').places[1].text).toBe('has CD44 (no. 1), CD4 (no. 2)')
  expect([search('xyz').nowhere, search(' ').nowhere]).toEqual(['The dataset has no such gene.', null])
})
