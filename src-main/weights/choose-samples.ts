import type { Inputs } from '../../src-shared/analysis.ts'
import { valuesOf } from '../../src-shared/annotation.ts'
import type { Annotation, Labels } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { countOf, formatCount } from '../../src-shared/format.ts'
import { firstIndices } from '../../src-shared/matrix.ts'
import { describeSampleChoice, type SampleChoice } from '../../src-shared/sample-choice.ts'
import { listOf, quote } from '../formats/context.ts'
import { annotationNamed, findName, levelsNamed } from './named-annotation.ts'

export interface ChosenSamples extends Pick<Inputs, 'samples' | 'batches'> {
  /** Columns that were wanted, but are in no batch and so cannot be adjusted. */
  unassigned: number[]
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

export function batchAnnotation(labels: Labels, { adjust }: SampleChoice): Annotation | null {
  return adjust === null ? null : annotationNamed(labels, adjust, 'to adjust for')
}

function numbered({ name }: Annotation, levels: (string | null)[]): number[] {
  const numbers = new Map([...new Set(levels)].map((level, at) => [level, at]))
  if (2 * numbers.size > levels.length + 1) {
    refuse(
      `${quote(name)} has ${countOf(numbers.size, 'value')} among ${countOf(levels.length, 'sample')}, so adjusting ` +
        'for it would erase most of their differences: choose an annotation that names batches.',
    )
  }
  return levels.map((level) => numbers.get(level) ?? 0)
}

export function chooseSamples(labels: Labels, choice: SampleChoice): ChosenSamples {
  const all = labels.columnNames.length
  const filters = [
    ...choice.where.map((condition) => meets(labels, condition)),
    ...(choice.inside ? [isAmong(labels, choice.inside.samples)] : []),
    ...(choice.excludeSamples.length > 0 ? [isNotNamed(labels, choice.excludeSamples)] : []),
  ]
  const batch = batchAnnotation(labels, choice)
  if (filters.length === 0 && !batch) return { samples: null, unassigned: [] }
  const wanted = firstIndices(all).filter((column) => filters.every((passes) => passes(column)))
  const levels = batch ? valuesOf(batch) : []
  const samples = wanted.filter((column) => levels[column] !== null)
  if (samples.length < FEWEST_SAMPLES) {
    const left = samples.length === 0 ? 'No sample is' : `Only ${countOf(samples.length, 'sample')} is`
    refuse(`${left} left ${describeSampleChoice(choice).join(', ')}: choose more samples.`)
  }
  const chosenLevels = samples.map((column) => levels[column])
  return {
    samples: samples.length < all ? samples : null,
    batches: batch ? numbered(batch, chosenLevels) : undefined,
    unassigned: wanted.filter((column) => levels[column] === null),
  }
}
