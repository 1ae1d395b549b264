import fc from 'fast-check'
import { expect, test } from 'vitest'
import { coded, levelCounts, makeAnnotation, packed, picked, unpacked, valuesOf } from './annotation.ts'

const texts = fc.array(fc.option(fc.string({ maxLength: 2 })), { maxLength: 400, size: 'max' })
const numbers = fc.array(fc.option(fc.double({ noNaN: true, noDefaultInfinity: true }).map(String)))
const annotation = fc.oneof(
  fc.record({ name: fc.string(), kind: fc.constant('category' as const), values: texts }),
  fc.record({ name: fc.string(), kind: fc.constant('number' as const), values: numbers }),
)

test('values survive coding, packing, a copy to a thread and reordering', () => {
  const check = fc.property(annotation, (plain) => {
    const copy = structuredClone(unpacked(packed(plain)))
    expect(valuesOf(copy)).toEqual(plain.values)
    expect(valuesOf(picked(copy, [-1, ...plain.values.keys()].reverse()))).toEqual([null, ...plain.values].reverse())
    for (const [level, count] of levelCounts(copy).slice(0, 3))
      expect(plain.values.filter((value) => value === level).length).toBe(count)
  })
  fc.assert(check, { seed: 1, numRuns: 60 })
})

test('a copy shares the codes and spells out no value', () => {
  const original = makeAnnotation('arm', 'category', ['drug', 'mock', null, 'drug'])
  const copy = coded(structuredClone(original))
  original.codes[2] = 1
  expect([Object.keys(copy), [...copy.codes]]).toEqual([
    ['name', 'kind', 'levels', 'codes'],
    [0, 1, 1, 0],
  ])
})
