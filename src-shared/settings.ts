import { z } from 'zod'
import { SCALES } from './discovery.ts'
import { survivalFieldsSchema } from './assessments/survival.ts'
import { MaxsumError } from './errors.ts'
import { aContrast, aNumber, aShareOrAuto, aWhole, type FlagSyntax } from './flag-syntax.ts'
import { sampleChoiceSchema } from './sample-choice.ts'
import { aCondition, aFollowUp, aName, aSubgroup, someSamples } from './sample-flags.ts'

export const TRANSFORMS = ['rank', 'zscore', 'none', 'homogeneous', 'outlier'] as const
export const DIRECTIONS = ['high', 'low', 'both'] as const
export const SOLVERS = ['auto', 'cpgc', 'cp-lns', 'milp'] as const
export const OVERLAPS = ['disjoint', 'cover', 'new-rows', 'new-columns', 'penalty'] as const
export const COLLAPSES = ['none', 'mean', 'sum', 'max', 'most-variable'] as const
export const SCALE_CHOICES = ['auto', ...SCALES] as const

export type Transform = (typeof TRANSFORMS)[number]
export type SolverName = (typeof SOLVERS)[number]
export type Overlap = (typeof OVERLAPS)[number]

export const DEFAULT_THETA = 0.65
/** A gene that is mostly 0 scores only if it is detected in about 2θ − 1 of a group: 30% at the default, 10% here. */
export const SPARSE_THETA = 0.55
const DEFAULT_THRESHOLDS = { zscore: 0.5, none: 0, homogeneous: -0.5, outlier: 2 }
const DEFAULT_CONTRAST_THRESHOLD = 1

/** The time limit of `cpgc`, `cp-lns` and `milp` when none is given: their proofs can take years. */
export const PAPER_SOLVER_SECONDS = 60
export const MOST_PERMUTATIONS = 100_000

/** A command takes whole groups, and its help lists them under these headings. */
export const SETTING_GROUPS = {
  preparation: 'Preparation',
  weights: 'Weights',
  limits: 'Size limits',
  search: 'Search',
  discovery: 'Discovery',
  run: 'Run',
  tests: 'Tests',
} as const
export type SettingGroup = keyof typeof SETTING_GROUPS
export const MINING_GROUPS = ['preparation', 'weights', 'limits', 'search', 'run', 'tests'] as const
export const DISCOVERY_GROUPS = ['preparation', 'discovery', 'run', 'tests'] as const
/** Those of a second cohort. */
export const COHORT_GROUPS = ['preparation', 'discovery', 'tests'] as const

export interface Declaration<Schema extends z.ZodType = z.ZodType> {
  /** Validates the setting wherever it comes from, and holds its default. */
  schema: Schema
  help: string
  /** Left out for a switch. */
  value?: FlagSyntax<NonNullable<z.output<Schema>>> | { placeholder: string; choices: readonly string[] }
  /** The repeat command spells it out even at its default. */
  alwaysRepeated?: true
}

function setting<Group extends SettingGroup, Schema extends z.ZodType>(
  group: Group,
  declaration: Declaration<Schema>,
): Declaration<Schema> & { group: Group } {
  return { group, ...declaration }
}

const optionalCount = z.int().min(1).nullable().default(null)
const share = z.number().min(0).max(1)
const isOff = z.boolean().default(false)

/**
 * Every setting, declared once. Its flag (`topVariable` is `--top-variable`), default, validation, storage, JSON field
 * and place in the repeat command all follow from this. Stored runs lack a newer setting, so its default changes nothing.
 */
