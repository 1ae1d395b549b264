import { lengthOf } from '../../src-shared/annotation.ts'
import type { Annotation, DatasetInfo } from '../../src-shared/dataset.ts'
import { toFault } from '../../src-shared/errors.ts'
import { suggestedSettings } from '../../src-shared/reading.ts'
import { preparationOf, resolveSettings, type Settings, type Transform } from '../../src-shared/settings.ts'
import { levelsOf } from '../dataset/annotations.ts'

/** The question in plain words. Each stands for a transform, a direction and perhaps a contrast. */
export type Goal = 'high' | 'low' | 'steady' | 'extreme' | 'contrast'
type Threshold = Pick<Settings, 'theta' | 'threshold' | 'quantile'>

const DEFAULT_COUNT = 3
export const NO_THRESHOLD: Threshold = { theta: null, threshold: null, quantile: null }

/** A generated dataset holds weights already, and one planted block. */
export function defaultSettings({ truth, reading }: DatasetInfo): Settings {
  if (truth) return resolveSettings({ transform: 'none' })
  return resolveSettings({ count: DEFAULT_COUNT, go: true, ...suggestedSettings(reading) })
}

export function goalOf({ contrast, transform, direction }: Settings): Goal {
  if (contrast) return 'contrast'
  if (transform === 'homogeneous') return 'steady'
  if (transform === 'outlier') return 'extreme'
  return direction === 'low' ? 'low' : 'high'
}

export function defaultThreshold({ transform, contrast }: Settings): Threshold {
  const { theta, threshold, quantile } = resolveSettings({ transform, contrast })
  return { theta, threshold, quantile }
}

/** Another transform puts the scores on another scale, so the threshold starts afresh. */
export function withTransform(settings: Settings, transform: Transform): Settings {
  return { ...settings, transform, ...defaultThreshold({ ...settings, transform }) }
}

/** The annotations that split the samples into groups. One with a value of its own for each sample does not. */
export function groupingFields({ columnAnnotations }: DatasetInfo): Annotation[] {
  return columnAnnotations.filter((annotation) => {
    const levels = levelsOf(annotation, 10)
    if (annotation.kind === 'number' && levels.length > 10) return false
    return levels.length >= 2 && (levels[0][1] > 1 || lengthOf(annotation) === 2)
  })
}

/** The two largest groups of a field. */
export function contrastOn(field: Annotation): NonNullable<Settings['contrast']> {
  const [[a], [b]] = levelsOf(field)
  return { field: field.name, a, b }
}

/** Null where the dataset has no groups to contrast. */
export function withGoal(settings: Settings, goal: Goal, dataset: DatasetInfo): Settings | null {
  const plain: Settings = { ...settings, contrast: null, direction: goal === 'low' ? 'low' : 'high' }
  if (goal === 'steady') return withTransform(plain, 'homogeneous')
  if (goal === 'extreme') return withTransform(plain, 'outlier')
  if (goal === 'contrast') {
    const field = groupingFields(dataset).at(0)
    return field ? withTransform({ ...plain, contrast: contrastOn(field) }, 'zscore') : null
  }
  const keepsScale = ['high', 'low'].includes(goalOf(settings))
  return keepsScale ? plain : withTransform(plain, defaultSettings(dataset).transform)
}

/** All that decides the scores, and nothing else: what the histogram and the sweep depend on. */
export function scoringOf(settings: Settings): Partial<Settings> {
  const { direction, transform, contrast } = settings
  return { ...preparationOf(settings), direction, transform, contrast }
}

/** Ranks take their threshold as a share, which means the same for any number of samples. */
export function usesTheta({ transform, contrast }: Settings): boolean {
  return transform === 'rank' && !contrast
}

/** Why the settings cannot run, in the words of the form. */
export function problemWith(settings: Settings): string | null {
  const { minRows, maxRows, minColumns, maxColumns } = settings
  const unticked = settings.where.find(({ values }) => values.length === 0)
  if (unticked) return `No value of ${unticked.field} is ticked: tick one, or use all samples.`
  if ((minRows ?? 0) > (maxRows ?? Infinity))
    return '“Fewest genes” is above “Most genes”: lower one or raise the other.'
  if ((minColumns ?? 0) > (maxColumns ?? Infinity)) {
    const columns = settings.contrast ? 'pairs' : 'samples'
    return `“Fewest ${columns}” is above “Most ${columns}”: lower one or raise the other.`
  }
  try {
    resolveSettings(settings)
    return null
  } catch (error) {
    return toFault(error).message
  }
}
