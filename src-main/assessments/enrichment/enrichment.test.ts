// Expected figures are from R 4.2: phyper, fisher.test(alternative = 'greater'), wilcox.test and p.adjust('BH').
import { expect, test } from 'vitest'
import type { Annotation } from '../../../src-shared/dataset.ts'
import { firstIndices } from '../../../src-shared/matrix.ts'
import { datasetOf, noiseMatrix } from '../../weights/testing/datasets.ts'
import { matchedGeneCount, matchSets, testGeneSets } from './gene-sets.ts'
import { testSamples } from './samples.ts'
import { adjusted, hypergeometricTail, rankSumTest } from './statistics.ts'

const near = (number: number) => expect.closeTo(number, 10)
const steps = (length: number, step: number, offset = 0) => firstIndices(length).map((at) => (at + 1) * step + offset)

test.for([
  [14, 15, 15, 93, 1.49906060858e-14],
  [3, 40, 25, 1000, 0.0740955153965],
  [1, 200, 475, 2211, 1],
  [150, 200, 475, 20000, 2.48167875466e-208],
  [4500, 10000, 10000, 20000, 1],
  [1, 1, 1, 2, 0.5],
  [5, 5, 5, 12, 0.00126262626263],
])('%i hits of %i, drawing %i from %i, are as likely as in R', ([hits, marked, drawn, total, p]) => {
  expect(hypergeometricTail(hits, marked, drawn, total) / p).toBeCloseTo(1, 8)
})

test('the hypergeometric tail is the sum of its terms for every small case', () => {
  const choose = (n: number, k: number): number => (k < 0 ? 0 : k === 0 ? 1 : (choose(n, k - 1) * (n - k + 1)) / k)
  for (const marked of firstIndices(13)) {
    for (const drawn of firstIndices(13)) {
      for (let hits = Math.min(marked, drawn), tail = 0; hits >= 0; hits--) {
        tail += (choose(marked, hits) * choose(12 - marked, drawn - hits)) / choose(12, drawn)
        expect(hypergeometricTail(hits, marked, drawn, 12)).toBeCloseTo(tail, 10)
      }
    }
  }
})

test.for([
  ['small groups', [1.1, 5.2, 7.3, 9.4], [0.5, 2.6, 3.7, 4.8, 0.9, 6], 0.171428571429],
  ['ties', [1, 2, 2, 3, 5], [2, 3, 6, 6, 7, 9], 0.0641466187344],
  ['large groups', steps(60, 1.5), steps(70, 1, 0.25), 0.0293597257177],
  ['the largest exact case', steps(49, 1.5), steps(49, 1, 0.25), 0.00416528750071],
  ['one sample', [3], [1, 2], 0.666666666667],
  ['no difference', [1, 4], [2, 3], 1],
] as [string, number[], number[], number][])('the rank test agrees with R on %s', ([, first, second, p]) => {
  expect(rankSumTest(first, second).pValue).toBeCloseTo(p, 10)
})

test('the adjustment agrees with R', () => {
  const tests = adjusted([0.04, 0.001, 0.03, 0.5, 0.03, 0.9].map((pValue) => ({ pValue })))
  expect(tests.map(({ adjustedP }) => adjustedP)).toEqual([0.006, 0.06, 0.06, 0.06, 0.6, 0.9].map(near))
})

test('samples that lack an annotation are left out of its test, and a field of names is not tested', () => {
  const annotations: Annotation[] = [
    { name: 'type', kind: 'category', values: [...'aaaababbbccb', null, 'c'] },
    { name: 'age', kind: 'number', values: ['61', '70', '58', '66', null, ...'35 41 58 29 33 47 52 38 44'.split(' ')] },
    { name: 'patient', kind: 'category', values: firstIndices(14).map(String) },
  ]
  expect(testSamples(annotations, firstIndices(5), firstIndices(14).slice(5))).toMatchObject({
    label: 'high age',
    samples: [
      { level: null, inside: 63.5, outside: 41, pValue: near(0.00862001770502), adjustedP: near(0.0344800708201) },
      { level: 'a', hits: 4, total: 5, outside: 1 / 8, pValue: near(0.031857031857), adjustedP: near(0.0637140637141) },
      { level: 'b', pValue: near(0.956487956488), adjustedP: 1 },
      { level: 'c', pValue: 1 },
    ],
  })
})

test('a number is the label only where it tells far more than a category', () => {
  const all = firstIndices(60)
  const hours: Annotation = { name: 'hours', kind: 'number', values: all.map((at) => (at < 20 ? '72' : '24')) }
  const labelBeside = (treated: number) => {
    const arm: Annotation = { name: 'arm', kind: 'category', values: all.map((at) => (at < treated ? 'drug' : 'mock')) }
    return testSamples([hours, arm], all.slice(0, 20), all.slice(20)).label
  }
  expect([labelBeside(23), labelBeside(45)]).toEqual(['drug', 'high hours'])
})

test.for([
  ['Basal', 'Basal'],
  ['T', 'kind: T'],
  ['yes', 'kind: yes'],
])('the category %s gives the label %s', ([level, label]) => {
  const values = firstIndices(12).map((at) => (at < 6 ? level : 'rest'))
  const annotation: Annotation = { name: 'kind', kind: 'category', values }
  expect(testSamples([annotation], [0, 1, 2, 3, 4, 5], [6, 7, 8, 9, 10, 11]).label).toBe(label)
  expect(testSamples([annotation], [0, 1, 2, 6, 7, 8], [3, 4, 5, 9, 10, 11]).label).toBeNull()
})

const probes = datasetOf(noiseMatrix(10, 2, 1), {
  rowNames: firstIndices(10).map((at) => `ENSG0${at}.3`),
  rowAnnotations: [{ name: 'symbol', kind: 'category', values: [...'AABCDEFGHI'] }],
  symbolField: 'symbol',
})
const sets = (...lists: string[]) => lists.map((list) => ({ name: list, description: '', genes: list.split(' ') }))

test("gene sets are tested on the matrix's own genes, each counted once", () => {
  const matched = matchSets(probes, firstIndices(10), sets('C E F', 'a b c d a absent', 'H I', 'absent'))
  expect(testGeneSets(matched, { rows: [3, 0, 1, 2] })).toMatchObject([
    { size: 4, hits: ['C', 'A', 'B'], expected: 4 / 3, pValue: near(0.047619047619), adjustedP: near(0.142857142857) },
    { size: 3, hits: ['C'], pValue: near(0.761904761905), adjustedP: 1 },
  ])
})

test('gene sets match on ids as well, whatever their version', () => {
  const byId = sets('ENSG00 ENSG04.9')
  expect(testGeneSets(matchSets(probes, firstIndices(10), byId), { rows: [4] })).toMatchObject([
    { size: 2, pValue: near(0.2) },
  ])
  expect(matchedGeneCount(probes, [...byId, ...sets('A')])).toBe(3)
})
