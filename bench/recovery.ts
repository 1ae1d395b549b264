/** How well planted blocks are found, beside scikit-learn's spectral methods. It takes no timings. */
import { readFileSync } from 'node:fs'
import { discover } from '../src-main/discovery/discover.ts'
import { readDataset } from '../src-main/formats/read-dataset.ts'
import { cellJaccard } from '../src-main/mining/blocks.ts'
import { mine } from '../src-main/mining/mine.ts'
import { referenceFile, withoutReferenceFiles } from '../src-main/runtime/testing/reference-files.ts'
import { datasetOf } from '../src-main/weights/testing/datasets.ts'
import type { Block } from '../src-shared/matrix.ts'
import { resolveSettings, type SettingsInput } from '../src-shared/settings.ts'
import { localSearch } from './recovery/local-search.ts'
import { type Instance, plant, SCENARIOS } from './recovery/planted.ts'
import { runSpectral, SPECTRAL_METHODS } from './recovery/spectral.ts'
import { printTable } from './print-table.ts'

const SEEDS = [1, 2, 3]

const METHODS: Record<string, SettingsInput> = {
  defaults: {},
  '`cover`': { overlap: 'cover' },
  '`cover`, `--theta auto`': { overlap: 'cover', theta: 'auto' },
}
const TILE_METHODS: Record<string, SettingsInput> = {
  ...METHODS,
  '`cover`, `--theta auto`, `zscore`': { overlap: 'cover', theta: 'auto', transform: 'zscore' },
  '`cover`, `--theta auto`, `none`': { overlap: 'cover', theta: 'auto', transform: 'none' },
  '`cover`, `--theta 0.6`': { overlap: 'cover', theta: 0.6 },
}

const mean = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0) / (numbers.length || 1)
const matches = (some: Block[], others: Block[]): number[] =>
  some.map((block) => Math.max(0, ...others.map((other) => cellJaccard(block, other))))
const recovery = (found: Block[], { truth }: Instance): number => mean(matches(truth, found))
const relevance = (found: Block[], { truth }: Instance): number => mean(matches(found, truth))

/** The blocks that each method finds in each instance. The spectral methods get the best of their set-ups. */
async function findAll(instances: Instance[], methods: Record<string, SettingsInput>): Promise<Map<string, Block[][]>> {
  const finds = new Map<string, Block[][]>()
  for (const [name, input] of Object.entries(methods)) {
    const answers: Block[][] = []
    for (const { matrix, truth } of instances) {
      const settings = resolveSettings({ ...input, count: truth.length })
      answers.push((await mine(datasetOf(matrix), settings, { solver: localSearch(100) })).submatrices)
    }
    finds.set(name, answers)
  }
  const discovered: Block[][] = []
  for (const { matrix } of instances) discovered.push((await discover(matrix)).subgroups)
  finds.set('`discover`', discovered)
  const spectral = runSpectral(instances)
  if (!spectral) console.log('Left out: the spectral methods, which need Python with scikit-learn.\n')
  for (const name of spectral ? SPECTRAL_METHODS : []) {
    const best = (setUps: Block[][], instance: Instance): Block[] =>
      setUps.reduce((a, b) => (recovery(b, instance) > recovery(a, instance) ? b : a))
    finds.set(name, spectral?.map((answers, at) => best(answers[name], instances[at])) ?? [])
  }
  return finds
}

async function plantedTable(): Promise<void> {
  const instances = SCENARIOS.flatMap((scenario) => SEEDS.map((seed) => plant(scenario, seed)))
  const finds = await findAll(instances, METHODS)
  const rows = SCENARIOS.map(({ name }, scenario) => {
    const own = SEEDS.map((_, at) => scenario * SEEDS.length + at)
    const cell = (answers: Block[][]): string =>
      [recovery, relevance]
        .map((score) => mean(own.map((at) => score(answers[at], instances[at]))).toFixed(2))
        .join(' / ')
    return [name, ...[...finds.values()].map(cell)]
  })
  printTable(['Recovery / relevance', ...finds.keys()], rows)
}

async function tilesTable(): Promise<void> {
  const fromOne: Block[] = JSON.parse(readFileSync(referenceFile('data', 'tiles.truth.json'), 'utf8'))
  const truth = fromOne.map(({ rows, columns }) => ({
    rows: rows.map((at) => at - 1),
    columns: columns.map((at) => at - 1),
  }))
  const tiles = { matrix: (await readDataset(referenceFile('data', 'tiles.tsv.gz'))).matrix, truth }
  const rows = [...(await findAll([tiles], TILE_METHODS))].map(([name, [found]]) => {
    const scores = [...matches(truth, found), recovery(found, tiles), relevance(found, tiles)]
    return [name, ...scores.map((score) => score.toFixed(2))]
  })
  printTable(['Method', ...truth.map((_, at) => `Tile ${at + 1}`), 'Recovery', 'Relevance'], rows)
}

await plantedTable()
if (withoutReferenceFiles[0]) console.log(`Left out: the five tiles, which ${withoutReferenceFiles[1]}.`)
else await tilesTable()