export const SETTINGS = {
  where: setting('preparation', {
    schema: sampleChoiceSchema.shape.where,
    value: aCondition,
    help: 'use only the samples with one of these values of an annotation (may be repeated)',
  }),
  inside: setting('preparation', {
    schema: sampleChoiceSchema.shape.inside,
    value: aSubgroup,
    help: 'use only the samples with these numbers, under this name',
  }),
  excludeSamples: setting('preparation', {
    schema: sampleChoiceSchema.shape.excludeSamples,
    value: someSamples,
    help: 'leave these samples out',
  }),
  collapse: setting('preparation', {
    schema: z.enum(COLLAPSES).default('none'),
    value: { placeholder: 'rule', choices: COLLAPSES },
    help: 'merge rows that share a name',
  }),
  cpm: setting('preparation', { schema: isOff, help: 'scale each sample to counts per million' }),
  log2: setting('preparation', { schema: isOff, help: 'take log2(1 + x)' }),
  adjust: setting('preparation', {
    schema: sampleChoiceSchema.shape.adjust,
    value: aName('field'),
    help: 'remove each gene’s differences between the batches that this annotation names',
  }),
  topVariable: setting('preparation', {
    schema: optionalCount,
    value: aWhole('n'),
    help: 'keep the n most variable genes',
  }),

  scale: setting('discovery', {
    schema: z.enum(SCALE_CHOICES).default('auto'),
    value: { placeholder: 'kind', choices: SCALE_CHOICES },
    help: 'use the values as-is, take their log, or treat them as counts; chosen from the values unless told',
  }),

  direction: setting('weights', {
    schema: z.enum(DIRECTIONS).default('high'),
    value: { placeholder: 'way', choices: DIRECTIONS },
    help: 'the values to look for; high unless told',
  }),
  transform: setting('weights', {
    schema: z.enum(TRANSFORMS).optional(),
    value: { placeholder: 'name', choices: TRANSFORMS },
    help: 'how values become scores; rank unless told',
    alwaysRepeated: true,
  }),
  theta: setting('weights', {
    schema: z
      .union([share, z.literal('auto')], { error: 'expected a number from 0 to 1, or auto' })
      .nullable()
      .default(null),
    value: aShareOrAuto,
    help: `the threshold as a share of ranks (${DEFAULT_THETA} unless told), or auto`,
    alwaysRepeated: true,
  }),
  threshold: setting('weights', {
    schema: z.number().nullable().default(null),
    value: aNumber('t'),
    help: 'the number subtracted from each score',
  }),
  quantile: setting('weights', {
    schema: share.nullable().default(null),
    value: aNumber('q'),
    help: 'the threshold as a quantile of all scores',
  }),
  contrast: setting('weights', {
    schema: z.strictObject({ field: z.string(), a: z.string(), b: z.string() }).nullable().default(null),
    value: aContrast,
    help: 'mine the differences between two groups of samples',
  }),

  solver: setting('search', {
    schema: z.enum(SOLVERS).default('auto'),
    value: { placeholder: 'name', choices: SOLVERS },
    help: 'auto unless told',
  }),
  time: setting('search', {
    schema: z.number().positive().nullable().default(null),
    value: aNumber('seconds'),
    help: `search each sub-matrix until it is proved or this time has passed; without it auto stops once it stalls, and the others after ${PAPER_SOLVER_SECONDS} s`,
  }),
  threads: setting('run', {
    schema: z.int().min(1).max(256).nullable().default(null),
    value: aWhole('n'),
    help: 'every core unless told',
  }),
  seed: setting('run', { schema: z.int().min(0).default(1), value: aWhole('n'), help: '1 unless told' }),
  count: setting('run', {
    schema: z.int().min(1).max(1000).default(1),
    value: aWhole('k'),
    help: 'how many sub-matrices to mine in turn; 1 unless told',
  }),
  overlap: setting('search', {
    schema: z.enum(OVERLAPS).default('disjoint'),
    value: { placeholder: 'rule', choices: OVERLAPS },
    help: 'what later sub-matrices may share; disjoint unless told',
  }),
  penalty: setting('search', {
    schema: z.number().positive().nullable().default(null),
    value: aNumber('p'),
    help: 'what --overlap penalty subtracts in rows and columns already used',
  }),

  minRows: setting('limits', { schema: optionalCount, value: aWhole('n'), help: 'at least n genes' }),
  maxRows: setting('limits', { schema: optionalCount, value: aWhole('n'), help: 'at most n genes' }),
  minColumns: setting('limits', { schema: optionalCount, value: aWhole('n'), help: 'at least n samples' }),
  maxColumns: setting('limits', { schema: optionalCount, value: aWhole('n'), help: 'at most n samples' }),
  geneCost: setting('limits', {
    schema: z.number().min(0).max(1e15).nullable().default(null),
    value: aNumber('c'),
    help: 'subtract c from the value for each chosen gene, which keeps only the genes that add more',
  }),

  permutations: setting('search', {
    schema: z.int().min(0).max(MOST_PERMUTATIONS).default(0),
    value: aWhole('n'),
    help: 'test each sub-matrix against n shuffles of the data',
  }),
  go: setting('search', { schema: isOff, help: 'test human genes against the built-in Gene Ontology' }),
  survival: setting('tests', {
    schema: survivalFieldsSchema.nullable().default(null),
    value: aFollowUp,
    help: 'compare survival inside and outside, by these two annotations; EVENT=VALUE says which value is the event',
  }),
}

type Declared = typeof SETTINGS
export type SettingName = keyof Declared
type NameIn<Group> = { [Name in SettingName]: Declared[Name]['group'] extends Group ? Name : never }[SettingName]

