import type { DatasetInfo } from './dataset.ts'
import type { Scale } from './discovery.ts'
import { ranksHigher } from './findings/naming.ts'
import { DISCOVERY_QUESTION, isDiscovery } from './findings/subgroup.ts'
import { countOf, describeP, formatCount, formatNumber, formatPercent } from './format.ts'
import type { Recovery, Run, RunStatus, SampleEnrichment, Significance, Submatrix, Weighting } from './run.ts'
import type { SearchState, StopReason } from './search.ts'
import type { Overlap, Settings, SolverName, Transform } from './settings.ts'

/** A choice in plain words: its name, and a sentence on what it does. */
export interface Wording {
  label: string
  explanation: string
}

export const TRANSFORM_WORDING: Record<Transform, Wording> = {
  rank: {
    label: 'Ranks',
    explanation:
      'Ranks the samples within each gene, so that abundant genes and extreme values count no more than others.',
  },
  zscore: {
    label: 'Z-scores',
    explanation: 'Measures how many standard deviations a value is from the mean of its gene.',
  },
  none: { label: 'Values as they are', explanation: 'For values that are already scores, such as log ratios.' },
  homogeneous: { label: 'Steady values', explanation: 'Rewards values that are close to the median of their gene.' },
  outlier: {
    label: 'Extreme values',
    explanation: 'Rewards values that are far from the median of their gene, above or below.',
  },
}

export const SOLVER_WORDING: Record<SolverName, Wording> = {
  auto: { label: 'Automatic', explanation: 'Local search, then branch and bound, on every core. The usual choice.' },
  cpgc: { label: 'CPGC', explanation: 'The paper’s exact search with a global constraint, on one core.' },
  'cp-lns': {
    label: 'CP-LNS',
    explanation: 'The large neighbourhood search of Le Van and others, which the paper takes as its baseline.',
  },
  milp: { label: 'MILP', explanation: 'The paper’s integer program, solved by HiGHS. For small matrices.' },
}

export const OVERLAP_WORDING: Record<Overlap, Wording> = {
  disjoint: { label: 'No cell twice', explanation: 'Sub-matrices may share genes or samples, but never a cell.' },
  cover: {
    label: 'Cover the most',
    explanation: 'Sub-matrices may overlap. A shared cell counts once, and at the end all are adjusted together.',
  },
  'new-rows': { label: 'New genes each time', explanation: 'Each gene is in at most one sub-matrix.' },
  'new-columns': { label: 'New samples each time', explanation: 'Each sample is in at most one sub-matrix.' },
  penalty: {
    label: 'Discourage reuse',
    explanation: 'Genes and samples can be used again, but their cells lose a penalty.',
  },
}

export const COLLAPSE_WORDING: Record<Settings['collapse'], Wording> = {
  none: { label: 'Keep them all', explanation: 'Rows with the same name stay separate.' },
  mean: {
    label: 'Take their mean',
    explanation: 'Rows with the same name become one, with their mean in each sample.',
  },
  sum: { label: 'Add them up', explanation: 'Rows with the same name become one, with their sum in each sample.' },
  max: {
    label: 'Take their maximum',
    explanation: 'Rows with the same name become one, with their largest value in each sample.',
  },
  'most-variable': {
    label: 'Keep the most variable',
    explanation: 'Of the rows with the same name, only the most variable is kept.',
  },
}

export const RUN_STATUS_WORDING: Record<RunStatus, Wording> = {
  queued: { label: 'Waiting', explanation: 'It starts when the runs before it are done.' },
  running: { label: 'Running', explanation: 'These are the best results so far.' },
  done: { label: 'Done', explanation: 'The run went to its end.' },
  cancelled: { label: 'Cancelled', explanation: 'The run was cancelled; these are the best results until then.' },
  interrupted: {
    label: 'Interrupted',
    explanation: 'The run was cut short; these are the last results that it saved.',
  },
  failed: { label: 'Failed', explanation: 'An error ended the run.' },
}

