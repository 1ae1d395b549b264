// The sentences that say how survival and a second cohort were tested.
import type { Replication } from '../../../src-shared/assessments/replication.ts'
import type { Survival } from '../../../src-shared/assessments/survival.ts'
import { countOf, formatCount } from '../../../src-shared/format.ts'
import type { Run } from '../../../src-shared/run.ts'
import { inputFiles } from '../input-files.ts'
import { listOf, type Sentences } from '../methods/prose.ts'
import { preparationSentences, sampleSentences, scalingSentences } from '../methods/weights.ts'

function survivalSentences(survival: Survival | null | undefined, place = ''): Sentences {
  if (!survival) return []
  const { time, event, eventValues, leftOut, tests } = survival
  const values = eventValues.length > 0 ? ` = ${listOf(eventValues, 'disjunction')}` : ''
  return [
    `Survival${place} (time: ${time}; event: ${event}${values}) was compared between the samples inside and outside by Kaplan–Meier curves, the log-rank test and a Cox model with Efron’s method for ties and a Wald interval.`,
    leftOut > 0 && `This left out ${countOf(leftOut, 'sample')} without a usable time or event.`,
    tests > 1 &&
      `Its p-values and intervals were also adjusted for the ${formatCount(tests)} comparisons by Bonferroni’s method.`,
  ]
}

/** Of one cohort, from all its results. */
export function cohortSentences(replications: Replication[]): Sentences {
  const tested = replications.find(({ coherence }) => coherence)
  if (!tested?.coherence) return []
  const { cohort, coherence, sampleScores, tests, survival, enrichment } = tested
  const { settings, rows, sampleNames, scaling } = cohort
  const used = sampleScores.filter((score) => score !== null).length
  const size = `${countOf(rows, 'gene')} by ${countOf(sampleNames.length, 'sample')}`
  return [
    `The findings were tested in a second cohort, ${inputFiles(cohort)[0].name} (${size}).`,
    ...sampleSentences(settings, used, sampleNames.length),
    ...preparationSentences(settings, rows, scaling),
    ...scalingSentences(settings, scaling),
    'Genes were matched by identifier or symbol, clipped at three standard deviations and standardised.',
    `The mean signed correlation between the leading genes (at most 200) was compared with that of ${formatCount(coherence.draws)} random sets of genes of similar variance${tests > 1 ? `, with Bonferroni’s adjustment for the ${formatCount(tests)} tests` : ''}.`,
    'A finding was said to replicate if p < 0.05 and its correlation exceeded theirs by 0.05 or more.',
    'Each sample was scored by the weighted mean of the signed z-scores, and the samples were divided by a mixture of two normal distributions where that fitted the scores better than one, and otherwise at the original share of samples.',
    enrichment &&
      'Annotations there were tested by Fisher’s exact test or the Wilcoxon rank-sum test, with the Benjamini–Hochberg adjustment.',
    ...survivalSentences(survival, ' in that cohort'),
  ]
}

/** A run's results, by cohort. */
export function byCohort({ submatrices }: Run): Replication[][] {
  const all = submatrices.flatMap(({ replications = [] }) => replications)
  const files = new Set(all.map(({ cohort }) => cohort.source.sha256))
  return [...files].map((file) => all.filter(({ cohort }) => cohort.source.sha256 === file))
}

export function validationSentences(run: Run): Sentences {
  const survival = run.submatrices.find((submatrix) => submatrix.survival)?.survival
  return [...survivalSentences(survival), ...byCohort(run).flatMap(cohortSentences)]
}
