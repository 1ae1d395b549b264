import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { whyNoTerms } from '../../../src-shared/findings/gene-function.ts'
import { isSignificant } from '../../../src-shared/findings/naming.ts'
import { firstIndices } from '../../../src-shared/matrix.ts'
import { readDataset } from '../../formats/read-dataset.ts'
import { readGeneTable } from '../../genes/gene-table.ts'
import { packageFile } from '../../runtime/locate.ts'
import { Random } from '../../runtime/random.ts'
import { datasetOf, noiseMatrix } from '../../weights/testing/datasets.ts'
import { matchSets, testGeneSets } from '../enrichment/gene-sets.ts'
import { foldTerms, matchOntology, testOntology } from './terms.ts'

const r = JSON.parse(readFileSync(new URL('fixtures/r-ontology.json', import.meta.url), 'utf8'))
const golub = await readDataset(packageFile('resources', 'example', 'golub.tsv'))
const { annotations } = await readGeneTable(packageFile('resources', 'example', 'golub.genes.tsv'), golub)
const matched = matchOntology(
  { ...golub, rowAnnotations: annotations, symbolField: 'symbol' },
  firstIndices(golub.rows),
)
const signed = {
  rows: [...r.rows.high, ...r.rows.low].map((row) => row - 1),
  rowDirections: [...r.rows.high.map(() => 1), ...r.rows.low.map(() => -1)],
}
const named = (rowNames: string[]) => datasetOf(noiseMatrix(rowNames.length, 2, 1), { rowNames })

test('the terms of high and of low genes agree with R on Bioconductor’s own tables', () => {
  expect(matched.ontology).toMatchObject({ genes: 'human', background: r.background, terms: r.terms })
  const tests = testGeneSets(matched.terms, signed)
  expect(tests.filter(isSignificant)).toHaveLength(r.significant)
  for (const { term, direction, hits, size, pValue, adjustedP } of r.best) {
    const ours = tests.find((test) => test.term === term && test.direction === direction)!
    expect([ours.hits.length, ours.size]).toEqual([hits, size])
    expect([ours.pValue / pValue, ours.adjustedP / adjustedP]).toEqual([expect.closeTo(1, 8), expect.closeTo(1, 8)])
  }
})

test('folding accounts for every significant term, in far fewer lines', () => {
  const folded = testOntology(matched, signed).filter(isSignificant)
  expect(folded.flatMap(({ name, similar }) => [name, ...similar!])).toHaveLength(r.significant)
  expect(folded.length).toBeLessThan(r.significant / 3)
})

test('a term folds only into a better one of its own direction that holds most of its hits', () => {
  const term = (hits: string, direction = 'high') => ({ name: hits, hits: [...hits], direction, adjustedP: 0.01 })
  const folded = foldTerms([term('abcd'), term('abce'), term('abef'), term('abc', 'low')])
  expect(folded.map(({ name, similar }) => [name, similar])).toEqual([
    ['abcd', ['abce']],
    ['abef', []],
    ['abc', []],
  ])
})

test('random genes seldom get a term', () => {
  const random = new Random(1)
  const draws = firstIndices(20).map(() => firstIndices(golub.rows).filter(() => random.normal() > 1.6))
  expect(draws.filter((rows) => testOntology(matched, { rows }).some(isSignificant)).length).toBeLessThanOrEqual(2)
})

test.for([
  [['Actb', 'Esr1', 'Cd4'], /another species.*--gene-sets/],
  [['1007_s_at', '1053_at'], /not named by human symbols.*--gene-table.*--gene-sets/],
  [['TP53', 'ESR1'], /No Gene Ontology term has 5/],
] as [string[], RegExp][])('%j get a sentence in place of terms', ([names, sentence]) => {
  const { ontology, terms } = matchOntology(named(names), firstIndices(names.length))
  expect([whyNoTerms(ontology, 'command'), terms]).toEqual([expect.stringMatching(sentence), []])
})

test('a row with several names is found by each, and counts once', () => {
  const labels = named(['TP53|7157', 'A;B', 'C /// D', 'E'])
  const sets = [{ name: 'set', description: '', genes: ['TP53', 'A', 'B', 'D'] }]
  expect(testGeneSets(matchSets(labels, [0, 1, 2, 3], sets), { rows: [1] })).toMatchObject([{ size: 3, hits: ['A;B'] }])
})
