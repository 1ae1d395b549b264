import { z } from 'zod'
import type { DatasetInfo } from '../../../src-shared/dataset.ts'
import { MaxsumError } from '../../../src-shared/errors.ts'
import {
  COHORT_GROUPS,
  resolveSettings,
  settingArguments,
  type Settings,
  settingsSchema,
} from '../../../src-shared/settings.ts'
import { resolveInputs } from '../../weights/inputs.ts'
import { checksumOf } from '../keys.ts'
import { readFollowUp } from '../survival/follow-up.ts'

export const cohortRequestSchema = z.strictObject({
  kind: z.literal('cohort'),
  name: z.string(),
  /** The checksum of its matrix's file: a later test on the same file is shown in place of an earlier one. */
  file: z.string(),
  fingerprint: z.string(),
  /** Only those of `COHORT_GROUPS` and the seed count. */
  settings: settingsSchema.transform((settings) => resolveSettings(settings)),
})
export type CohortRequest = z.output<typeof cohortRequestSchema>

/** Names a dataset by what it holds, since its id changes when projects are merged. */
export function fingerprintOf({ source, reading, attachments }: DatasetInfo): string {
  const labelling = attachments.filter(({ kind }) => kind !== 'gene-sets')
  return checksumOf([source.sha256, reading.flags, labelling.map((attachment) => attachment.source.sha256)])
}

/** The settings of a test in a cohort as flags. A setting that is added later leaves them as they are. */
export function cohortArguments(settings: Settings): string[] {
  const seed = settings.seed === resolveSettings().seed ? [] : ['--seed', String(settings.seed)]
  return [...settingArguments(settings, COHORT_GROUPS, resolveSettings()), ...seed]
}

/** Genes that were only numbered have nothing to be recognised by. */
const areNumbered = ({ rowNames, symbolField }: DatasetInfo): boolean =>
  symbolField === null && rowNames.every((name, row) => name === `R${row + 1}` || name === `${row + 1}`)

export function checkApplicable({ transform }: Settings): void {
  if (transform !== 'homogeneous' && transform !== 'outlier') return
  const genes = transform === 'outlier' ? 'Extreme' : 'Steady'
  throw new MaxsumError(
    'input',
    `${genes} genes have no direction, so they cannot score another cohort: use a run of high or low genes.`,
  )
}

/** Refuses whatever the names and annotations tell against, before any cell is read. */
export function cohortRequest(source: DatasetInfo, cohort: DatasetInfo, settings: Settings): CohortRequest {
  const unnamed = [source, cohort].find(areNumbered)
  if (unnamed && source.rows !== cohort.rows) {
    throw new MaxsumError(
      'input',
      `The genes of ${unnamed.name} are only numbered, so they cannot be matched: give them names.`,
    )
  }
  resolveInputs(cohort, settings)
  if (settings.survival) readFollowUp(cohort, settings.survival)
  return { kind: 'cohort', name: cohort.name, file: cohort.source.sha256, fingerprint: fingerprintOf(cohort), settings }
}
