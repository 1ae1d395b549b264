import type { SearchTask } from '../../../src-shared/analysis.ts'
import { type Answers, type FoundSubmatrix, isCutShort } from '../../../src-shared/run.ts'
import { isCancelled, throwIfCancelled } from '../../runtime/cancel.ts'
import type { TaskControl } from '../../runtime/task.ts'
import type { Progress, Solver } from '../../solvers/solver.ts'
import { isSameBlock } from '../blocks.ts'
import { blockOf } from '../describe.ts'
import { refineCover } from '../overlap/cover.ts'
import { withEnding, withoutEnding } from './endings.ts'
import { stateOf } from './search-state.ts'
import { searchStep } from './search-step.ts'
import {
  blocksOf,
  coversLess,
  type MiningContext,
  submatrixOf,
  withCoverOf,
  withKnownBounds,
  withLaterRefitted,
  withSpareWeights,
} from './submatrices.ts'

export interface MinerOptions extends TaskControl {
  solver: Solver
  /** Gets each revision: at once on a first answer and on a finished step, else ten times a second. */
  onAnswers(answers: Answers): void
  /** The miner waits for it after each step. */
  afterStep?(): Promise<void>
}

/**
 * Mines sub-matrices in turn. Each revision that it gives out is whole and true, so that the work may be cut off after
 * any of them: it has every sub-matrix that can still be had, and under `cover` no lower a total than the one before.
 */
export class Miner {
  private readonly context: MiningContext
  private readonly options: MinerOptions
  private readonly first: Answers
  private published: Answers
  /** Under `cover` it may be worse than what is published, since a better first step can make a worse whole. */
  private draft: Answers
  private spareContext: MiningContext | null = null

  constructor(context: MiningContext, answers: Answers, options: MinerOptions) {
    this.context = context
    this.options = options
    this.first = this.published = this.draft = answers
  }

  async perform(task: SearchTask): Promise<void> {
    const { submatrices, exhausted, hasEnded } = this.first
    const isCover = this.context.settings.overlap === 'cover'
    const [finishes, addsOne] = [task.intent === 'finish', task.intent === 'one-more']
    const count = addsOne ? submatrices.length + 1 : finishes || exhausted ? task.count : submatrices.length
    if (task.intent === 'search-further') {
      const before = submatrices.map(({ value, upperBound, optimal }) => ({ value, upperBound, optimal }))
      this.draft = { ...this.draft, furtherSearch: { seconds: task.seconds, before } }
      await this.mineUpTo(count, task.seconds)
      if (isCover && before.some(({ optimal }) => !optimal)) await this.refineUpTo(count)
    } else {
      // One more leaves the others as they are. Mined in one go, a cover would have been refined as a whole.
      if (isCover && addsOne) this.draft = { ...this.draft, continued: true }
      await this.mineUpTo(count)
      if (isCover && finishes && !hasEnded) await this.refineUpTo(count)
    }
    if (isCover && coversLess(this.draft.submatrices, this.published.submatrices)) this.returnToPublished()
    this.publish({ ...this.draft, hasEnded: hasEnded || this.draft.exhausted || count >= task.count })
  }

  /** Searches the steps that are missing or were cut short. With `moreSeconds`, each unproved one gets so many more. */
  private async mineUpTo(count: number, moreSeconds?: number): Promise<void> {
    const { time } = this.context.settings
    for (let index = 0; index < Math.max(count, this.draft.submatrices.length); index++) {
      const known = this.draft.submatrices.at(index)
      if (known ? known.optimal || (!moreSeconds && !isCutShort(known)) : this.draft.exhausted) continue
      if (known) this.draft = { ...this.draft, continued: true }
      const total = Math.max(count, this.draft.submatrices.length)
      const label = total > 1 ? `Searching for sub-matrix ${index + 1} of ${total}` : 'Searching'
      throwIfCancelled(this.options.cancel)
      this.options.onStage?.({ label, fraction: total > 1 ? index / total : null })
      const hasAnswer = await this.search(index, known ? (moreSeconds ?? time) : time)
      throwIfCancelled(this.options.cancel)
      await this.options.afterStep?.()
      if (!hasAnswer) return
    }
  }

