import { expect, test } from 'vitest'
import { leadingSets } from '../findings/gene-function.ts'
import { boxOf, geneBoxesOption } from './gene-boxes.ts'
import { geneSetDotsOption } from './gene-set-dots.ts'
import { projectionOption } from './projection.ts'
import { sampleGroups } from './sample-groups.ts'
import { chartTheme } from './theme.ts'

const theme = chartTheme(false)
const samples = [0, 1, 2, 3, 4, 5, 6, 7, 8]
const dataset = {
  columnNames: samples.map((at) => `<s${at}>`),
  columnAnnotations: [
    { name: 'age', kind: 'number', values: ['8', '1', '2', '3', null, '4', '5', '6', '7'] },
    { name: 'type', kind: 'category', values: [...'babababa', null].map((value) => value && `<${value}>`) },
  ],
}
const run = { settings: {}, submatrices: [{ columns: [0, 1] }, { columns: [1, 2] }] }

// R: quantile(x, c(0.25, 0.5, 0.75)) is 2.25, 4.5, 6.75.
test('a box has R’s quartiles, and whiskers that leave out far values', () => {
  expect(boxOf([-20, 1, 2, 3, 4, 5, 6, 7, 13, 40])).toEqual([1, 2.25, 4.5, 6.75, 13])
  expect(boxOf([3])).toEqual([3, 3, 3, 3, 3])
})

test.for([
  [{ by: 'annotation', name: 'age' }, '1 to 2: 1,2 | 3 to 4: 3,5 | 5 to 6: 6,7 | 7 to 8: 0,8 | No value: 4'],
  [{ by: 'annotation', name: 'type' }, '<a>: 1,3,5,7 | <b>: 0,2,4,6 | No value: 8'],
  [{ by: 'submatrix', index: 1 }, 'Sub-matrix 2: 1,2 | Other samples: 0,3,4,5,6,7,8'],
  [{ by: 'submatrices' }, 'Sub-matrix 1: 0,1 | Sub-matrix 2: 2 | In none: 3,4,5,6,7,8'],
])('each sample is in one group of %j', ([grouping, expected]) => {
  const groups = sampleGroups({ dataset, run, grouping }, samples)
  expect(groups.map(({ label, members }) => `${label}: ${members}`).join(' | ')).toBe(expected)
})

test('the tooltips of boxes, components and gene sets show markup as text', () => {
  const grouped = { dataset, run, samples, grouping: { by: 'annotation', name: 'type' } }
  const components = [0.6, 0.3].map((share) => ({ share, scores: samples }))
  const set = { name: '<set>', hits: ['<gene>'], size: 2, expected: 1, adjustedP: 0.5 }
  for (const { tooltip } of [
    geneBoxesOption({ ...grouped, values: samples, gene: 'g', unit: '' }, theme),
    projectionOption({ ...grouped, components, plane: [0, 1] }, theme),
    geneSetDotsOption([set], { width: 500, height: 300 }, theme),
  ]) {
    const html = tooltip.formatter({ seriesIndex: 0, dataIndex: 0 })
    expect(html).toContain('&#60;')
    expect(html).not.toMatch(/<(a|s0|s1|set|gene)>/)
  }
})

test('the terms of the high genes do not crowd those of the low genes out of the plot', () => {
  const sets = [...'hhhhhl'].map((side, at) => ({
    name: at,
    direction: side === 'h' ? 'high' : 'low',
    adjustedP: 0.01,
  }))
  expect(leadingSets(sets, 4).map(({ name }) => name)).toEqual([0, 1, 2, 5])
})
