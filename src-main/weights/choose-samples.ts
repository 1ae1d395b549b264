import { valuesOf } from '../../src-shared/annotation.ts'
import type { Labels } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { countOf, formatCount } from '../../src-shared/format.ts'
import { firstIndices } from '../../src-shared/matrix.ts'
import { describeSampleChoice, type SampleChoice } from '../../src-shared/sample-choice.ts'
import { listOf, quote } from '../formats/context.ts'
import { assignBatches } from './batches.ts'
import { annotationNamed, findName, levelsNamed } from './named-annotation.ts'

/** What a choice came to on a dataset. An analysis keeps it, so that a new sample sheet cannot change its answer. */
export interface ChosenSamples {
  /** Columns of the dataset, rising; null for all. */
  samples: number[] | null
  /** The batch of each chosen sample, numbered from 0; null without `adjust`. */
  batches: number[] | null
  warnings: string[]
}

type Filter = (column: number) => boolean

const FEWEST_SAMPLES = 2

function refuse(message: string): never {
  throw new MaxsumError('input', message)
}

function meets(labels: Labels, { field, values }: SampleChoice['where'][number]): Filter {
  const annotation = annotationNamed(labels, field, 'to choose by')
  const wanted = new Set<string | null>(levelsNamed(annotation, values))
  const cells = valuesOf(annotation)
  return (column) => wanted.has(cells[column])
}

function isAmong({ columnNames }: Labels, numbers: number[]): Filter {
  const stray = numbers.find((number) => number > columnNames.length)
  if (stray)
    refuse(
      `There is no sample number ${formatCount(stray)} (--inside), as the file has ${formatCount(columnNames.length)}.`,
    )
  const wanted = new Set(numbers)
  return (column) => wanted.has(column + 1)
}

function isNotNamed({ columnNames }: Labels, names: string[]): Filter {
  const present = new Set(columnNames)
  const found = names.map((name) => (present.has(name) ? name : findName(columnNames, name)))
  const unknown = names.filter((_, at) => found[at] === undefined)
  if (unknown.length > 0) {
    refuse(
      `No sample is called ${listOf(unknown)}: name those to leave out as the matrix does, such as ${quote(columnNames[0])}.`,
    )
  }
  const unwanted = new Set(found)
  return (column) => !unwanted.has(columnNames[column])
}

export function chooseSamples(labels: Labels, choice: SampleChoice): ChosenSamples {
  const { columnNames } = labels
  const filters = [
    ...choice.where.map((condition) => meets(labels, condition)),
    ...(choice.inside ? [isAmong(labels, choice.inside.samples)] : []),
    ...(choice.excludeSamples.length > 0 ? [isNotNamed(labels, choice.excludeSamples)] : []),
  ]
  if (filters.length === 0 && choice.adjust === null) return { samples: null, batches: null, warnings: [] }
  const wanted = firstIndices(columnNames.length).filter((column) => filters.every((passes) => passes(column)))
  const batch = choice.adjust === null ? null : annotationNamed(labels, choice.adjust, 'to adjust for')
  const adjusted = batch && assignBatches(labels, batch, wanted)
  const samples = adjusted?.samples ?? wanted
  if (samples.length < FEWEST_SAMPLES) {
    const left = samples.length === 0 ? 'No sample is' : `Only ${countOf(samples.length, 'sample')} is`
    refuse(`${left} left ${describeSampleChoice(choice).join(', ')}: choose more samples.`)
  }
  return {
    samples: samples.length < columnNames.length ? samples : null,
    batches: adjusted?.batches ?? null,
    warnings: adjusted?.warnings ?? [],
  }
}
