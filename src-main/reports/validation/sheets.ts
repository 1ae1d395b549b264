import type { Run } from '../../../src-shared/run.ts'
import { type Sheet, stackedSheets } from '../sheets.ts'
import { cohortColumn, cohortScoreTable, replicationTable, survivalTable } from './tables.ts'

/** A sheet for each kind of test that a run has had. */
export function validationSheets({ submatrices }: Run): Sheet[] {
  const cohorts = submatrices.map(({ replications = [] }) => replications)
  const parts = {
    Survival: submatrices.map(({ survival }) => survivalTable([survival])),
    'Second cohorts': cohorts.map(replicationTable),
    'Cohort survival': cohorts.map((replications) => [
      ...cohortColumn(replications.filter(({ survival }) => survival)),
      ...survivalTable(replications.map(({ survival }) => survival)),
    ]),
    'Cohort scores': cohorts.map(cohortScoreTable),
  }
  return Object.entries(parts).flatMap(([name, tables]) => stackedSheets(name, tables))
}
