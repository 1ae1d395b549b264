import type { Analysis } from '../../src-shared/analysis.ts'
import type { ApiEvent } from '../../src-shared/api/contract.ts'
import type { Comparison } from '../../src-shared/comparison.ts'
import { isUnfinished, type Stage } from '../../src-shared/run.ts'
import { stopStatusOf, type Ending, type StopStatus, type Watch } from '../jobs/perform.ts'
import { Recorder } from '../jobs/recorder.ts'
import { Throttle } from '../jobs/throttle.ts'
import { saveComparison } from '../store/comparisons.ts'
import type { Connection } from '../store/connection.ts'
import { saveProgress } from '../store/analyses.ts'
import type { WorkKind } from '../store/work.ts'

/** In ms. */
export const EVENT_SPACING = 100

export type Work = Analysis | Comparison
interface Works {
  run: Analysis
  comparison: Comparison
}

interface Entry {
  work: Work
  stage: Stage | null
  controller: AbortController
  recorder: Recorder<Work>
  events: Throttle<Entry>
  perform(watch: Watch<Work>): Promise<Ending<Work>>
  afterwards?: () => void
  /** Null while it waits. */
  ended: Promise<void> | null
}

interface Listeners {
  emit(event: ApiEvent): void
  eventOf(work: Work, stage: Stage | null): ApiEvent
  /** A status or a number of sub-matrices may have changed. */
  onChange(): void
}

const kindOf = (work: Work): WorkKind => ('plan' in work ? 'comparison' : 'run')
const keyOf = (kind: WorkKind, id: number): string => `${kind} ${id}`

function save(file: Connection, work: Work): void {
  if ('plan' in work) saveComparison(file, work)
  else saveProgress(file, work)
}

/** A job's copy of the work does not learn of a new name or note. */
function withUsersWords(work: Work, present: Work): Work {
  return { ...work, name: present.name, ...('remarks' in present && { remarks: present.remarks }) }
}

/** Does runs and comparisons one at a time, in order. It holds each until its last state is safely in the project. */
export class WorkQueue {
  private readonly file: Connection
  private readonly listeners: Listeners
  private readonly entries = new Map<string, Entry>()

  constructor(file: Connection, listeners: Listeners) {
    this.file = file
    this.listeners = listeners
  }

  get busy(): boolean {
    return [...this.entries.values()].some(({ work }) => isUnfinished(work.status))
  }

  /** The work as it is now, which may be ahead of the project. */
  find<Kind extends WorkKind>(kind: Kind, id: number): Works[Kind] | undefined {
    return this.entries.get(keyOf(kind, id))?.work as Works[Kind] | undefined
  }

  /** Takes work that is already stored as queued. */
  add<W extends Work>(work: W, perform: (watch: Watch<W>) => Promise<Ending<W>>, afterwards?: () => void): void {
    const { emit, eventOf } = this.listeners
    const key = keyOf(kindOf(work), work.id)
    this.entries.delete(key)
    this.entries.set(key, {
      work,
      stage: null,
      controller: new AbortController(),
      recorder: new Recorder<Work>(
        (latest) => {
          save(this.file, latest)
          this.listeners.onChange()
        },
        ({ message }) => emit({ type: 'notice', message: `${message} Until then the results can still be exported.` }),
      ),
      events: new Throttle<Entry>(EVENT_SPACING, (entry) => emit(eventOf(entry.work, entry.stage))),
      perform,
      afterwards,
      ended: null,
    })
    emit(eventOf(work, null))
    this.startNext()
  }

  /** Resolves once the best so far is kept. Work that is not here is left alone. */
  async stop(kind: WorkKind, id: number, status: StopStatus = 'cancelled'): Promise<void> {
    const entry = this.entries.get(keyOf(kind, id))
    if (!entry || !isUnfinished(entry.work.status)) return
    entry.controller.abort(status)
    entry.events.stop()
    if (entry.ended) return entry.ended
    this.end(entry, { ...entry.work, status: stopStatusOf(entry.controller.signal) })
  }

  /** Stops work that is about to be deleted. */
  async drop(kind: WorkKind, id: number): Promise<void> {
    await this.stop(kind, id)
    this.entries.delete(keyOf(kind, id))
  }

  /** Passes on what the user has written meanwhile, which is stored already. */
  amend(kind: WorkKind, id: number, words: { name: string } | Pick<Analysis, 'remarks'>): void {
    const entry = this.entries.get(keyOf(kind, id))
    if (!entry) return
    entry.work = { ...entry.work, ...words }
    this.listeners.emit(this.listeners.eventOf(entry.work, entry.stage))
  }

  /** Gives a copy of the project the work that has ended and that the project itself would not take. */
  saveInto(copy: Connection): void {
    for (const { work } of this.entries.values()) if (!isUnfinished(work.status)) save(copy, work)
  }

  retrySaves(): void {
    for (const entry of this.entries.values()) if (entry.recorder.fault) this.settle(entry)
  }

  async close(): Promise<void> {
    await Promise.all([...this.entries.values()].map(({ work }) => this.stop(kindOf(work), work.id, 'interrupted')))
    this.retrySaves()
  }

  private startNext(): void {
    const next = [...this.entries.values()].filter(({ work }) => isUnfinished(work.status))
    if (next.length === 0 || next.some(({ ended }) => ended)) return
    const [entry] = next
    // Once it is stopped, the window's next event is its end: drawing one more step would only delay that.
    const announce = (): void => {
      if (!entry.controller.signal.aborted) entry.events.offer(entry)
    }
    const watch: Watch<Work> = {
      signal: entry.controller.signal,
      onStage: (stage) => {
        entry.stage = stage
        announce()
      },
      onChange: (work) => {
        entry.work = withUsersWords(work, entry.work)
        announce()
        entry.recorder.saveSoon(entry.work)
      },
    }
    entry.ended = entry.perform(watch).then(({ work, fault }) => {
      this.end(entry, work)
      if (fault && work.error !== fault.message) this.listeners.emit({ type: 'notice', message: fault.message })
      entry.afterwards?.()
      this.startNext()
    })
  }

  private end(entry: Entry, work: Work): void {
    entry.work = withUsersWords(work, entry.work)
    entry.stage = null
    entry.events.stop()
    // A cancel shows without waiting for the disk. "Done" is said only of what has been saved.
    if (work.status !== 'cancelled') this.settle(entry)
    this.listeners.emit(this.listeners.eventOf(entry.work, null))
    if (work.status === 'cancelled') this.settle(entry)
    this.listeners.onChange()
  }

  private settle({ work, recorder }: Entry): void {
    recorder.saveNow(work)
    if (!recorder.fault && !isUnfinished(work.status)) this.entries.delete(keyOf(kindOf(work), work.id))
  }
}
