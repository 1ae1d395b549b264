import { workerData } from 'node:worker_threads'
import { createMatrix } from '../../../src-shared/matrix.ts'
import { createScoring } from '../../weights/scoring.ts'
import { type HelperTask, workThrough } from './search-shuffles.ts'
import { createShortSearch } from './short-search.ts'

const { dataset, tested, batch, cancel } = workerData as HelperTask
const scoring = createScoring(dataset, tested.settings, { cancel })
const { rows, columns } = scoring.weightsAt(0)
workThrough(batch, createShortSearch(tested, { scoring, matrix: createMatrix(rows, columns) }, { cancel }))
