import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { firstIndices, transposed } from '../../src-shared/matrix.ts'
import { resolveSettings } from '../../src-shared/settings.ts'
import { readDataset } from '../formats/read-dataset.ts'
import { geneProfile } from '../mining/gene-profile.ts'
import { packageFile } from '../runtime/locate.ts'
import { datasetOf, noiseMatrix } from '../weights/testing/datasets.ts'
import { Explorer } from './explorer.ts'

const r = JSON.parse(readFileSync(new URL('fixtures/r-golub.json', import.meta.url), 'utf8'))
const golub = await readDataset(packageFile('resources', 'example', 'golub.tsv'))
const near = (numbers: number[], factor = 1) => numbers.map((number) => expect.closeTo(factor * number, 7))
const componentsOf = (cells: number[][]) => new Explorer(datasetOf(cells), null).projection().components

test.for([
  ['golub', golub],
  ['transposed', datasetOf(transposed(golub.matrix))],
] as const)('the components of %s agree with prcomp', ([name, dataset]) => {
  const { components } = new Explorer(dataset, null).projection()
  expect(components.map(({ share }) => share)).toEqual(near(r[name].shares))
  components.forEach(({ scores }, at) => {
    const expected = r[name].scores[at]
    expect(scores.slice(0, expected.length)).toEqual(near(expected, Math.sign(scores[0] * expected[0])))
  })
})

test('there are no more components than the data has, and equal ones are both found', () => {
  expect(componentsOf([[1, 1, 1]])).toEqual([])
  expect(
    componentsOf([
      [1, 2, 6],
      [2, 4, 12],
    ]),
  ).toMatchObject([{ share: expect.closeTo(1) }])
  expect(
    componentsOf([
      [1, -1, 0, 0],
      [0, 0, 1, -1],
    ]).map(({ share }) => share),
  ).toEqual(near([0.5, 0.5]))
})

test('a missing cell is at its gene’s mean in the components, and absent from its box', () => {
  const explorer = new Explorer(datasetOf([[1, NaN, 5, 6]]), null)
  expect(explorer.projection().components[0].scores).toEqual(near([3, 0, -1, -2]))
  expect(explorer.geneValues(0)).toMatchObject({ samples: [0, 2, 3], values: [1, 5, 6] })
})

test('a run is explored on its own samples and after its own preparation', () => {
  const run = {
    settings: resolveSettings({ log2: true, topVariable: 1 }),
    inputs: { samples: [0, 2, 3], groups: null },
  }
  const explorer = new Explorer(
    datasetOf([
      [1, 1, 1, 2],
      [0, 9, 3, 7],
    ]),
    run,
  )
  expect(explorer.geneValues(1)).toEqual({ samples: [0, 2, 3], values: [0, 2, 3], unit: 'log2(1 + value)' })
  expect([explorer.geneValues(0).samples, explorer.projection().samples]).toEqual([[], [0, 2, 3]])
})

test('of very many samples, an even spread is projected', () => {
  const { samples, preparedSamples } = new Explorer(datasetOf(noiseMatrix(3, 10_000, 1)), null).projection()
  expect([samples.length, samples.at(-1), preparedSamples]).toEqual([5000, 9999, 10_000])
})

test('effect sizes agree with R, and a gene that does not vary has none', () => {
  const aml = { rows: firstIndices(10), columns: firstIndices(38).slice(27), participation: null }
  expect(geneProfile(golub, resolveSettings(), aml).effects).toEqual(near(r.effects))
  const flat = datasetOf([[0.1, 0.1, 0.1, 0.7, 0.7, 0.7]])
  expect(geneProfile(flat, resolveSettings(), { ...aml, rows: [0], columns: [0, 1, 2] }).effects).toEqual([null])
})
