import { MaxsumError } from '../../src-shared/errors.ts'
import type { Stage } from '../../src-shared/run.ts'
import { createCancelToken, requestCancel } from '../runtime/cancel.ts'
import { startWorker } from '../runtime/locate.ts'
import { keepPngRendererLoaded } from '../runtime/native-modules.ts'
import type { JobNote, JobWorker } from './job.worker.ts'
import type { JobControl, jobs } from './jobs.ts'
import { Remote } from './remote.ts'

type Jobs = typeof jobs
export type JobName = keyof Jobs
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0]
export type JobResult<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>
type JobUpdate<Name extends JobName> = Parameters<Jobs[Name]>[1] extends JobControl<infer Update> ? Update : never

interface JobOptions<Update = never> {
  signal?: AbortSignal
  onStage?: (stage: Stage) => void
  onUpdate?: (update: Update) => void
}

/** How long, in ms, a cancelled job has to answer before its worker is ended. */
const GRACE = 50
/** An export has a partial file to remove. */
const EXPORT_GRACE = 2000

/** Node gives a worker whose heap is full 16 MB more to end in. If one collection promotes more, the process aborts. */
const resourceLimits = { maxYoungGenerationSizeMb: 24 }

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new MaxsumError('cancelled', 'Cancelled.')
}

/** Runs a job in a new worker, so that its memory is returned afterwards and its crash takes nothing else along. */
export async function runJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  { signal, onStage, onUpdate }: JobOptions<JobUpdate<Name>> = {},
): Promise<JobResult<Name>> {
  throwIfAborted(signal)
  if (name === 'export') keepPngRendererLoaded((input as JobInput<'export'>).request)
  const worker = new Remote<JobWorker, JobNote>(startWorker(import.meta.url, 'job', { resourceLimits }), (note) =>
    'stage' in note ? onStage?.(note.stage) : onUpdate?.(note.update as JobUpdate<Name>),
  )
  const token = createCancelToken()
  let deadline: NodeJS.Timeout | undefined
  const cancel = (): void => {
    requestCancel(token)
    deadline = setTimeout(() => worker.end(), name === 'export' ? EXPORT_GRACE : GRACE)
  }
  signal?.addEventListener('abort', cancel)
  try {
    return (await worker.call('run', name, input, token)) as JobResult<Name>
  } finally {
    signal?.removeEventListener('abort', cancel)
    clearTimeout(deadline)
    void worker.end()
  }
}
