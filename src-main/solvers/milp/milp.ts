import { MaxsumError } from '../../../src-shared/errors.ts'
import type { StopReason } from '../../../src-shared/search.ts'
import { startWorker } from '../../runtime/locate.ts'
import type { Solver } from '../solver.ts'
import { trackPaperSolver, type Tracker } from '../tracker.ts'
import type { MilpReport, MilpTask } from './run-highs.ts'
import { checkMilpSize } from './size.ts'

const POLL_MILLISECONDS = 5

/** A proof here is within a tolerance, so it is left to the tracker, which keeps the bound as it stands. */
const reasonToStop = (tracker: Tracker): StopReason | null => (tracker.proved ? 'stall' : tracker.interruption())

/** HiGHS can go many seconds without polling, so it runs in a worker that is simply ended. */
async function follow(task: MilpTask, tracker: Tracker): Promise<StopReason> {
  const worker = startWorker(import.meta.url, 'highs', { workerData: task })
  let timer: NodeJS.Timeout | undefined
  try {
    return await new Promise<StopReason>((resolve, reject) => {
      const check = (): void => {
        const reason = reasonToStop(tracker)
        if (reason) resolve(reason)
      }
      timer = setInterval(check, POLL_MILLISECONDS)
      worker.on('message', (news: MilpReport) => {
        try {
          record(news, tracker)
          check()
        } catch (error) {
          reject(error)
        }
      })
      worker.on('error', (error) => {
        if (tracker.best.value > 0) resolve('stall')
        else reject(new MaxsumError('input', `The milp solver failed (${error.message}): use the auto solver.`))
      })
    })
  } finally {
    clearInterval(timer)
    worker.removeAllListeners('message')
    await worker.terminate()
  }
}

function record(news: MilpReport, tracker: Tracker): void {
  if ('block' in news) return void tracker.offer(news.block)
  tracker.nodes = news.nodes
  tracker.lowerBoundTo(news.bound)
}

/** The paper's mixed integer linear program, on HiGHS. */
export const milp: Solver = {
  supportsSizeTerms: true,
  async solve(weights, options = {}) {
    checkMilpSize(weights)
    const tracker = trackPaperSolver(weights, options)
    const { limits, rowCost, seed = 1 } = options
    const task = { weights, limits, rowCost, seed, known: tracker.best.value }
    return tracker.finish(reasonToStop(tracker) ?? (await follow(task, tracker)))
  },
}
