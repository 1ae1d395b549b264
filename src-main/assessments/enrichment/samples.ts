import { coded, valueAt, type CodedAnnotation } from '../../../src-shared/annotation.ts'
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

function categoryTests({ name: field, levels, codes }: CodedAnnotation, sides: number[][]): Test[] {
  const [hitsOf, totals] = [new Int32Array(levels.length), new Int32Array(levels.length)]
  const met: number[] = []
  const [inside, outside] = sides.map((side, at) => {
    let size = 0
    for (const column of side) {
      const code = codes[column]
      if (code < 0) continue
      if (totals[code]++ === 0) met.push(code)
      if (at === 0) hitsOf[code]++
      size++
    }
    return size
  })
  // One category for all, or a name for each sample, can show nothing.
  if (inside === 0 || outside === 0 || met.length === 1 || met.length === inside + outside) return []
  return met.map((code) => {
    const [hits, total] = [hitsOf[code], totals[code]]
    const pValue = hypergeometricTail(hits, total, inside, inside + outside)
    return { field, level: levels[code], inside: hits / inside, outside: (total - hits) / outside, hits, total, pValue }
  })
}

function numberTests({ name: field, codes }: CodedAnnotation, sides: number[][]): Test[] {
  const [inside, outside] = sides.map((side) => {
    const known = new Float64Array(side.length)
    let size = 0
    for (const column of side) if (!Number.isNaN(codes[column])) known[size++] = codes[column]
    return known.subarray(0, size)
  })
  const differs = (value: number): boolean => value !== inside[0]
  if (inside.length === 0 || outside.length === 0 || !(inside.some(differs) || outside.some(differs))) return []
  const { pValue, isHigher } = rankSumTest(inside, outside)
  const medians = { inside: medianInPlace(inside), outside: medianInPlace(outside) }
  return [
    { field, level: null, ...medians, hits: inside.length, total: inside.length + outside.length, pValue, isHigher },
  ]
}

function testsOf(annotation: Annotation, sides: number[][]): Test[] {
  return (annotation.kind === 'category' ? categoryTests : numberTests)(coded(annotation), sides)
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
