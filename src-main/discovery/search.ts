import { firstIndices } from '../../src-shared/matrix.ts'
import { throwIfCancelled } from '../runtime/cancel.ts'
import { Random } from '../runtime/random.ts'
import type { TaskControl } from '../runtime/task.ts'
import type { Candidate } from './candidates.ts'
import type { Crew } from './crew.ts'
import { batchesOf } from './products.ts'
import type { Components, ComponentTask } from './seeds.ts'
import { distinct, type Split, splitAt } from './split.ts'
import { geneOf } from './table.ts'
import { greatest, orthonormalise } from './vectors.ts'

const GENE_SEEDS = 100
const COMPONENTS = 20
const POWER_STEPS = 6
const CLIMBS = 2

async function geneSeeds(crew: Crew): Promise<Split[]> {
  const { table } = crew.products
  const ranges = batchesOf(firstIndices(table.genes), 256).map((genes) => ({
    first: genes[0],
    end: genes[0] + genes.length,
  }))
  const cuts = await crew.run('cutGenes', ranges)
  return [0, 1].flatMap((way) => {
    const merits = cuts.map((both) => both[way].merit)
    return greatest(merits, GENE_SEEDS).map((gene) => splitAt(geneOf(table, gene), cuts[gene][way].cut))
  })
}

async function principalComponents(crew: Crew, seed: number): Promise<Components> {
  const { samples, cancel } = crew.products.table
  const random = new Random(seed)
  let axes = firstIndices(COMPONENTS).map((): Float32Array => new Float32Array(samples).map(() => random.normal()))
  let variances: number[] = []
  for (let step = 0; step < POWER_STEPS; step++) {
    axes = await crew.run('applyCovariance', batchesOf(axes, 4))
    throwIfCancelled(cancel)
    variances = orthonormalise(axes)
  }
  return { axes: axes.filter((_, at) => variances[at] > 0), lengths: variances.filter(Boolean).map(Math.sqrt) }
}

async function componentSeeds(crew: Crew, seed: number): Promise<Split[]> {
  const components = await principalComponents(crew, seed)
  const tasks = (method: ComponentTask['method'], counts: number[]): ComponentTask[] =>
    counts.map((count) => ({ ...components, method, count, seed }))
  return crew.run('splitComponents', [
    ...tasks('independent', [15, 10, 5]),
    ...tasks('clusters', [12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2]),
  ])
}

/** The splits that the data pays for, many of them nearly alike. */
export async function findCandidates(crew: Crew, seed: number, control: TaskControl): Promise<Candidate[]> {
  const steps = CLIMBS + 3
  const progress = (step: number) => (fraction: number) =>
    control.onStage?.({ label: 'Looking for subgroups', fraction: (step + fraction) / steps })
  progress(0)(0)
  const fromGenes = await geneSeeds(crew)
  progress(1)(0)
  let splits = distinct([...fromGenes, ...(await componentSeeds(crew, seed))])
  for (let round = 0; round < CLIMBS; round++) {
    splits = distinct(await crew.run('climb', batchesOf(splits), progress(2 + round)))
  }
  return crew.run('admit', batchesOf(splits), progress(steps - 1))
}
