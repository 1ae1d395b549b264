import { describeScaling } from '../../src-shared/discovery.ts'
import { DISCOVERY_QUESTION } from '../../src-shared/findings/subgroup.ts'
import { capitalised, countOf, formatCount, formatNumber, formatSeconds } from '../../src-shared/format.ts'
import type { Run, Weighting } from '../../src-shared/run.ts'
import { describeSampleChoice } from '../../src-shared/sample-choice.ts'
import type { Preparation, Settings } from '../../src-shared/settings.ts'
import {
  COLLAPSE_WORDING,
  describeQuestion,
  describeThreshold,
  OVERLAP_WORDING,
  SOLVER_WORDING,
  TRANSFORM_WORDING,
} from '../../src-shared/wording.ts'

export function describePreparation({ collapse, cpm, log2, topVariable }: Preparation): string {
  const steps = [
    collapse !== 'none' && `repeated names: ${COLLAPSE_WORDING[collapse].label.toLowerCase()}`,
    cpm && 'counts per million',
    log2 && 'logarithm',
    topVariable !== null && `the ${countOf(topVariable, 'most variable gene')}`,
  ]
  return capitalised(steps.filter(Boolean).join(', ')) || 'None chosen'
}

function describeLimit(least: number | null, most: number | null): string {
  if (least !== null && most !== null) return `${formatCount(least)} to ${formatCount(most)}`
  if (most !== null) return `At most ${formatCount(most)}`
  return least === null ? 'Any number' : `At least ${formatCount(least)}`
}

/** Every setting of a run, by name. */
export function settingFacts(settings: Settings, weighting: Weighting | null): [string, string][] {
  const { transform, overlap, solver, time, threads, seed, permutations, contrast } = settings
  const penalty = weighting?.penalty ?? settings.penalty
  return [
    ['Question', describeQuestion(settings)],
    ['Samples used', capitalised(describeSampleChoice(settings).join(', ')) || 'All'],
    ['Preparation', describePreparation(settings)],
    ['Scores', TRANSFORM_WORDING[transform].label],
    ['Threshold', describeThreshold(settings, weighting).replace(/^threshold (θ = )?/, '')],
    ['Sub-matrices', formatCount(settings.count)],
    ['Overlap', `${OVERLAP_WORDING[overlap].label}${penalty === null ? '' : ` (penalty ${formatNumber(penalty)})`}`],
    ['Genes', describeLimit(settings.minRows, settings.maxRows)],
    [contrast ? 'Pairs' : 'Samples', describeLimit(settings.minColumns, settings.maxColumns)],
    ['Gene cost', settings.geneCost ? formatNumber(settings.geneCost) : 'None'],
    ['Solver', SOLVER_WORDING[solver].label],
    ['Time limit', time === null ? 'None' : `${formatSeconds(time)} for each sub-matrix`],
    ['Cores', threads === null ? 'All' : formatCount(threads)],
    ['Seed', String(seed)],
    ['Shuffles', permutations > 0 ? formatCount(permutations) : 'None'],
  ]
}

/** The same for a discovery. */
export function discoveryFacts({ settings, scaling }: Run): [string, string][] {
  const common = new Map(settingFacts(settings, null))
  const shared = (...names: string[]): [string, string][] => names.map((name) => [name, common.get(name) ?? ''])
  return [
    ['Question', DISCOVERY_QUESTION],
    ...shared('Samples used', 'Preparation'),
    ['Scale', scaling ? describeScaling(scaling) : 'Not yet chosen'],
    ['Subgroups', `At most ${formatCount(settings.count)}`],
    ...shared('Cores', 'Seed'),
  ]
}
