import { coded, valuesOf } from '../../src-shared/annotation.ts'
import type { Annotation, Labels } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { countOf, formatPercent } from '../../src-shared/format.ts'
import { listOf, quote } from '../formats/context.ts'
import { moments } from './moments.ts'

/** The share of an annotation's variance, beyond chance, that batches must explain to be called confounded with it. */
const CONFOUNDED = 0.25
const SMALLEST_CATEGORY = 2
/** With more, an annotation names samples or patients and not groups. */
const MOST_CATEGORIES = 50

/**
 * Moves each batch of a row to the mean of the batches' means, in place. That is what limma's `removeBatchEffect`
 * computes, since its sum-to-zero contrasts weigh all batches alike. Missing cells stay missing.
 */
export function createBatchRemoval(batches: readonly number[]): (values: Float64Array) => void {
  const count = batches.reduce((most, batch) => Math.max(most, batch), 0) + 1
  const [origins, sums, sizes] = [0, 1, 2].map(() => new Float64Array(count))
  return (values) => {
    sums.fill(0)
    sizes.fill(0)
    // Summed from each batch's first value, so that rounding leaves no differences in a gene that had none within batches.
    for (let at = 0; at < values.length; at++) {
      if (Number.isNaN(values[at])) continue
      if (sizes[batches[at]]++ === 0) origins[batches[at]] = values[at]
      sums[batches[at]] += values[at] - origins[batches[at]]
    }
    let [total, present] = [0, 0]
    for (let batch = 0; batch < count; batch++) {
      if (sizes[batch] === 0) continue
      origins[batch] += sums[batch] / sizes[batch]
      total += origins[batch]
      present++
    }
    for (let at = 0; at < values.length; at++) values[at] = values[at] - origins[batches[at]] + total / present
  }
}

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

/** Numbers the batches of the `wanted` samples. One that is in no batch cannot be adjusted, and is left out. */
export function assignBatches(
  labels: Labels,
  batch: Annotation,
  wanted: number[],
): { samples: number[]; batches: number[]; warnings: string[] } {
  const cells = valuesOf(batch)
  const field = quote(batch.name)
  const namesOf = (columns: number[]): string => listOf(columns.map((column) => labels.columnNames[column]))
  const unassigned = wanted.filter((column) => cells[column] === null)
  const samples = wanted.filter((column) => cells[column] !== null)
  const numbers = new Map([...new Set(samples.map((column) => cells[column]))].map((level, at) => [level, at]))
  const batches = samples.map((column) => numbers.get(cells[column]) ?? 0)
  const sizes = new Int32Array(numbers.size)
  for (const number of batches) sizes[number]++
  const alone = samples.filter((_, at) => sizes[batches[at]] === 1)
  if (samples.length > 1 && 2 * numbers.size > samples.length + 1) {
    throw new MaxsumError(
      'input',
      `${field} has ${countOf(numbers.size, 'value')} among ${countOf(samples.length, 'sample')}, so adjusting for it ` +
        'would erase most of their differences: choose an annotation that names batches.',
    )
  }
  const warnings = [
    unassigned.length > 0 &&
      `Left out ${countOf(unassigned.length, 'sample')} with no ${field}: ${namesOf(unassigned)}.`,
    numbers.size === 1 && `All these samples have the same ${field}, so adjusting for it changes nothing.`,
    alone.length > 0 && `A sample that is alone in its ${field} becomes average in every gene: ${namesOf(alone)}.`,
  ].filter((warning) => warning !== false)
  return { samples, batches, warnings: [...warnings, ...confoundingWarnings(labels, batch, samples, batches)] }
}
