import fc from 'fast-check'
import { expect, it } from 'vitest'
import { aCondition, aFollowUp, aSubgroup, someSamples } from './sample-flags.ts'

it('reads the flags as they are typed', () => {
  expect(aCondition.parse('type=A,"II, NOS",x=1')).toEqual([{ field: 'type', values: ['A', 'II, NOS', 'x=1'] }])
  expect(aSubgroup.parse('AML=2-4,9')).toEqual({ name: 'AML', samples: [2, 3, 4, 9] })
  expect(aFollowUp.parse('days,status')).toEqual({ time: 'days', event: 'status', happened: null })
  expect(aFollowUp.parse('days,status=1,2').happened).toEqual(['1', '2'])
})

it.each([
  [aCondition, ['type', 'type=', '=A', 'type=A,,B']],
  [someSamples, ['', 'a,']],
  [aSubgroup, ['1-3', 'a=0', 'a=3-1', 'a=x', 'a=1-99999999999']],
  [aFollowUp, ['days', 'days,', ',status', 'days,status=']],
])('says how to write it (%#)', (syntax, texts) => {
  for (const text of texts) expect(() => syntax.parse(text), text).toThrow(/^(Write it as|Give)/)
})

it('reads back whatever it writes', () => {
  const name = fc.string({ unit: fc.constantFrom(...'a ,="\\\n'), minLength: 1, maxLength: 5 })
  const names = fc.array(name, { minLength: 1, maxLength: 3 })
  const samples = fc.subarray([1, 2, 3, 4, 7, 8, 20], { minLength: 1 })
  const cases = [
    [someSamples, names],
    [aCondition, fc.array(fc.record({ field: name, values: names }), { minLength: 1, maxLength: 1 })],
    [aSubgroup, fc.record({ name, samples })],
    [aFollowUp, fc.record({ time: name, event: name, happened: fc.option(names) })],
  ]
  for (const [syntax, values] of cases) {
    const property = fc.property(values, (value) => {
      expect(syntax.parse(String(syntax.format(value)))).toEqual(value)
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  }
})
