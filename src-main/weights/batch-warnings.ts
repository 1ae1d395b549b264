import { coded } from '../../src-shared/annotation.ts'
import type { Annotation, Labels } from '../../src-shared/dataset.ts'
import { countOf, formatPercent } from '../../src-shared/format.ts'
import { firstIndices } from '../../src-shared/matrix.ts'
import type { SampleChoice } from '../../src-shared/sample-choice.ts'
import { listOf, quote } from '../formats/context.ts'
import { createBatchRemoval } from './batches.ts'
import { batchAnnotation, chooseSamples } from './choose-samples.ts'
import { moments } from './moments.ts'

/** The share of an annotation's variance, beyond chance, that batches must explain to be called confounded with it. */
const CONFOUNDED = 0.25
const SMALLEST_CATEGORY = 2
/** With more, an annotation names samples or patients and not groups. */
const MOST_CATEGORIES = 50

/** The share of the variance of `values` that lies between batches; 0 unless that is well beyond what chance gives. */
function shareRemoved(values: Float64Array, batches: number[]): number {
  const present = batches.filter((_, at) => !Number.isNaN(values[at]))
  const adjusted = values.slice()
  createBatchRemoval(batches)(adjusted)
  const kept = moments(adjusted).variance / moments(values).variance
  const spare = present.length - new Set(present).size
  return 1 - (kept * (present.length - 1)) / spare >= CONFOUNDED ? 1 - kept : 0
}

/** What of an annotation is most tied to the batches: the number itself, or one of its categories. */
function mostConfounded(annotation: Annotation, samples: number[], batches: number[]): [string, number] {
  const { name, kind, levels, codes } = coded(annotation)
  const chosen = Float64Array.from(samples, (column) => codes[column])
  if (kind === 'number') return [`the variation in ${quote(name)}`, shareRemoved(chosen, batches)]
  if (levels.length > MOST_CATEGORIES) return ['', 0]
  const shares = levels.map((level, code): [string, number] => {
    const marks = chosen.map((each) => (each < 0 ? NaN : Number(each === code)))
    const isGroup = marks.filter((mark) => mark === 1).length >= SMALLEST_CATEGORY
    return [`what sets ${quote(level)} apart`, isGroup ? shareRemoved(marks, batches) : 0]
  })
  return shares.reduce((most, each) => (each[1] > most[1] + 1e-9 ? each : most), ['', 0])
}

function confoundingWarnings(labels: Labels, batch: Annotation, samples: number[], batches: number[]): string[] {
  const confounded = labels.columnAnnotations
    .filter(({ name }) => name !== batch.name)
    .map((annotation) => [annotation.name, ...mostConfounded(annotation, samples, batches)] as const)
    .filter(([, , share]) => share > 0)
    .sort((a, b) => b[2] - a[2])
  if (confounded.length === 0) return []
  const [[name, what, share], ...others] = confounded
  const loss = share > 1 - 1e-9 ? 'all' : share > 0.99 ? 'nearly all' : `about ${formatPercent(share)}`
  const more = others.length > 0 ? ` It is also confounded with ${listOf(others.map(([other]) => other))}.` : ''
  return [`${quote(batch.name)} is confounded with ${quote(name)}: removing it also removes ${loss} of ${what}.${more}`]
}

/** What a user should know before batches are removed. */
export function batchWarnings(labels: Labels, choice: SampleChoice): string[] {
  const { samples: chosen, batches, unassigned } = chooseSamples(labels, choice)
  const batch = batchAnnotation(labels, choice)
  if (!batch || !batches) return []
  const samples = chosen ?? firstIndices(batches.length)
  const field = quote(batch.name)
  const namesOf = (columns: number[]): string => listOf(columns.map((column) => labels.columnNames[column]))
  const sizes: number[] = []
  for (const number of batches) sizes[number] = (sizes[number] ?? 0) + 1
  const alone = samples.filter((_, at) => sizes[batches[at]] === 1)
  const warnings = [
    unassigned.length > 0 &&
      `Left out ${countOf(unassigned.length, 'sample')} with no ${field}: ${namesOf(unassigned)}.`,
    sizes.length === 1 && `All these samples have the same ${field}, so adjusting for it changes nothing.`,
    alone.length > 0 && `A sample that is alone in its ${field} becomes average in every gene: ${namesOf(alone)}.`,
  ].filter((warning) => warning !== false)
  return [...confoundingWarnings(labels, batch, samples, batches), ...warnings]
}
