import type { Analysis } from '../../src-shared/analysis.ts'
import type { ApiEvent } from '../../src-shared/api/contract.ts'
import { latestFirst, type ProjectOutline } from '../../src-shared/api/project.ts'
import type { Comparison } from '../../src-shared/comparison.ts'
import type { DatasetInfo } from '../../src-shared/dataset.ts'
import { toFault } from '../../src-shared/errors.ts'
import type { Run, Stage } from '../../src-shared/run.ts'
import { runOf } from '../analyses/view.ts'
import { onMemoryShortage } from '../runtime/memory-shortage.ts'
import { readComparison } from '../store/comparisons.ts'
import type { Connection } from '../store/connection.ts'
import { readOutline, readRevisions, recover, type Revision } from '../store/project.ts'
import { readDetails } from '../store/datasets.ts'
import { readAnalysis } from '../store/analyses.ts'
import { DatasetCache } from './dataset-cache.ts'
import { Tasks } from './tasks.ts'
import { Viewer } from './viewer.ts'
import { type Work, WorkQueue } from './work-queue.ts'

/** How often, in ms, to look for what another process has done to the project. */
const POLL_SPACING = 500

/** One open project, with its caches, its queue and its workers. */
export class Session {
  readonly file: Connection
  readonly datasets: DatasetCache
  readonly queue: WorkQueue
  readonly tasks: Tasks
  /** Two threads, so that ranking a large matrix for a histogram does not hold up the heatmap. */
  readonly heatmaps = new Viewer()
  readonly statistics = new Viewer()
  private listener: ((event: ApiEvent) => void) | null
  private readonly poll: NodeJS.Timeout
  private readonly stopWatchingMemory: () => void
  /** The stored analysis that was last looked at. */
  private latest: Analysis | null = null
  private readonly knownDetails = new Map<number, DatasetInfo>()
  private readonly views = new WeakMap<Analysis, { dataset: DatasetInfo; run: Run }>()
  private stamps: Map<string, string>
  private shownOutline: string
  private lastNotice = ''

  constructor(file: Connection, listener: (event: ApiEvent) => void) {
    const emit = (event: ApiEvent): void => this.listener?.(event)
    this.file = file
    this.listener = listener
    this.datasets = new DatasetCache(file)
    this.tasks = new Tasks(emit)
    this.queue = new WorkQueue(file, {
      emit,
      eventOf: (work, stage) => this.eventOf(work, stage),
      onChange: () => this.announceChanges(),
    })
    const outline = this.outline()
    this.shownOutline = JSON.stringify(outline)
    this.stamps = new Map(readRevisions(file).map(({ kind, id, stamp }) => [`${kind} ${id}`, stamp]))
    // A heatmap is the first thing that any project shows, so its thread starts now.
    this.heatmaps
      .at()
      .call('warmUp')
      .catch(() => undefined)
    void this.datasets.preload(latestFirst(outline))
    this.poll = setInterval(() => this.lookAround(), POLL_SPACING)
    this.stopWatchingMemory = onMemoryShortage(() => {
      for (const viewer of [this.heatmaps, this.statistics]) void viewer.release()
      this.datasets.clear()
    })
  }

  analysis(id: number): Analysis {
    return (
      this.queue.find('run', id) ?? (this.latest = this.latest?.id === id ? this.latest : readAnalysis(this.file, id))
    )
  }

  /** The same object for as long as the run stays the same. */
  run(id: number): Run {
    return this.view(this.analysis(id))
  }

  /** A dataset's names and annotations, as they were when changes were last announced. */
  details(id: number): DatasetInfo {
    const details = this.knownDetails.get(id) ?? readDetails(this.file, id)
    this.knownDetails.set(id, details)
    return details
  }

  comparison(id: number): Comparison {
    return this.queue.find('comparison', id) ?? readComparison(this.file, id)
  }

  outline(): ProjectOutline {
    const outline = readOutline(this.file)
    for (const summary of outline.datasets.flatMap(({ runs }) => runs)) {
      const live = this.queue.find('run', summary.id)
      if (live) Object.assign(summary, { status: live.status, submatrices: live.answers.submatrices.length })
    }
    for (const summary of outline.comparisons) {
      summary.status = this.queue.find('comparison', summary.id)?.status ?? summary.status
    }
    return outline
  }

  notify(message: string): void {
    this.listener?.({ type: 'notice', message })
  }

  /** Tells the window whatever differs from what it was last told, whichever process made the change. */
  announceChanges(): void {
    try {
      const revisions = readRevisions(this.file)
      const before = this.stamps
      this.stamps = new Map(revisions.map(({ kind, id, stamp }) => [`${kind} ${id}`, stamp]))
      const hasChanged = (item: string): boolean => before.get(item) !== this.stamps.get(item)
      if (hasChanged(`run ${this.latest?.id}`)) this.latest = null
      for (const id of this.knownDetails.keys()) if (hasChanged(`dataset ${id}`)) this.refreshDetails(id)
      const outline = this.outline()
      const text = JSON.stringify(outline)
      if (text !== this.shownOutline) this.listener?.({ type: 'outline', outline, switched: false })
      this.shownOutline = text
      for (const item of revisions) if (hasChanged(`${item.kind} ${item.id}`)) this.announce(item)
      this.lastNotice = ''
    } catch (error) {
      const { message } = toFault(error)
      if (message !== this.lastNotice) this.listener?.({ type: 'notice', message })
      this.lastNotice = message
    }
  }

  /** Sends no more events, stops all work and keeps the best so far. */
  async close(): Promise<void> {
    this.listener = null
    clearInterval(this.poll)
    this.stopWatchingMemory()
    await Promise.all([this.queue.close(), this.tasks.close(), this.heatmaps.close(), this.statistics.close()])
    recover(this.file)
    this.file.close()
    this.datasets.clear()
  }

  private announce({ kind, id }: Revision): void {
    if (kind === 'dataset') return this.listener?.({ type: 'dataset', datasetId: id })
    if (!this.queue.find(kind, id))
      this.listener?.(this.eventOf(kind === 'run' ? this.analysis(id) : this.comparison(id), null))
  }

  private eventOf(work: Work, stage: Stage | null): ApiEvent {
    return 'plan' in work
      ? { type: 'comparison', comparison: work, stage }
      : { type: 'run', run: this.view(work), stage }
  }

  private view(analysis: Analysis): Run {
    const dataset = this.details(analysis.datasetId)
    const known = this.views.get(analysis)
    if (known?.dataset === dataset) return known.run
    const run = runOf(analysis, dataset)
    this.views.set(analysis, { dataset, run })
    return run
  }

  /** Read at once, so that the events of a run never wait for the file. */
  private refreshDetails(id: number): void {
    if (this.stamps.has(`dataset ${id}`)) this.knownDetails.set(id, readDetails(this.file, id))
    else this.knownDetails.delete(id)
  }

  private lookAround(): void {
    if (this.file.isLocked()) return
    this.queue.retrySaves()
    this.announceChanges()
  }
}
