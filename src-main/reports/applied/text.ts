import { rowLabels } from '../../../src-shared/dataset.ts'
import { describeScaling } from '../../../src-shared/discovery.ts'
import { describeReplication, REPLICATION_CAVEAT, VERDICT_WORDING } from '../../../src-shared/findings/replication.ts'
import { countOf } from '../../../src-shared/format.ts'
import { paragraph } from '../methods/prose.ts'
import { nameList, terminalText, underHeadings, wrapped } from '../text-layout.ts'
import { survivalLine } from '../validation/text.ts'
import { type Applied, describeOutcome, titleOf, warningsOf } from './applied.ts'

/** For a terminal. It ends with a line break. */
export function appliedText(applied: Applied): string {
  const { cohort, origin, run, replications } = applied
  const { scaling } = replications[0].cohort
  const symbols = rowLabels(cohort, 'symbol')
  const entries = replications.flatMap((replication, index) => {
    const { genes, samples, cautions } = describeReplication(replication)
    return [
      '',
      `${titleOf(applied, index)}: ${VERDICT_WORDING[replication.verdict].toLowerCase()}`,
      ...underHeadings([
        ['Finding', paragraph([genes, samples, ...cautions])],
        ['Genes', nameList(replication.rows.map((row) => symbols[row]))],
        ['Samples', nameList(replication.columns.map((column) => cohort.columnNames[column]))],
        survivalLine(replication.survival),
      ]),
    ]
  })
  return terminalText([
    `${cohort.name}: ${countOf(cohort.rows, 'gene')} × ${countOf(cohort.columns, 'sample')}`,
    `Scored with run ${run.id} of ${origin} (${run.name})`,
    ...(scaling.scale === 'as-is' ? [] : [describeScaling(scaling)]),
    ...entries,
    '',
    ...wrapped(`${describeOutcome(applied)}. ${REPLICATION_CAVEAT}`),
    ...warningsOf(applied).map((warning) => `Warning: ${warning}`),
  ])
}
