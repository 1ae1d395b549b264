import { expect, it } from 'vitest'
import { alignedFormat, describeP, formatNumber, formatPercent, formatPValue } from './format.ts'

it('lines digits up, and gives no sign to what rounds to zero', () => {
  const values = [12.34, -0.01, -13, null]
  expect(values.map(alignedFormat(values))).toEqual(['12.3', '0.0', '−13.0', '–'])
})

it('keeps the digits of ordinary values beside a huge one', () => {
  const values = [0.42, 1.5, 48_000.2]
  expect(values.map(alignedFormat(values))).toEqual(['0.42', '1.50', '48,000.20'])
})

it('powers of ten are written out, and never break across lines', () => {
  expect([4.8e-38, 9.96e-5, 0.0012].map(formatPValue)).toEqual([
    '4.8\u00a0×\u00a010⁻³⁸',
    '1.0\u00a0×\u00a010⁻⁴',
    '0.0012',
  ])
  expect([formatNumber(-2.5e20), describeP(0)]).toEqual(['−2.50\u00a0×\u00a010²⁰', 'p\u00a0<\u00a010⁻³⁰⁰'])
})

it('nearly all is not rounded up to all', () => {
  expect([0.994, 0.9999, 1].map(formatPercent)).toEqual(['99%', '99.9%', '100%'])
})
