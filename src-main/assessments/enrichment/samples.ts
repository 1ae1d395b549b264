import { valueAt } from '../../../src-shared/annotation.ts'
import type { Annotation } from '../../../src-shared/dataset.ts'
import { asTested, entangledFields, matchingTechnicalFields } from '../../../src-shared/findings/confounding.ts'
import { labelOf, matchOf } from '../../../src-shared/findings/naming.ts'
import type { Enrichment, Participation, SampleEnrichment } from '../../../src-shared/run.ts'
import type { Settings } from '../../../src-shared/settings.ts'
import { medianInPlace } from '../../weights/quantile.ts'
import { adjusted, hypergeometricTail, rankSumTest } from './statistics.ts'

type Test = Omit<SampleEnrichment, 'adjustedP'>
type SampleTests = Pick<Enrichment, 'samples' | 'label' | 'confoundedWith'>

/** Samples of a sub-matrix, and those that they are compared with. */
interface Split {
  inside: number[]
  outside: number[]
  group?: string
}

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
    const shares = { inside: hits / inside.length, outside: (total - hits) / outside.length }
    return { field, level, ...shares, hits, total, pValue }
  })
}

function numberTests(field: string, inside: number[], outside: number[]): Test[] {
  if (new Set([...inside, ...outside]).size === 1) return []
  const { pValue, isHigher } = rankSumTest(inside, outside)
  const medians = {
    inside: medianInPlace(Float64Array.from(inside)),
    outside: medianInPlace(Float64Array.from(outside)),
  }
  return [
    { field, level: null, ...medians, hits: inside.length, total: inside.length + outside.length, pValue, isHigher },
  ]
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

/** `suspects` are the technical fields that are already known to confound. */
function testSplits(annotations: Annotation[], splits: Split[], suspects: string[] = []): SampleTests {
  const fields = annotations.map(asTested)
  const samples = adjusted(
    splits.flatMap(({ inside, outside, group }) =>
      fields.flatMap((field) => testsOf(field, [inside, outside])).map((test) => (group ? { ...test, group } : test)),
    ),
  )
  const match = matchOf(samples)
  const named = fields.find(({ name }) => name === match?.field)
  const entangled = splits.flatMap(({ inside, outside, group }) => {
    const having = (is: (value: string | null) => boolean): number[] =>
      [...inside, ...outside].filter((column) => is(named ? valueAt(named, column) : null))
    const byLabel = (match && match.group === group ? match.parts : []).flatMap(({ level }) =>
      entangledFields(
        fields,
        having((value) => value === level),
        having((value) => value !== level && value !== null),
      ),
    )
    return [...entangledFields(fields, inside, outside), ...byLabel]
  })
  const confoundedWith = [...new Set([...suspects, ...matchingTechnicalFields(samples), ...entangled])]
  return { samples, label: match && labelOf(match), confoundedWith }
}

/** Tests every annotation on some samples against others. Each test leaves out the samples that lack its annotation. */
export function testSamples(annotations: Annotation[], inside: number[], outside: number[]): SampleTests {
  return testSplits(annotations, [{ inside, outside }])
}

/**
 * In a contrast, the samples in a chosen pair are tested against the rest of their own group. With the groups pooled,
 * any annotation that differs between them would seem to describe the sub-matrix.
 */
export function testWithinGroups(
  annotations: Annotation[],
  participation: Participation[],
  contrast: NonNullable<Settings['contrast']>,
): SampleTests {
  const others = annotations.filter(({ name }) => name.toLowerCase() !== contrast.field.toLowerCase())
  const splits = (['a', 'b'] as const).map((side): Split => {
    const members = participation.filter(({ group }) => group === side)
    const [inside, outside] = [true, false].map((isIn) =>
      members.filter(({ pairs }) => pairs > 0 === isIn).map(({ column }) => column),
    )
    return { inside, outside, group: contrast[side] }
  })
  const [a, b] = splits.map(({ inside, outside }) => [...inside, ...outside])
  const suspects = [...entangledFields(others, a, b), ...entangledFields(others, splits[0].inside, splits[1].inside)]
  return testSplits(others, splits, suspects)
}
