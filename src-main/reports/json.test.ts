import { expect, test } from 'vitest'
import { declarationsIn, MINING_GROUPS } from '../../src-shared/settings.ts'
import { runJson } from './json.ts'
import { plantedDataset, study } from './testing/studies.ts'
import { runText } from './text.ts'

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0)

test('the JSON has the promised fields, and its indices from 1 pick cells that add up to the value', async () => {
  const { dataset, run } = await study(plantedDataset(), { transform: 'none', threshold: 9 })
  const json = JSON.parse(JSON.stringify(runJson(dataset, run)))
  expect(json).toMatchObject({
    version: expect.stringMatching(/^\d+\.\d+\.\d+/),
    input: { file: 'data/planted.tsv', sha256: dataset.source.sha256, rows: 40, columns: 12 },
    warnings: [],
  })
  expect(Object.keys(json.settings).sort()).toEqual(
    [...declarationsIn(MINING_GROUPS).map(([name]) => name), 'transpose'].sort(),
  )

  const [found] = json.submatrices
  const cells = found.rowIndices.flatMap((row) =>
    found.columnIndices.map((column) => dataset.matrix.values[12 * (row - 1) + column - 1] - 9),
  )
  expect(found.value).toBeCloseTo(sum(cells), 9)
  expect(found).toMatchObject({ optimal: true, stoppedBy: 'proof', seconds: expect.any(Number) })
  expect(found.rows).toEqual(found.rowIndices.map((row) => `g${row}`))
  expect(found.columns).toEqual(found.columnIndices.map((column) => `s${column}`))
  expect(found.rowSymbols).toEqual(found.rowIndices.map((row) => (row === 2 ? 'g2' : `SYM${row}`)))
  expect(found.rowContributions).toEqual([...found.rowContributions].sort((a, b) => b - a))
  expect(found.trace.at(-1)).toEqual({ seconds: expect.any(Number), value: found.value, upperBound: found.upperBound })
})

test('the JSON of a contrast names its pairs, and says which samples take part', async () => {
  const { dataset, run } = await study(plantedDataset(), { contrast: { field: 'kind', a: 'tumour', b: 'normal' } })
  const [found] = runJson(dataset, run).submatrices
  expect(found.columns).toEqual(found.pairIndices.map(([a, b]) => `s${a}|s${b}`))
  expect(found.participation).toContainEqual({ sample: 's1', index: 1, group: 'tumour', pairs: 7, possiblePairs: 7 })
})

test('the summary gives size, label, status and names', async () => {
  const { dataset, run } = await study(plantedDataset(), { transform: 'none', threshold: 9 })
  const text = runText(dataset, run)
  expect(text).toMatch(/^Sub-matrix 1 \(tumour\): 14 genes × 5 samples, value [\d.]+$/m)
  expect(text).toMatch(/Status +Proved best/)
  expect(text).toMatch(/Annotation +kind: tumour \(5 of 5; adjusted p 0\.0025\)/)
})

test('the summary says once that nothing is above the threshold', async () => {
  const { dataset, run } = await study(plantedDataset(), { transform: 'none', threshold: 99 })
  expect(runText(dataset, run).match(/Nothing is above the threshold/g)).toHaveLength(1)
})
