import type { z } from 'zod'
import type { Analysis, AssessmentRequest, Recipe } from '../../src-shared/analysis.ts'
import type { Dataset, DatasetInfo, GeneSet } from '../../src-shared/dataset.ts'
import type { Answers, Run } from '../../src-shared/run.ts'
import type { TaskControl } from '../runtime/task.ts'

/** All that an assessment may read. It has no way to change a sub-matrix. */
export interface Material {
  dataset: Dataset
  geneSets: GeneSet[]
  kind: Analysis['kind']
  recipe: Recipe
  /** The other datasets that are at hand, by their fingerprints. */
  others?: Map<string, Dataset>
}

export interface Question<Request, Result> {
  request: Request
  answers: Answers
  /** The position of the sub-matrix. */
  step: number
  /** The stored result, to extend. */
  known: Result | undefined
  /** Stores what there is so far, so that a cancel or a kill does not lose it. */
  onPartial(result: Result): void
}

/** Declared as a method, which lets one registry hold kinds of different requests. */
export type Assessor<Request, Result> = {
  assess(question: Question<Request, Result>): Result | Promise<Result>
}['assess']

/** One kind of test of a sub-matrix. Only `createAssessor` runs in a job, and it imports the heavy code when called. */
export interface AssessmentKind<Request extends AssessmentRequest = AssessmentRequest, Result = unknown> {
  requestSchema: z.ZodType<Request>
  resultSchema: z.ZodType<Result>
  /** A quick one is brought up to date unasked: after each step, after a cancel and when a file is attached. */
  isQuick: boolean
  /** What the settings of an analysis ask for. */
  impliedBy(analysis: Analysis): Request[]
  /** Refuses a request in words, before it is queued. */
  check?(analysis: Analysis, dataset: DatasetInfo, request: Request): void
  /** A checksum of all that the result depends on within its analysis; null where there is no such test. */
  keyOf(analysis: Analysis, dataset: DatasetInfo, request: Request, step: number): string | null
  /** Whether a stored result, or none, is all that the request asks for. Unless told, any result is. */
  isEnough?(result: Result | undefined, request: Request): boolean
  /** The fingerprint of another dataset that the request needs. Without it, a later sub-matrix goes untested. */
  otherDatasetOf?(request: Request): string
  createAssessor(material: Material, control: TaskControl): Promise<Assessor<Request, Result>>
  /** Two results with one key as one that loses nothing, in whichever order they come. Unless told, they are equal. */
  merge?(one: Result, other: Result): Result
  /** Puts the results into the view. `resultsOf` gives one for each sub-matrix, where there is one. */
  show(run: Run, requests: Request[], resultsOf: (request: Request) => (Result | undefined)[]): Run
}
