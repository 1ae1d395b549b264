import type { AnalysisKind } from './analysis.ts'
import { countOf, formatCount, formatNumber, formatSeconds } from './format.ts'
import { describeSampleChoice } from './sample-choice.ts'
import { flagOf, type SettingName, type Settings } from './settings.ts'
import { COLLAPSE_WORDING, OVERLAP_WORDING, SOLVER_WORDING, TRANSFORM_WORDING } from './wording.ts'

const MOST_DIFFERENCES = 3

function subjectOf({ contrast, direction, transform }: Settings): string {
  if (contrast) return direction === 'low' ? `${contrast.b} vs ${contrast.a}` : `${contrast.a} vs ${contrast.b}`
  if (transform === 'homogeneous') return 'Steady genes'
  if (transform === 'outlier') return 'Extreme genes'
  return direction === 'low' ? 'Low genes' : 'High genes'
}

function levelOf({ theta, threshold, quantile }: Settings): string {
  if (theta === 'auto') return 'suggested threshold'
  return quantile === null ? `threshold ${formatNumber(theta ?? threshold)}` : `quantile ${quantile}`
}

/** Such as "High genes, threshold 0.65" or "Subgroups, 1,000 most variable". It tells of any genes or samples left out. */
export function runName(kind: AnalysisKind, settings: Settings): string {
  const { solver, topVariable } = settings
  const method = solver === 'auto' ? [] : [SOLVER_WORDING[solver].label]
  return [
    ...(kind === 'discover' ? ['Subgroups'] : [subjectOf(settings), levelOf(settings), ...method]),
    ...(topVariable === null ? [] : [`${formatCount(topVariable)} most variable`]),
    ...describeSampleChoice(settings),
  ].join(', ')
}

const limit = (bound: string, count: number | null, noun: string): string =>
  count === null ? `any number of ${noun}s` : `${bound} ${countOf(count, noun)}`

const PHRASES: { [Name in SettingName]?: (settings: Settings) => string } = {
  collapse: ({ collapse }) => `repeated names: ${COLLAPSE_WORDING[collapse].label.toLowerCase()}`,
  cpm: ({ cpm }) => `${cpm ? '' : 'no '}counts per million`,
  direction: ({ direction }) => (direction === 'both' ? 'either way' : 'one way'),
  transform: ({ transform }) => TRANSFORM_WORDING[transform].label.toLowerCase(),
  contrast: ({ contrast }) => (contrast ? `by ${contrast.field}` : 'no contrast'),
  time: ({ time }) => (time === null ? 'no time limit' : `${formatSeconds(time)} each`),
  threads: ({ threads }) => (threads === null ? 'all cores' : countOf(threads, 'core')),
  count: ({ count }) => `up to ${formatCount(count)}`,
  overlap: ({ overlap }) => OVERLAP_WORDING[overlap].label.toLowerCase(),
  minRows: ({ minRows }) => limit('at least', minRows, 'gene'),
  maxRows: ({ maxRows }) => limit('at most', maxRows, 'gene'),
  minColumns: ({ minColumns, contrast }) => limit('at least', minColumns, contrast ? 'pair' : 'sample'),
  maxColumns: ({ maxColumns, contrast }) => limit('at most', maxColumns, contrast ? 'pair' : 'sample'),
  permutations: ({ permutations }) => countOf(permutations, 'shuffle'),
}

/** A setting with no words of its own goes by its flag: "seed 2", "log2", "no penalty". */
function phraseOf(name: SettingName, settings: Settings): string {
  const words = flagOf(name).slice(2).replaceAll('-', ' ')
  const value = settings[name]
  if (PHRASES[name]) return PHRASES[name](settings)
  if (value === null || value === false) return `no ${words}`
  return value === true ? words : typeof value === 'object' ? `other ${words}` : `${words} ${value}`
}

/** For a run whose name is taken: the same name, with what sets its settings apart from those of the namesake. */
export function distinguished(name: string, settings: Settings, namesake: Settings): string {
  const differing = (Object.keys(settings) as SettingName[]).filter(
    (setting) => JSON.stringify(settings[setting]) !== JSON.stringify(namesake[setting]),
  )
  const phrases = [...new Set(differing.map((setting) => phraseOf(setting, settings)))]
  return [name, ...phrases.slice(0, MOST_DIFFERENCES)].join(', ')
}
