import { valueAt } from '../../../src-shared/annotation.ts'
import type { Annotation } from '../../../src-shared/dataset.ts'
import type { SampleEnrichment } from '../../../src-shared/run.ts'
import { medianInPlace } from '../../weights/quantile.ts'
import { adjusted, hypergeometricTail, rankSumTest } from './statistics.ts'

/** A test, and the words for a sub-matrix that passes it. */
type Test = Omit<SampleEnrichment, 'adjustedP'> & { label: string }

const SIGNIFICANT = 0.05
/** Categories that say nothing without the name of their field. */
const VAGUE =
  /^(.{1,2}|[\d\s.,+-]+|yes|true|false|pos(itive)?|neg(ative)?|high|low|none|other|unknown|present|absent)$/i

function tally(values: string[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return counts
}

function categoryTests(field: string, inside: string[], outside: string[]): Test[] {
  const count = inside.length + outside.length
  const totals = tally([...inside, ...outside])
  // One category for all, or a name for each sample, can show nothing.
  if (totals.size === 1 || totals.size === count) return []
  const hitsOf = tally(inside)
  return [...totals].map(([level, total]) => {
    const hits = hitsOf.get(level) ?? 0
    const pValue = hypergeometricTail(hits, total, inside.length, count)
    const label = VAGUE.test(level) ? `${field}: ${level}` : level
    const shares = { inside: hits / inside.length, outside: (total - hits) / outside.length }
    return { field, level, ...shares, hits, total, pValue, label }
  })
}

function numberTests(field: string, inside: number[], outside: number[]): Test[] {
  if (new Set([...inside, ...outside]).size === 1) return []
  const { pValue, isHigher } = rankSumTest(inside, outside)
  const medians = {
    inside: medianInPlace(Float64Array.from(inside)),
    outside: medianInPlace(Float64Array.from(outside)),
  }
  const label = `${isHigher ? 'high' : 'low'} ${field}`
  return [{ field, level: null, ...medians, hits: inside.length, total: inside.length + outside.length, pValue, label }]
}

function testsOf(annotation: Annotation, sides: number[][]): Test[] {
  const { name, kind } = annotation
  const isKnown = (value: string | null): value is string =>
    value !== null && (kind === 'category' || Number.isFinite(Number(value)))
  const [inside, outside] = sides.map((side) => side.map((column) => valueAt(annotation, column)).filter(isKnown))
  if (inside.length === 0 || outside.length === 0) return []
  if (kind === 'category') return categoryTests(name, inside, outside)
  return numberTests(name, inside.map(Number), outside.map(Number))
}

/** Tests every annotation on some samples against others. Each test leaves out the samples that lack its annotation. */
export function testSamples(
  annotations: Annotation[],
  inside: number[],
  outside: number[],
): { samples: SampleEnrichment[]; label: string | null } {
  const tests = adjusted(annotations.flatMap((annotation) => testsOf(annotation, [inside, outside])))
  const described = tests.map(({ label, ...test }) => ({ label, test }))
  const passed = described.filter(({ test }) => test.adjustedP < SIGNIFICANT)
  // A category names a group better than a number does, unless the number has twice its evidence on a log scale.
  const best =
    passed.find(({ test }) => test.level !== null && test.adjustedP ** 2 <= passed[0].test.adjustedP) ?? passed.at(0)
  return { samples: described.map(({ test }) => test), label: best?.label ?? null }
}