export const STOP_WORDING: Record<StopReason, string> = {
  proof: 'nothing better exists',
  time: 'the time limit was reached',
  stall: 'the search had stopped improving',
  cancel: 'the search was cancelled',
}

/** What a p-value from shuffles does not show. */
export const NULL_CAVEAT =
  'Shuffling each gene on its own removes all correlation between genes. A small p-value shows that the genes move together more than independent genes would, not that these samples are a distinct subtype.'

export const NOTHING_FOUND = 'Nothing is above the threshold. Lower it to find a sub-matrix.'
export const NOTHING_MORE = 'Nothing more is above the threshold.'

/** To four digits, and whole from a thousand on. The bound is rounded up, so that it is still one. */
export function formatSearch({ value, upperBound, optimal }: SearchState): Record<'value' | 'upperBound', string> {
  const format = (number: number): string => (number < 1000 ? formatNumber(number) : formatCount(number))
  const perUnit = upperBound > 0 && upperBound < 1000 ? 10 ** (3 - Math.floor(Math.log10(upperBound))) : 1
  return { value: format(value), upperBound: format(optimal ? value : Math.ceil(upperBound * perUnit) / perUnit) }
}

/** A later sub-matrix is the best only of what the earlier ones leave. `index` counts from 0. */
export function searchVerdict({ optimal, stoppedBy }: SearchState, index = 0): string {
  if (optimal) return index > 0 ? 'Proved best, given the earlier ones' : 'Proved best'
  return stoppedBy === null ? 'Best so far' : 'Best found'
}

/** "Proved best", or how far from the best it can be. */
export function searchStatus(search: SearchState, index = 0): string {
  const bound = search.optimal ? '' : `; the optimum is at most ${formatSearch(search).upperBound}`
  return searchVerdict(search, index) + bound
}

/** "475 genes × 15 samples"; in a contrast the columns are pairs. */
export function describeSize({ rows, columns, participation }: Submatrix): string {
  return `${countOf(rows.length, 'gene')} × ${countOf(columns.length, participation ? 'pair' : 'sample')}`
}

/** What a run asks of its genes, in a word or two: "high", "steady", or in a contrast "higher". */
export function describeGoal({ contrast, direction, transform }: Settings): string {
  if (!contrast) return transform === 'homogeneous' ? 'steady' : transform === 'outlier' ? 'extreme' : direction
  if (direction === 'both') return 'different'
  const [higher, lower] = transform === 'homogeneous' ? ['steadier', 'less steady'] : ['higher', 'lower']
  const [more, less] = transform === 'outlier' ? ['more extreme', 'less extreme'] : [higher, lower]
  return direction === 'high' ? more : less
}

/** What a run looks for, such as "Genes that are high in some samples". */
export function describeQuestion(settings: Settings): string {
  if (!settings.contrast) return `Genes that are ${describeGoal(settings)} in some samples`
  const { a, b, field } = settings.contrast
  if (settings.direction === 'both') return `Genes that differ between ${a} and ${b} (${field})`
  return `Genes that are ${describeGoal(settings)} in ${a} than in ${b} (${field})`
}

/** The same for a run of either kind. */
export function describeAim(run: Run): string {
  return isDiscovery(run) ? DISCOVERY_QUESTION : describeQuestion(run.settings)
}

const SCALED: Record<Scale, string> = {
  'as-is': 'Values used as they are',
  log: 'Logarithms taken',
  counts: 'Counts evened out, and logarithms taken',
}

/** For a place where the run's name already says that it is a discovery: what that did to the values. */
export function describeApproach(run: Run): string {
  return run.scaling ? SCALED[run.scaling.scale] : describeAim(run)
}

