import { type Fault, toFault } from '../../src-shared/errors.ts'
import { admit, climb } from './candidates.ts'
import type { Products } from './products.ts'
import { cutGenes } from './gene-cuts.ts'
import { applyCovariance, cluster, nearestNeighbours } from './sample-map.ts'
import { placeHeldOut } from './stability.ts'

/** What any thread can do. A result depends on the table and the task alone. */
const TASKS = { cutGenes, applyCovariance, cluster, nearestNeighbours, climb, admit, placeHeldOut }

export type TaskKind = keyof typeof TASKS
export type TaskOf<Kind extends TaskKind> = Parameters<(typeof TASKS)[Kind]>[1]
export type ResultOf<Kind extends TaskKind> = ReturnType<(typeof TASKS)[Kind]>

export interface Round {
  kind: TaskKind
  tasks: unknown[]
  /** The first task that no thread has taken. */
  next: Int32Array
}

export type Finished = { index: number; result: unknown[] } | { index: number; fault: Fault }

/** Takes tasks until none is left. */
export function share({ kind, tasks, next }: Round, products: Products, report: (finished: Finished) => void): void {
  const run = TASKS[kind] as (products: Products, task: unknown) => unknown[]
  for (let index; (index = Atomics.add(next, 0, 1)) < tasks.length;) {
    try {
      report({ index, result: run(products, tasks[index]) })
    } catch (error) {
      report({ index, fault: toFault(error) })
    }
  }
}
