// The sentences that say how the sub-matrices were tested.
import type { DatasetInfo } from '../../../src-shared/dataset.ts'
import { setsFrom } from '../../../src-shared/findings/gene-function.ts'
import { MAJORITY, SIGNIFICANT } from '../../../src-shared/findings/naming.ts'
import { answerNouns } from '../../../src-shared/findings/subgroup.ts'
import { countOf, formatPercent } from '../../../src-shared/format.ts'
import type { Run } from '../../../src-shared/run.ts'
import { inputFiles } from '../input-files.ts'
import { listOf, type Sentences } from './prose.ts'

function significance({ submatrices, settings }: Run): Sentences {
  const counts = new Set(submatrices.flatMap(({ significance }) => significance?.permutations ?? []))
  if (counts.size === 0) return []
  const shuffles = [...counts].map((count) => countOf(count, 'permutation')).join(' or ')
  const pairing = settings.contrast ? ' among the samples of the two groups, before pairing' : ''
  const tested = submatrices.filter(({ whyUntestable }) => !whyUntestable).length
  const held = tested > 1 ? ', with the cells of earlier sub-matrices held in place' : ''
  return [
    `Significance was assessed with ${shuffles} of each gene’s scores${pairing}${held}.`,
    'The same short local search was run on the real and on the permuted data, and p = (b + 1) / (N + 1), where b of the N permutations reached the lesser of that search’s sum on the real data and the sub-matrix’s own.',
    tested < submatrices.length && 'Only the first sub-matrix was tested, since those of a cover are not independent.',
    'This null model ignores correlation between genes.',
    settings.theta === 'auto' && 'It also takes the threshold as given, although that was chosen on the same data.',
  ]
}

function enrichment(dataset: DatasetInfo, run: Run): Sentences {
  const { submatrices, settings } = run
  const [noun] = answerNouns(run)
  const samples = submatrices.flatMap(({ enrichment }) => enrichment?.samples ?? [])
  const tests = listOf([
    samples.some(({ level }) => level !== null) && 'a one-sided Fisher’s exact test for each category',
    samples.some(({ level }) => level === null) && 'a two-sided Wilcoxon rank-sum test for each numeric annotation',
  ])
  const hasSets = submatrices.some((submatrix) => setsFrom(submatrix, 'gene-sets').length > 0)
  const files = listOf(inputFiles(dataset).map(({ kind, name }) => kind === 'gene-sets' && name))
  const compared = settings.contrast
    ? `the samples in a sub-matrix’s pairs and the other samples of ${samples.some(({ group }) => group) ? 'the same group' : 'the two groups'}`
    : `the samples of a ${noun} and the others`
  return [
    tests && `Sample annotations were compared between ${compared} by ${tests}.`,
    tests &&
      `A ${noun} was named after its best-matching annotation at an adjusted p under ${SIGNIFICANT}, and called a mixture unless over ${formatPercent(MAJORITY)} of its samples had one category.`,
    hasSets &&
      `Gene sets${files && ` (${files})`} were tested for over-representation by the hypergeometric test, with the ${run.weighting ? `${countOf(run.weighting.rows, 'gene')} that were searched` : 'genes that were searched and varied'} as background.`,
    (tests || hasSets) &&
      `These p-values were adjusted by the Benjamini–Hochberg method within each ${noun}${tests && hasSets ? ', for annotations and gene sets separately' : ''}.`,
  ]
}

export function statisticsSentences(dataset: DatasetInfo, run: Run): Sentences {
  return [...significance(run), ...enrichment(dataset, run)]
}
