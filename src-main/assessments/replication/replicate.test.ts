import { describe, expect, it } from 'vitest'
import { measurementSchema } from '../../../src-shared/assessments/replication.ts'
import { describeReplication } from '../../../src-shared/findings/replication.ts'
import { firstIndices, rowOf } from '../../../src-shared/matrix.ts'
import { datasetOf, noiseMatrix } from '../../weights/testing/datasets.ts'
import { correlatedMatrix, NULL_CASES, nullReplication, replicate } from './testing/calibration.ts'

const names = (count) => firstIndices(count).map((at) => `gene${at}x`)
const source = datasetOf(noiseMatrix(300, 4, 1), { rowNames: names(300) })
const directionOf = (row) => (row % 3 === 0 ? -1 : 1)
const signature = (rows, share = 0.3) => ({
  genes: rows.map((row) => ({ row, weight: 1, direction: directionOf(row) })),
  share,
})
const TWENTY = firstIndices(20)

/** The first 20 genes follow `factor`. The rows are reversed, and each has a scale and an offset of its own. */
function planted(factor, extra = {}) {
  const cells = noiseMatrix(300, 60, 2, (noise, at, column) => {
    const row = 299 - at
    return (1 + (row % 7)) * (noise + (row < 20 ? directionOf(row) * factor(column) : 0)) + row
  })
  return datasetOf(cells, { rowNames: names(300).reverse(), ...extra })
}
const firstNine = (column) => (column < 9 ? 2.5 : 0)
const test = (dataset, ...signatures) => replicate(source, dataset, signatures)

describe('a second cohort', () => {
  it('finds the group at its own size there, and names it', () => {
    const values = firstIndices(60).map((column) => (column < 9 ? 'Basal' : 'Luminal'))
    const cohort = planted(firstNine, { columnAnnotations: [{ name: 'type', kind: 'category', values }] })
    const [found] = test(cohort, signature(TWENTY))
    expect(found).toMatchObject(measurementSchema.parse(JSON.parse(JSON.stringify(found))))
    expect(found).toMatchObject({ verdict: 'replicates', genes: 20, found: 20, kind: 'group' })
    expect(found.columns.toSorted()).toEqual(firstIndices(9))
    expect(found.stability).toBeGreaterThan(0.9)
    expect(found.rowDirections).toEqual(found.rows.map((row) => directionOf(299 - row)))
    expect(describeReplication({ ...found, cohort: { name: 'B', rows: 300 } })).toMatchObject({
      headline: 'Replicates in B',
      name: 'Basal',
    })
  })

  it('reports the mean of the correlations of all pairs', () => {
    const cells = noiseMatrix(50, 12, 3, (noise) => Math.tanh(noise))
    const centred = (row) => {
      const values = [...rowOf(cells, row)]
      return values.map((value) => directionOf(row) * (value - values.reduce((a, b) => a + b) / 12))
    }
    const dot = (a, b) => centred(a).reduce((sum, value, at) => sum + value * centred(b)[at], 0)
    const pairs = firstIndices(6).flatMap((a) =>
      firstIndices(a).map((b) => dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b))),
    )
    const [{ coherence }] = test(datasetOf(cells, { rowNames: names(50) }), signature(firstIndices(6)))
    expect(coherence.observed).toBeCloseTo(pairs.reduce((a, b) => a + b) / 15, 6)
  })

  it('cuts a gradient at the share that the sub-matrix had', () => {
    const factor = rowOf(noiseMatrix(1, 60, 4), 0)
    const [{ verdict, kind, columns }] = test(
      planted((column) => factor[column]),
      signature(TWENTY, 0.25),
    )
    expect([verdict, kind, columns.length]).toEqual(['replicates', 'gradient', 15])
  })

  it('does not pass genes that move together in other directions, or in one wild sample', () => {
    const allHigh = { genes: TWENTY.map((row) => ({ row, weight: 1, direction: row % 2 ? 1 : -1 })), share: 0.3 }
    expect(test(planted(firstNine), allHigh)[0].verdict).toBe('does-not-replicate')
    const wild = noiseMatrix(300, 60, 5, (noise, _, column) => noise + (column === 0 ? 40 : 0))
    const high = signature(TWENTY.filter((row) => directionOf(row) === 1))
    expect(test(datasetOf(wild, { rowNames: names(300) }), high)[0].verdict).toBe('does-not-replicate')
  })

  it('names the absent genes of a list that it cannot test, and does not count that as a test', () => {
    const cohort = planted(firstNine)
    cohort.rowNames = cohort.rowNames.map((name, at) => (299 - at >= 292 ? `other${name}` : name))
    const [kept, lost] = test(cohort, signature(TWENTY), signature(firstIndices(10).map((at) => 290 + at)))
    expect(kept.adjustedP).toBe(kept.coherence.pValue)
    expect(lost).toMatchObject({ verdict: 'too-few-genes', found: 2, columns: [], coherence: null })
    expect(describeReplication({ ...lost, cohort: { name: 'B', rows: 300 } }).genes).toMatch(
      /^2 of its 10 genes were found.*needs 5.*gene292x, gene293x/,
    )
  })

  it('counts the probes of one gene once', () => {
    const symbols = {
      name: 'symbol',
      kind: 'category',
      values: names(300).map((name, at) => (at >= 280 ? 'XIST' : name)),
    }
    const cohort = planted(firstNine, { rowAnnotations: [symbols], symbolField: 'symbol' })
    expect(test(cohort, signature(TWENTY))[0]).toMatchObject({ verdict: 'too-few-genes', found: 20 })
  })
})

// bench/replication.ts has the same at a larger size. Of 60 uniform p-values, these bounds hold 99.9% of the time.
it.each(Object.keys(NULL_CASES))('gives uniform p-values: %s', (name) => {
  const pValues = firstIndices(60).map(
    (seed) => nullReplication(correlatedMatrix(300, 24, seed), name, 8, seed).coherence.pValue,
  )
  expect(pValues.filter((p) => p <= 0.05).length).toBeLessThanOrEqual(10)
  expect(Math.abs(pValues.filter((p) => p <= 0.5).length - 30)).toBeLessThanOrEqual(13)
})
