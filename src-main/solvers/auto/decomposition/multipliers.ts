import type { Problem } from '../problem.ts'
import type { Candidate } from '../search/tabu.ts'
import { perform, type Script } from '../team/script.ts'
import type { Probe } from './part-search.ts'
import { passWorkOf } from './part-sums.ts'
import { perRow, settleShares, split, type Part } from './part.ts'

/** A part, with the best sets known in it, the best first. */
export interface Surveyed {
  part: Part
  best: Candidate[]
}

type Effort = Pick<Probe, 'climbs' | 'starts'>

const STEPS = 40
/** The first step moves a share by up to this many times its row's mean positive part, and the last by next to nothing. */
const FIRST_STEP = 4
const COOLING = 0.1
const FIRST_SOFTNESS = 0.02
const FIRST_SEARCH: Effort = { climbs: 2, starts: 4 }
const SEARCH: Effort = { climbs: 2, starts: 1 }
const NO_SEARCH: Effort = { climbs: 0, starts: 0 }
export const LAST_SEARCH: Effort = { climbs: 4, starts: 6 }

/** Searches each part again, from the best sets known in it. */
export function* survey(
  problem: Problem,
  parts: Surveyed[],
  { climbs, starts }: Effort,
  seed: number,
  polls: Probe['poll'][] = [],
): Script<Surveyed[]> {
  const probes = parts.map(({ part, best }, at) => {
    const pool = best.map(({ columns }) => columns)
    return { part, pool, climbs, starts, seed: seed * parts.length + at, poll: polls.at(at) }
  })
  const [{ part, pool }] = probes
  const passes = pool.length * (pool[0].length + 2) + (climbs + 3 * starts) * part.columns.length
  const found = yield* perform('probe', probes, passes * passWorkOf(problem.rows))
  return parts.map(({ part }, at) => ({ part, best: found[at] }))
}

/** Splits a part. With `tuning`, the shares of its offsets are tuned until the parts' optima seem to add up to the goal. */
export function* decompose(
  problem: Problem,
  whole: Surveyed,
  count: number,
  tuning: { goal: number } | null,
): Script<Surveyed[]> {
  const [order] = yield* perform('rank', [{ part: whole.part, chosen: whole.best[0].columns }], 0)
  let parts = split(problem, whole.part, order, count).map((part) => {
    const own = new Set(part.columns)
    const slices = whole.best.map(({ columns }) => columns.filter((column) => own.has(column)))
    return { part, best: slices.map((columns) => ({ columns, estimate: 0 })) }
  })
  if (tuning) parts = yield* tune(problem, parts, whole.best[0].columns.length / count, tuning.goal)
  settleShares(
    problem,
    whole.part,
    parts.map(({ part }) => part),
  )
  return yield* survey(problem, parts, LAST_SEARCH, STEPS)
}

/** Subgradient descent: a row's share falls in the parts whose best sets choose it more than the others', and rises in the rest. */
function* tune(problem: Problem, parts: Surveyed[], setSize: number, goal: number): Script<Surveyed[]> {
  const votes = parts.map(() => perRow(problem))
  const meanVotes = new Float32Array(problem.rows)
  const firstRate = (FIRST_STEP * Math.sqrt(Math.max(1, setSize / 3))) / problem.columns
  for (let step = 0; step < STEPS; step++) {
    const heat = COOLING ** (step / STEPS) * Math.min(1, 4 * (1 - step / STEPS))
    const effort = step === 0 ? FIRST_SEARCH : step % 2 === 0 ? SEARCH : NO_SEARCH
    const polls = votes.map((own) => ({ votes: own, softness: FIRST_SOFTNESS * Math.sqrt(heat) }))
    parts = yield* survey(problem, parts, effort, step, polls)
    if (effort !== NO_SEARCH && parts.reduce((sum, { best }) => sum + best[0].estimate, 0) <= goal) break
    meanVotes.fill(0)
    for (const own of votes) addVotes(meanVotes, own, 1 / votes.length)
    parts.forEach(({ part }, at) => shift(part.offsets, votes[at], meanVotes, part.cells.rowMass, firstRate * heat))
  }
  return parts
}

function addVotes(sums: Float32Array, votes: Float32Array, weight: number): void {
  for (let row = 0; row < sums.length; row++) sums[row] += weight * votes[row]
}

function shift(offsets: Float32Array, votes: Float32Array, mean: Float32Array, mass: Float32Array, rate: number): void {
  for (let row = 0; row < mean.length; row++) offsets[row] -= rate * mass[row] * (votes[row] - mean[row])
}
