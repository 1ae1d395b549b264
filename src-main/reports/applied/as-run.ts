import type { Replication } from '../../../src-shared/assessments/replication.ts'
import type { Run, Submatrix } from '../../../src-shared/run.ts'
import { resolveInputs } from '../../weights/inputs.ts'
import type { Applied } from './applied.ts'

function submatrixOf(found: Submatrix, replication: Replication): Submatrix {
  const { rows, rowDirections, rowAgreements, columns, kind, stability, sampleScores, enrichment } = replication
  const columnContributions = columns.map((column) => sampleScores[column] ?? NaN)
  const ranked = sampleScores.filter((score) => score !== null).sort((a, b) => b - a)
  const cut = (ranked[columns.length - 1] + ranked[columns.length]) / 2
  const subgroup = { kind: kind ?? 'gradient', stability: stability ?? 0, sampleScores, cut }
  return {
    ...found,
    ...{ rows, rowDirections, rowContributions: rowAgreements, columns, columnContributions, enrichment },
    ...{ participation: null, recovery: null, significance: null, advice: null },
    subgroup: { ...subgroup, rowEffects: [], borderline: [], gain: NaN },
  }
}

/** The findings as subgroups of the cohort, which is all that its heatmaps and its gene sets need. */
export function asRun({ run, cohort, replications }: Applied): Run {
  const { settings, scaling } = replications[0].cohort
  return {
    ...run,
    ...{ kind: 'discover', settings, scaling, inputs: resolveInputs(cohort, settings) },
    ...{ weighting: null, searched: undefined, furtherSearch: undefined },
    submatrices: replications.map((replication, index) => submatrixOf(run.submatrices[index], replication)),
  }
}
