import type { AnalysisKind, Recipe, SearchTask } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import type { Answers, FoundSubmatrix } from '../../src-shared/run.ts'
import { discoveryAnalysis } from '../discovery/analysis.ts'
import { miningAnalysis } from '../mining/analysis.ts'
import type { TaskControl } from '../runtime/task.ts'

export interface SearchOptions extends TaskControl {
  task: SearchTask
  answers: Answers
  /** Each revision, whole. */
  onAnswers(answers: Answers): void
  afterStep(): Promise<void>
}

/** One way of finding sub-matrices. Only `search` runs in a job, and it imports the heavy code when called. */
interface AnalysisMethod {
  /** Refuses in words a task that these answers leave no room for. */
  check(answers: Answers, task: SearchTask): void
  /** On cancel it returns the best so far. */
  search(dataset: Dataset, recipe: Recipe, options: SearchOptions): Promise<Answers>
  /** One sub-matrix as two copies of an analysis have it, with the best evidence of both, whichever comes first. */
  mergeEvidence(one: FoundSubmatrix, other: FoundSubmatrix): FoundSubmatrix
}

export const ANALYSIS_METHODS: Record<AnalysisKind, AnalysisMethod> = {
  mine: miningAnalysis,
  discover: discoveryAnalysis,
}