/** What a run searched, with any filter in sight: "the 1,000 most variable of 12,625 genes × 128 samples". */
export function describeSearched({ rows, columns }: Pick<DatasetInfo, 'rows' | 'columns'>, run: Run): string {
  const { settings, weighting } = run
  const searched = weighting ?? run.searched
  const genes = searched?.rows ?? Math.min(rows, settings.topVariable ?? rows)
  const samples = weighting?.pairs ? new Set(weighting.pairs.flat()).size : (searched?.columns ?? columns)
  const part = (count: number, all: number, noun: string): string =>
    count < all ? `${formatCount(count)} of ${countOf(all, noun)}` : countOf(all, noun)
  const isByVariance = genes < rows && settings.topVariable !== null && genes === settings.topVariable
  const which = isByVariance ? `the ${formatCount(genes)} most variable of ${countOf(rows, 'gene')}` : null
  return `${which ?? part(genes, rows, 'gene')} × ${part(samples, columns, 'sample')}`
}

/** Scores in the units in which the threshold was given: a score over `divisor` is called `name`. */
export function scoreUnits({ kind, settings, weighting }: Run): { name: string; divisor: number } {
  if (isDiscovery({ kind })) return { name: 'score', divisor: 1 }
  const { transform, direction, contrast, theta } = settings
  const isNegated = direction === 'low' && !contrast
  const names: Record<Transform, string> = {
    rank: isNegated ? 'rank from the top' : 'rank',
    zscore: isNegated ? 'negated z-score' : 'z-score',
    none: isNegated ? 'negated value' : 'value',
    homogeneous: 'steadiness (−MADs)',
    outlier: 'distance (MADs)',
  }
  const isShare = transform === 'rank' && !contrast && theta !== null && weighting !== null
  return isShare
    ? { name: `${names.rank} (share)`, divisor: weighting.columns }
    : { name: names[transform], divisor: 1 }
}

/** The threshold as it was given, and what it came to once the weights are known. */
export function describeThreshold({ theta, threshold, quantile }: Settings, weighting: Weighting | null): string {
  if (threshold !== null) return `threshold ${formatNumber(threshold)}`
  const outcome = weighting ? `threshold ${formatNumber(weighting.threshold)}` : 'threshold'
  if (quantile !== null) return `${outcome} at quantile ${quantile}`
  if (theta !== 'auto') return `threshold θ = ${theta}`
  const share = weighting?.theta ?? null
  return `${share === null ? outcome : `threshold θ = ${formatNumber(share)}`} chosen by the sweep`
}

/** "PAM50: Basal" for a category, "age: higher" for a number. */
export function describeAnnotation(test: SampleEnrichment): string {
  const isHigher = ranksHigher(test)
  // The medians stand beside this, and need not differ the way that the ranks do.
  const byRanks = Math.sign(test.inside - test.outside) === (isHigher ? 1 : -1) ? '' : 'ranks '
  const outcome = test.level ?? (isHigher === null ? 'same median' : `${byRanks}${isHigher ? 'higher' : 'lower'}`)
  return `${test.field}: ${outcome}${test.group === undefined ? '' : `, within ${test.group}`}`
}

/** "beats all 100 shuffles", said of a sub-matrix's value: the shuffles test that, and not its name. */
export function describeShuffles({ pValue, permutations }: Significance): string {
  const beaten = permutations + 1 - Math.round(pValue * (permutations + 1))
  if (permutations === 1) return `${beaten === 1 ? 'beats' : 'does not beat'} the one shuffle`
  const share = beaten === permutations ? 'all' : `${beaten === 0 ? 'none' : formatCount(beaten)} of`
  return `beats ${share} ${countOf(permutations, 'shuffle')}`
}

/** "Its value beats all 100 shuffles (p = 0.0099)". */
export function describeSignificance(significance: Significance): string {
  return `Its value ${describeShuffles(significance)} (${describeP(significance.pValue)})`
}

export function describeRecovery({ rowRecall, columnRecall, cellJaccard }: Recovery): string {
  const shares = `${formatPercent(rowRecall)} of the planted genes and ${formatPercent(columnRecall)} of the planted samples`
  return `${shares} (cell Jaccard ${cellJaccard.toFixed(2)})`
}

/** What "inside" and "outside" stand for: the samples of a sub-matrix and the rest, or the groups of a contrast. */
export function groupNames(contrast: Settings['contrast']): [inside: string, outside: string] {
  return contrast ? [contrast.a, contrast.b] : ['its samples', 'the others']
}