export const settingsSchema = z.strictObject(
  Object.fromEntries(Object.entries(SETTINGS).map(([name, { schema }]) => [name, schema])) as {
    [Name in SettingName]: Declared[Name]['schema']
  },
)

export type SettingsInput = z.input<typeof settingsSchema>
/** Complete settings: exactly one of `theta`, `threshold` and `quantile` is not null. */
export type Settings = z.output<typeof settingsSchema> & { transform: Transform }
export type Preparation = Pick<Settings, NameIn<'preparation'>>

/** The settings of some groups, in the order of their declarations. */
export function declarationsIn(groups: readonly SettingGroup[]): [SettingName, Declaration][] {
  const all = Object.entries(SETTINGS) as [SettingName, Declaration & { group: SettingGroup }][]
  return all.filter(([, { group }]) => groups.includes(group))
}

export function preparationOf(settings: Preparation): Preparation {
  const names = declarationsIn(['preparation']).map(([name]) => name as keyof Preparation)
  return Object.fromEntries(names.map((name) => [name, settings[name]])) as Preparation
}

/** Whether any preparation is asked for. */
export function asksPreparation(settings: Preparation): boolean {
  return JSON.stringify(preparationOf(settings)) !== JSON.stringify(preparationOf(resolveSettings()))
}

export function flagOf(field: string): string {
  return `--${field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
}

export const NO_SURVIVAL_IN_CONTRAST =
  'A contrast chooses pairs and not a set of samples, so it has no survival to test: look for high or low genes instead.'

function refuse(message: string): never {
  throw new MaxsumError('usage', message)
}

function checkAgreement(settings: Settings): void {
  const { theta, threshold, quantile, transform, contrast } = settings
  if ([theta, threshold, quantile].filter((value) => value !== null).length > 1) {
    refuse('Give only one of --theta, --threshold and --quantile.')
  }
  if (typeof theta === 'number' && transform !== 'rank') {
    refuse(`--theta is a share of ranks: with --transform ${transform}, use --threshold, --quantile or --theta auto.`)
  }
  if (settings.direction === 'both' && !contrast) {
    refuse('--direction both needs --contrast; for values that are extreme either way, use --transform outlier.')
  }
  if (contrast && contrast.a === contrast.b) refuse('--contrast needs two different groups.')
  if (contrast && contrast.field.toLowerCase() === settings.adjust?.toLowerCase()) {
    refuse(`Adjusting for ${settings.adjust} would remove the very differences that the contrast looks for.`)
  }
  if (contrast && settings.survival) refuse(NO_SURVIVAL_IN_CONTRAST)
  if (settings.penalty !== null && settings.overlap !== 'penalty') refuse('--penalty needs --overlap penalty.')
  for (const side of ['Rows', 'Columns'] as const) {
    const [least, most] = [settings[`min${side}`], settings[`max${side}`]]
    if (least !== null && most !== null && least > most) {
      refuse(`${flagOf(`min${side}`)} ${least} is above ${flagOf(`max${side}`)} ${most}: lower one or raise the other.`)
    }
  }
}

/** Validates settings and fills in every default. */
export function resolveSettings(input: SettingsInput = {}): Settings {
  const parsed = settingsSchema.safeParse(input)
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues
    refuse(`${path.length > 0 ? flagOf(String(path[0])) : 'A setting'} is not valid (${message}).`)
  }
  const settings = { ...parsed.data, transform: parsed.data.transform ?? (parsed.data.contrast ? 'zscore' : 'rank') }
  checkAgreement(settings)
  if (settings.theta !== null || settings.threshold !== null || settings.quantile !== null) return settings
  if (settings.contrast) return { ...settings, threshold: DEFAULT_CONTRAST_THRESHOLD }
  if (settings.transform === 'rank') return { ...settings, theta: DEFAULT_THETA }
  return { ...settings, threshold: DEFAULT_THRESHOLDS[settings.transform] }
}

/** A run's settings with the threshold that they came to, so that no sweep or quantile is needed again. */
export function withThreshold<Given extends Settings>(settings: Given, { threshold }: { threshold: number }): Given {
  return { ...settings, theta: null, quantile: null, threshold }
}

/** The flags that give these settings of these groups: those that are not defaults, and those always spelt out. */
export function settingArguments(settings: Settings, groups: readonly SettingGroup[], defaults: Settings): string[] {
  return declarationsIn(groups).flatMap(([name, { value: syntax, alwaysRepeated }]) => {
    const value = settings[name]
    if (value === null || (!alwaysRepeated && JSON.stringify(value) === JSON.stringify(defaults[name]))) return []
    if (!syntax) return [flagOf(name)]
    return ['format' in syntax ? syntax.format(value) : String(value)].flat().flatMap((text) => [flagOf(name), text])
  })
}
