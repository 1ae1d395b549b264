/**
 * How well known groups of samples are found, beside scikit-learn. It takes no timings.
 * `node bench/discovery/recovery.ts cohorts [FOLDER] | simulated | stability`
 */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { discover } from '../../src-main/discovery/discover.ts'
import { chooseScaling, scaledValues } from '../../src-main/discovery/scaling.ts'
import { stabilityByChance } from '../../src-main/discovery/testing/chance.ts'
import { bestMatch, type Design, simulate } from '../../src-main/discovery/testing/cohorts.ts'
import { sumOf } from '../../src-main/discovery/vectors.ts'
import { readDataset } from '../../src-main/formats/read-dataset.ts'
import { mine } from '../../src-main/mining/mine.ts'
import { referenceFile } from '../../src-main/runtime/testing/reference-files.ts'
import { sourceOf, toMatrix } from '../../src-main/weights/row-source.ts'
import { datasetOf } from '../../src-main/weights/testing/datasets.ts'
import { type Block, firstIndices, type Matrix } from '../../src-shared/matrix.ts'
import { resolveSettings } from '../../src-shared/settings.ts'
import { printTable } from '../print-table.ts'
import { localSearch } from '../recovery/local-search.ts'
import { runPython } from '../recovery/python.ts'

type Answers = Record<string, Pick<Block, 'columns'>[]>

const mean = (values: number[]): number => sumOf(values) / values.length
const figure = (value: number): string => (Number.isNaN(value) ? '' : value.toFixed(2))

/** The peers get the scaling that discovery chose, so that only the methods differ. */
async function answersOn(matrix: Matrix): Promise<Answers> {
  const scaled = toMatrix(scaledValues(sourceOf(matrix), chooseScaling(sourceOf(matrix))))
  const question = [{ rows: scaled.rows, values: Array.from(scaled.values, (value) => Math.round(1e3 * value) / 1e3) }]
  const [peers = {}] = runPython<Record<string, number[][]>[]>('peers.py', question) ?? []
  const mined = await mine(datasetOf(scaled), resolveSettings({ count: 10 }), { solver: localSearch(5) })
  return {
    '`discover`': (await discover(matrix)).subgroups,
    '`mine`': mined.submatrices,
    ...Object.fromEntries(Object.entries(peers).map(([name, sets]) => [name, sets.map((columns) => ({ columns }))])),
  }
}

function agreement(groups: number[][], found: Answers[string], samples: number): number {
  return sumOf(groups.map((group) => group.length * bestMatch(group, found, samples))) / groups.flat().length
}

/** Each NAME.tsv.gz has a NAME.samples.tsv in the same order, with the class in its second column. */
async function cohorts(folder = referenceFile('discovery', 'real')): Promise<void> {
  const names = readdirSync(folder).flatMap((file) => /^(.*)\.tsv\.gz$/.exec(file)?.[1] ?? [])
  const results: Record<string, number>[] = []
  for (const name of names) {
    const { matrix } = await readDataset(join(folder, `${name}.tsv.gz`))
    const lines = readFileSync(join(folder, `${name}.samples.tsv`), 'utf8')
      .trim()
      .split('\n')
    const classes = lines.slice(1).map((line) => line.split('\t')[1])
    const groups = [...new Set(classes)].map((one) => firstIndices(classes.length).filter((at) => classes[at] === one))
    const answers = Object.entries(await answersOn(matrix))
    results.push(
      Object.fromEntries(answers.map(([method, found]) => [method, agreement(groups, found, matrix.columns)])),
    )
  }
  const methods = Object.keys(results[0])
  const rows = results.map((result, at) => [names[at], ...Object.values(result).map(figure)])
  const means = methods.map((method) => figure(mean(results.map((result) => result[method]))))
  printTable(['Cohort', ...methods], [...rows, ['Mean', ...means]])
}

const BASE = { genes: 2000, samples: 100, sizes: [8, 20, 30] }
const DESIGNS: Record<string, Design> = {
  'Three groups': BASE,
  'Overlapping groups and three gradients': { ...BASE, overlap: true, gradients: 3 },
  'Five markers each': { ...BASE, markers: 5, shift: 4 },
  'A shift of 1.5': { ...BASE, shift: 1.5 },
  'A shift of 1': { ...BASE, shift: 1 },
  '12 samples': { ...BASE, samples: 12, sizes: [5], markers: 100 },
  'A panel of 50 genes': { ...BASE, genes: 50, markers: 6 },
  'Raw counts': { ...BASE, values: 'counts' },
  'Intensities without a logarithm': { ...BASE, values: 'intensities' },
  'A fifth of the cells missing': { ...BASE, missing: 0.2 },
  '1% of the cells wild': { ...BASE, wild: 0.01 },
  '1,000 single cells': { genes: 1000, samples: 1000, sizes: [20, 100, 300], values: 'single cells' },
  'Three gradients alone': { ...BASE, sizes: [], gradients: 3 },
  'Normal noise': { ...BASE, sizes: [] },
  'Heavy-tailed noise': { ...BASE, sizes: [], values: 'heavy-tailed' },
  'Noise in raw counts': { ...BASE, sizes: [], values: 'counts' },
  'Noise in sparse counts': { ...BASE, sizes: [], values: 'single cells' },
}
const SEEDS = [1, 2, 3, 4, 5]

async function simulated(): Promise<void> {
  const rows: string[][] = []
  for (const [name, design] of Object.entries(DESIGNS)) {
    const results: number[][] = []
    for (const seed of SEEDS) {
      const { matrix, truth } = simulate(design, seed)
      const { subgroups } = await discover(matrix)
      const groups = subgroups.filter(({ kind }) => kind === 'group')
      const isFalse = ({ columns }: Block): boolean => bestMatch(columns, truth, matrix.columns) <= 0.5
      const planted = truth.map(({ columns }) => columns)
      results.push([
        agreement(planted, subgroups, matrix.columns),
        groups.length,
        subgroups.length - groups.length,
        groups.filter(isFalse).length,
      ])
    }
    const [match, ...counts] = results[0].map((_, at) => mean(results.map((result) => result[at])))
    rows.push([name, figure(match), ...counts.map((count) => count.toFixed(1))])
  }
  printTable(['Matrix', 'Agreement', 'Groups', 'Gradients', 'False groups'], rows)
}

async function stability(): Promise<void> {
  const summary = (name: string, values: number[]): string[] => [
    name,
    `${values.length}`,
    ...[mean(values), Math.min(...values), Math.max(...values)].map(figure),
  ]
  const rows: string[][] = []
  for (const name of ['Three groups', 'Five markers each', 'A shift of 1.5', 'Three gradients alone']) {
    const values: number[] = []
    for (const seed of SEEDS) {
      const { subgroups } = await discover(simulate(DESIGNS[name], seed).matrix)
      values.push(...subgroups.map((subgroup) => subgroup.stability))
    }
    rows.push(summary(name, values))
  }
  for (const samples of [24, 100, 400]) {
    const values = SEEDS.flatMap((seed) => stabilityByChance(simulate({ genes: 2000, samples }, seed).matrix, 10))
    rows.push(summary(`Chance splits of ${samples} samples`, values))
  }
  printTable(['Answers', 'Number', 'Mean stability', 'Lowest', 'Highest'], rows)
}

const [suite, folder] = process.argv.slice(2)
if (!suite || suite === 'cohorts') await cohorts(folder)
if (!suite || suite === 'simulated') await simulated()
if (!suite || suite === 'stability') await stability()
