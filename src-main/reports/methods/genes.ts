// The sentences that say how the genes were named, and how Gene Ontology was tested.
import { REDUNDANT_SHARE, TESTED_TERM_SIZES } from '../../../src-shared/assessments/gene-set-enrichment.ts'
import type { DatasetInfo } from '../../../src-shared/dataset.ts'
import { ontologyOf } from '../../../src-shared/findings/gene-function.ts'
import { answerNouns } from '../../../src-shared/findings/subgroup.ts'
import { countOf, formatCount, formatPercent } from '../../../src-shared/format.ts'
import type { Run } from '../../../src-shared/run.ts'
import { GENE_DATA, KNOWN_SYMBOLS } from '../../genes/credit.ts'
import { inputFiles } from '../input-files.ts'
import { listOf, type Sentences } from './prose.ts'

function naming(dataset: DatasetInfo): Sentences {
  const tables = listOf(inputFiles(dataset).map(({ kind, name }) => kind === 'gene-table' && name))
  return [
    tables && `Gene symbols were taken from ${tables}.`,
    dataset.symbolField === KNOWN_SYMBOLS && `Gene ids were mapped to symbols with ${GENE_DATA}.`,
  ]
}

function ontology(run: Run): Sentences {
  const test = ontologyOf(run)
  if (!test?.terms) return []
  const { least, most } = TESTED_TERM_SIZES
  return [
    `The ${formatCount(test.terms)} Gene Ontology biological processes (release ${test.release}, from ${GENE_DATA}) with ${least} to ${most} of the searched genes were tested for over-representation by the hypergeometric test, with the ${countOf(test.background, 'searched gene')} that had an annotation as background.`,
    `Their p-values were adjusted by the Benjamini–Hochberg method within each ${answerNouns(run)[0]}, and a term was then folded into a better one that held at least ${formatPercent(REDUNDANT_SHARE)} of its hits.`,
  ]
}

export function geneSentences(dataset: DatasetInfo, run: Run): Sentences {
  const isSigned = run.submatrices.some(({ enrichment }) => enrichment?.geneSets.some(({ direction }) => direction))
  return [
    ...naming(dataset),
    ...ontology(run),
    isSigned && 'The high and the low genes of a subgroup were tested apart, and their tests were adjusted together.',
  ]
}