  /** Says whether the step has an answer. */
  private async search(index: number, time: number | null): Promise<boolean> {
    const { context, options, draft } = this
    const { threads, seed } = context.settings
    const [earlier, later] = [draft.submatrices.slice(0, index), draft.submatrices.slice(index + 1)]
    const known = draft.submatrices.at(index) ?? null
    const before = known && { ...blockOf(context.scoring, known), ...stateOf(known) }
    const isNew = (step: Progress): boolean => !before || !isSameBlock(before, step)
    let [current, following] = [known, later]
    const answersWith = (step: Progress, refitOn: () => MiningContext): Answers => {
      const hasMoved = current !== null && !isSameBlock(blockOf(context.scoring, current), step)
      current = submatrixOf(context, step, current)
      if (!isNew(step)) following = later
      else if (hasMoved && later.length > 0) {
        following = withLaterRefitted(refitOn(), [...earlier, current], later).slice(index + 1)
      }
      return { ...(isNew(step) ? withoutEnding(draft) : draft), submatrices: [...earlier, current, ...following] }
    }
    // Under every rule but `cover`, a step only takes options away from the one before it, or lowers their worth.
    const knownBound = context.settings.overlap === 'cover' ? undefined : earlier.at(-1)?.upperBound
    const outcome = await searchStep({
      solver: options.solver,
      // A search that goes on must not retrace its own path.
      options: { time, threads, seed: seed + (known?.trace.length ?? 0), cancel: options.cancel, knownBound },
      weights: context.weights,
      earlier: blocksOf(context, earlier),
      before,
      onStep: (step) => this.publish(answersWith(step, () => (this.spareContext ??= withSpareWeights(context)))),
    })
    const { step } = outcome
    const answers = step ? answersWith(step, () => context) : draft
    const hasNews = step ? isNew(step) : !isCancelled(options.cancel)
    this.publish(hasNews ? withEnding(answers, outcome, index, context.weights.rule) : answers)
    return step !== null
  }

  /** Refining can uncover cells for a sub-matrix that was missing, which is then refined with the others. */
  private async refineUpTo(count: number): Promise<void> {
    for (let refined = 1; this.draft.submatrices.length > refined;) {
      refined = this.draft.submatrices.length
      if (this.refine()) await this.mineUpTo(count)
    }
  }

  /** Says whether anything changed. */
  private refine(): boolean {
    const { context, options, draft } = this
    options.onStage?.({ label: 'Refining the sub-matrices together', fraction: null })
    const given = blocksOf(context, draft.submatrices)
    const blocks = refineCover(context.weights, given, context.settings.seed, options)
    if (blocks.every((block, at) => isSameBlock(block, given[at]))) return false
    const submatrices = withCoverOf(context, draft.submatrices, blocks, options)
    if (!submatrices || coversLess(submatrices, draft.submatrices)) return false
    this.publish({
      ...withoutEnding(draft),
      submatrices,
      continued: draft.continued || this.first.submatrices.length > 0,
    })
    return true
  }

  /** Keeps the time spent and the bounds gained where it can. */
  private returnToPublished(): void {
    const { context, draft, published } = this
    const searched = draft.submatrices.slice(0, published.submatrices.length)
    const blocks = blocksOf(context, published.submatrices)
    const kept = searched.length === blocks.length ? withCoverOf(context, searched, blocks, {}) : null
    const stalled = (submatrix: FoundSubmatrix): FoundSubmatrix => ({
      ...submatrix,
      stoppedBy: submatrix.stoppedBy ?? 'stall',
    })
    const { continued, furtherSearch } = draft
    this.draft = { ...published, continued, furtherSearch, submatrices: kept ?? published.submatrices.map(stalled) }
  }

  private publish(answers: Answers): void {
    const { context, first, published } = this
    const submatrices = [first, published].reduce(
      (latest, known) => withKnownBounds(context, latest, known.submatrices),
      answers.submatrices,
    )
    this.draft = { ...answers, submatrices }
    if (context.settings.overlap === 'cover' && coversLess(submatrices, published.submatrices)) return
    this.published = this.draft
    this.options.onAnswers(this.published)
  }
}
