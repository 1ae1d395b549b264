import type { Batch, ResultOf, TaskKind, TaskOf } from './tasks.ts'

/** A long computation as plain sequential code: it yields batches of tasks, and is handed their results. */
export type Script<Outcome> = Generator<Batch, Outcome, unknown[]>

/** How many scripts go on at once. It is fixed, since nothing may depend on the number of threads. */
const MOST_AT_ONCE = 8

/** `work` is a guess at what each task takes. */
export function* perform<Kind extends TaskKind>(
  kind: Kind,
  inputs: TaskOf<Kind>[],
  work: number,
): Script<ResultOf<Kind>[]> {
  return (yield { tasks: inputs.map((input) => ({ kind, input })), work: work * inputs.length }) as ResultOf<Kind>[]
}

/** Lets the search look at the clock. */
export function* pause(): Script<void> {
  yield { tasks: [], work: 0 }
}

/** Runs scripts side by side, with their batches joined. */
export function* together<Outcome>(scripts: Script<Outcome>[], atOnce = MOST_AT_ONCE): Script<Outcome[]> {
  const outcomes: Outcome[] = []
  let running: { index: number; batch: Batch }[] = []
  const advance = (index: number, results: unknown[]): void => {
    const next = scripts[index].next(results)
    if (next.done) outcomes[index] = next.value
    else running.push({ index, batch: next.value })
  }
  for (let started = 0; ;) {
    while (running.length < atOnce && started < scripts.length) advance(started++, [])
    if (running.length === 0) return outcomes
    const waiting = running
    const results = yield {
      tasks: waiting.flatMap(({ batch }) => batch.tasks),
      work: waiting.reduce((sum, { batch }) => sum + batch.work, 0),
    }
    running = []
    for (const { index, batch } of waiting) advance(index, results.splice(0, batch.tasks.length))
  }
}
