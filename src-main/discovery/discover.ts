import {
  DEFAULT_SUBGROUP_COUNT,
  checkEnoughSamples,
  type Scale,
  type Scaling,
  type Subgroup,
} from '../../src-shared/discovery.ts'
import { countOf } from '../../src-shared/format.ts'
import { firstIndices, type Matrix } from '../../src-shared/matrix.ts'
import { defaultThreads, threadsThatFit } from '../runtime/capacity.ts'
import type { TaskControl } from '../runtime/task.ts'
import { returnMemory } from '../solvers/kernels/memory.ts'
import { eachRow, type RowSource, sourceOf } from '../weights/row-source.ts'
import { type Choice, choose } from './choose.ts'
import { Crew } from './crew.ts'
import { effectSize } from './effects.ts'
import { batchesOf } from './products.ts'
import { chooseScaling, scaledValues } from './scaling.ts'
import { findCandidates } from './search.ts'
import { smallerSideInside, withOwnGenes } from './signature.ts'
import { REPEATS, stabilityOf } from './stability.ts'
import { type LoadedTable, loadTable } from './table.ts'
import { greatest } from './vectors.ts'

export interface DiscoveryOptions {
  /** The most subgroups to list. Those for a smaller cap are the first of those for a larger one. */
  count?: number
  seed?: number
  /** Null uses every core. */
  threads?: number | null
  scale?: Scale | 'auto'
}

export interface Discovery {
  scaling: Scaling
  /** Best first; none if the data pays for none. */
  subgroups: Subgroup[]
  warnings: string[]
}

/** Chance splits reach about this in simulations. Among very sparse genes in few samples they can pass every other guard. */
const LEAST_STABILITY = 0.5
/** Picks come by falling merit, so after this many unstable ones in a row only chance splits are left. */
const MOST_UNSTABLE = 4
/** Below this a worker takes longer to start than it saves. */
const CELLS_FOR_A_THREAD = 250_000

async function describe(
  choice: Choice,
  rivals: Choice[],
  crew: Crew,
  { sourceRows, sourceColumns }: LoadedTable,
  scaled: RowSource,
  seed: number,
): Promise<Subgroup> {
  const { weights, scores, split } = smallerSideInside(withOwnGenes(crew.products, choice.signature, choice, rivals))
  const resamplings = batchesOf(firstIndices(REPEATS), 4).map((repeats) => ({ split, seed, repeats }))
  const { stability, borderline } = stabilityOf(split, await crew.run('placeHeldOut', resamplings))
  const genes = greatest(weights.map(Math.abs), weights.length, 0)
  const sampleScores = new Array<number>(scores.length).fill(0)
  const inside = new Uint8Array(scores.length)
  let [lowestInside, highestOutside] = [Infinity, -Infinity]
  sourceColumns.forEach((column, sample) => {
    sampleScores[column] = scores[sample]
    inside[column] = split[sample]
    if (split[sample]) lowestInside = Math.min(lowestInside, scores[sample])
    else highestOutside = Math.max(highestOutside, scores[sample])
  })
  const values = new Float64Array(scaled.columns)
  const rowEffects: number[] = []
  eachRow({ rows: genes.length, columns: scaled.columns }, { cancel: crew.products.table.cancel }, (at) => {
    scaled.read(sourceRows[genes[at]], values)
    rowEffects.push(effectSize(values, inside))
  })
  return {
    kind: choice.kind,
    rows: genes.map((gene) => sourceRows[gene]),
    rowDirections: genes.map((gene) => (weights[gene] > 0 ? 1 : -1)),
    rowWeights: genes.map((gene) => Math.abs(weights[gene])),
    rowEffects,
    columns: greatest(scores, scores.length, highestOutside).map((sample) => sourceColumns[sample]),
    sampleScores,
    cut: (lowestInside + highestOutside) / 2,
    stability,
    borderline: borderline.map((sample) => sourceColumns[sample]).sort((a, b) => a - b),
    gain: choice.gain,
  }
}

/**
 * Finds the subgroups of the samples, as docs/discovery.md describes. NaN is a missing cell. `onProgress` gets the result
 * so far: once the scaling is chosen, and again with each subgroup, which is then final. A cancel throws.
 */
export async function discover(
  values: RowSource | Matrix,
  { count = DEFAULT_SUBGROUP_COUNT, seed = 1, threads = null, scale = 'auto' }: DiscoveryOptions = {},
  control: TaskControl = {},
  onProgress?: (soFar: Discovery) => void,
): Promise<Discovery> {
  const source = 'read' in values ? values : sourceOf(values)
  checkEnoughSamples(source.columns)
  control.onStage?.({ label: 'Looking at the values', fraction: null })
  const scaling = chooseScaling(source, scale, control)
  const scaled = scaledValues(source, scaling, control)
  const useful = Math.ceil((source.rows * source.columns) / CELLS_FOR_A_THREAD)
  const loaded = loadTable(scaled, threadsThatFit(Math.min(threads ?? defaultThreads(), useful)), control)
  const { table } = loaded
  const constant = source.rows - table.genes
  const warnings = constant > 0 ? [`Left out ${countOf(constant, 'gene')} with one value throughout.`] : []
  let discovery: Discovery = { scaling, subgroups: [], warnings }
  const crew = new Crew(table)
  try {
    onProgress?.(discovery)
    if (table.genes === 0) return discovery
    const { candidates, map } = await findCandidates(crew, seed, control)
    const picks = choose(crew.products, candidates, map)
    const choices: Choice[] = []
    for (let at = 0, unstable = 0; discovery.subgroups.length < count && unstable < MOST_UNSTABLE; at++) {
      // The first ten compete for genes whatever the cap, so that a smaller cap gives the same first answers.
      while (choices.length < Math.max(at + 1, DEFAULT_SUBGROUP_COUNT)) {
        const { value } = picks.next()
        if (!value) break
        choices.push(value)
      }
      if (at === choices.length) break
      const rivals = choices.filter((other) => other !== choices[at])
      control.onStage?.({ label: 'Measuring stability', fraction: at / choices.length })
      const subgroup = await describe(choices[at], rivals, crew, loaded, scaled, seed)
      unstable = subgroup.stability < LEAST_STABILITY ? unstable + 1 : 0
      if (unstable > 0) continue
      discovery = { ...discovery, subgroups: [...discovery.subgroups, subgroup] }
      onProgress?.(discovery)
    }
    return discovery
  } finally {
    await crew.dismiss()
    returnMemory(table.memory)
  }
}
