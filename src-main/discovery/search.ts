import { firstIndices } from '../../src-shared/matrix.ts'
import { Random } from '../runtime/random.ts'
import type { TaskControl } from '../runtime/task.ts'
import type { Candidate, Step } from './candidates.ts'
import type { Crew } from './crew.ts'
import { batchesOf } from './products.ts'
import { COMPONENTS, MAPPED_SAMPLES, type Points, pointsOf, type SampleMap } from './sample-map.ts'
import { distinct, type Split, splitAt } from './split.ts'
import { geneOf } from './table.ts'
import { greatest, orthonormalise } from './vectors.ts'

const GENE_STARTS = 100
const POWER_STEPS = 6
const MOST_CLUSTERS = 12
const CLUSTERINGS = 3
/** A single gene is a rough start. A cluster is a good one, and drifts if it climbs for long. */
const STEPS_FROM_GENES = 2

async function geneStarts(crew: Crew): Promise<Split[]> {
  const { table } = crew.products
  const cuts = await crew.run('cutGenes', batchesOf(firstIndices(table.genes), 128))
  return (['widest', 'cleanest'] as const).flatMap((way) => {
    const merits = cuts.map((both) => both[way].merit)
    return greatest(merits, GENE_STARTS).map((gene) => splitAt(geneOf(table, gene), cuts[gene][way].cut))
  })
}

async function mapSamples(crew: Crew, seed: number): Promise<SampleMap & { points: Points }> {
  const { samples } = crew.products.table
  const random = new Random(seed)
  let axes = firstIndices(COMPONENTS).map((): Float32Array => new Float32Array(samples).map(() => random.normal()))
  let variances: number[] = []
  for (let step = 0; step < POWER_STEPS; step++) {
    axes = await crew.run('applyCovariance', batchesOf(axes, 4))
    variances = orthonormalise(axes)
  }
  const points = pointsOf(axes, variances)
  const tasks = batchesOf(firstIndices(Math.min(MAPPED_SAMPLES, samples)), 200).map((samples) => ({ points, samples }))
  return { axes, points, neighbours: await crew.run('nearestNeighbours', tasks) }
}

function clusterStarts(crew: Crew, points: Points, seed: number): Promise<Split[]> {
  const counts = firstIndices(MOST_CLUSTERS + 1).slice(2)
  const tasks = firstIndices(CLUSTERINGS).flatMap((run) =>
    counts.map((count) => ({ points, count, seeds: [seed, run, count] })),
  )
  return crew.run('cluster', tasks)
}

/** The splits that the data pays for, many of them nearly alike, and the map that they are judged by. */
export async function findCandidates(
  crew: Crew,
  seed: number,
  control: TaskControl,
): Promise<{ candidates: Candidate[]; map: SampleMap }> {
  const stages = STEPS_FROM_GENES + 4
  let stage = 0
  const nextStage = (): ((fraction: number) => void) => {
    const done = stage++
    const report = (fraction: number): void =>
      control.onStage?.({ label: 'Looking for subgroups', fraction: (done + fraction) / stages })
    report(0)
    return report
  }
  const climb = (starts: { split: Split }[]): Promise<Step[]> =>
    crew.run('climb', batchesOf(distinct(starts, control.cancel).map(({ split }) => split)), nextStage())

  nextStage()
  const map = await mapSamples(crew, seed)
  const fromClusters = await climb((await clusterStarts(crew, map.points, seed)).map((split) => ({ split })))
  nextStage()
  let fromGenes = await climb((await geneStarts(crew)).map((split) => ({ split })))
  for (let step = 1; step < STEPS_FROM_GENES; step++) fromGenes = await climb(fromGenes)
  const candidates = await crew.run(
    'admit',
    batchesOf(distinct([...fromGenes, ...fromClusters], control.cancel)),
    nextStage(),
  )
  return { candidates, map }
}
