import { parentPort, workerData } from 'node:worker_threads'
import { Products } from './products.ts'
import type { Table } from './table.ts'
import { type Round, share } from './tasks.ts'

const { table, thread } = workerData as { table: Table; thread: number }
const products = new Products(table, thread)

parentPort?.on('message', (round: Round) => share(round, products, (finished) => parentPort?.postMessage(finished)))
