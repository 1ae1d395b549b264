import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { firstIndices } from '../../src-shared/matrix.ts'
import { resolveSettings } from '../../src-shared/settings.ts'
import { analyse } from '../analyses/testing/analyse.ts'
import { createBatchRemoval } from './batches.ts'
import limma from './fixtures/r-limma.json' with { type: 'json' }
import { resolveInputs } from './inputs.ts'
import { datasetOf, noiseMatrix, rowsOf } from './testing/datasets.ts'

const category = (name, text) => ({
  name,
  kind: 'category',
  values: [...text].map((each) => (each === '?' ? null : each)),
})
const cohort = (...columnAnnotations) =>
  datasetOf(noiseMatrix(2, columnAnnotations[0].values.length, 1), { columnAnnotations })
const choose = (dataset, choice) => resolveInputs(dataset, resolveSettings(choice))

describe('choosing samples', () => {
  const dataset = cohort(category('type', 'AABBCC?A'), category('sex', 'FMFMFMFF'), {
    name: 'stage',
    kind: 'category',
    values: ['II, NOS', 'II', 'II, NOS', 'I', 'I', 'I', 'I', 'I'],
  })

  it('keeps those that meet every condition, by any of its values', () => {
    expect(choose(dataset, {}).samples).toBeNull()
    const type = { field: 'TYPE', values: ['a', 'C'] }
    expect(choose(dataset, { where: [type] }).samples).toEqual([0, 1, 4, 5, 7])
    expect(choose(dataset, { where: [type, { field: 'sex', values: ['F'] }] }).samples).toEqual([0, 4, 7])
    expect(choose(dataset, { where: [type], excludeSamples: ['C2', 'c8', 'C3'] }).samples).toEqual([0, 4, 5])
    expect(choose(dataset, { where: [type], inside: { name: 'x', samples: [8, 3, 1] } }).samples).toEqual([0, 7])
    expect(choose(dataset, { where: [{ field: 'stage', values: ['II', ' NOS'] }] }).samples).toEqual([0, 2])
  })

  it.each([
    [{ where: [{ field: 'kind', values: ['A'] }] }, /no annotation "kind".*"type", "sex"/],
    [{ where: [{ field: 'type', values: ['A', 'D'] }] }, /No sample has type "D"/],
    [{ excludeSamples: ['C1', 'X'] }, /No sample is called "X"/],
    [{ inside: { name: 'x', samples: [1, 9] } }, /no sample number 9/],
    [
      { where: [{ field: 'type', values: ['B'] }], excludeSamples: ['C3'] },
      /Only 1 sample is left where type is B, without C3/,
    ],
  ])('refuses %j by name', (choice, message) => {
    expect(() => choose(dataset, choice)).toThrow(message)
  })
})

describe('removing batches', () => {
  it.each(limma.cases)('agrees with limma on $name', ({ batch, values, adjusted }) => {
    const remove = createBatchRemoval(choose(cohort(category('run', batch)), { adjust: 'run' }).batches)
    values.forEach((row, gene) => {
      const cells = Float64Array.from(row, (value) => value ?? NaN)
      remove(cells)
      expect([...cells]).toEqual(adjusted[gene].map((value) => (value === null ? NaN : expect.closeTo(value, 10))))
    })
  })

  it('leaves exactly one value in a gene that differs between batches alone', () => {
    const level = fc.double({ min: -1e3, max: 1e3, noNaN: true })
    const batches = [0, 1, 2, 0, 0, 1, 1, 1, 2, 2, 2, 2, 2]
    const property = fc.property(fc.tuple(level, level, level), (levels) => {
      const cells = Float64Array.from(batches, (batch) => levels[batch])
      createBatchRemoval(batches)(cells)
      expect(new Set(cells).size).toBe(1)
    })
    fc.assert(property, { seed: 1 })
  })

  it('leaves out a sample without a batch, and names one that is alone in its own', () => {
    const { samples, batches, batchWarnings: warnings } = choose(cohort(category('run', 'aab?bbc')), { adjust: 'run' })
    expect([samples, batches]).toEqual([
      [0, 1, 2, 4, 5, 6],
      [0, 0, 1, 1, 1, 2],
    ])
    expect(warnings).toEqual([expect.stringMatching(/no "run": "C4"/), expect.stringMatching(/alone.*"C7"/)])
  })

  it('refuses a measurement as a batch', () => {
    const age = { name: 'age', kind: 'number', values: ['31', '45', '45', '52', '60', '71'] }
    expect(() => choose(cohort(age), { adjust: 'age' })).toThrow(/"age" has 5 values among 6 samples/)
  })

  it('says how much of a confounded annotation goes with the batch, and nothing of a balanced one', () => {
    const warningsWith = (text) =>
      choose(cohort(category('run', 'aaaaaabbbbbb'), category('type', text)), { adjust: 'run' }).batchWarnings
    expect(warningsWith('TTTNNNTTTNNN')).toEqual([])
    expect(warningsWith('TTTTNNTTNNNN')).toEqual([])
    expect(warningsWith('TTTTTTNNNNNN')).toEqual([expect.stringMatching(/"run" is confounded with "type".* all of/)])
    // The squared correlation of the two is (5·5 − 1·1)² / 6⁴.
    expect(warningsWith('TTTTTNTNNNNN')).toEqual([expect.stringContaining('about 44% of what sets "T" apart')])
  })
})

describe('a run on chosen samples', () => {
  const annotations = [category('sex', 'FM'.repeat(15)), category('run', 'aab'.repeat(10))]
  const isHot = (row, column) => row < 12 && column < 14

  it('is the run on a file of those samples, with the indices of the whole', async () => {
    const cells = noiseMatrix(40, 30, 2, (noise, row, column) => noise + (isHot(row, column) ? 3 : 0))
    const women = rowsOf(cells).map((row) => row.filter((_, column) => column % 2 === 0))
    const settings = { topVariable: 30, threads: 1 }
    const where = [{ field: 'sex', values: ['F'] }]
    const [chosen] = (
      await analyse(datasetOf(cells, { columnAnnotations: annotations }), resolveSettings({ ...settings, where }))
    ).submatrices
    const [alone] = (await analyse(datasetOf(women), resolveSettings(settings))).submatrices
    expect(chosen).toMatchObject({ value: alone.value, rows: alone.rows, columns: alone.columns.map((at) => 2 * at) })
  })

  it('discovers the biology behind a batch of intensities, once that is removed after the logarithm', async () => {
    const cells = noiseMatrix(120, 30, 3, (noise, row, column) => {
      const batch = column % 3 === 2 && row % 2 === 0 ? 4 : 0
      return 2 ** (4 + (row % 9) + 0.5 * noise + batch + (isHot(row, column) ? 2.5 : 0))
    })
    const dataset = datasetOf(cells, { columnAnnotations: annotations })
    const first = async (adjust) => {
      const run = await analyse(dataset, resolveSettings({ adjust, scale: 'log', threads: 1 }), { kind: 'discover' })
      return run.submatrices[0].columns.toSorted((a, b) => a - b)
    }
    expect(await first(null)).toEqual(firstIndices(10).map((at) => 3 * at + 2))
    expect(await first('run')).toEqual(firstIndices(14))
  })
})
