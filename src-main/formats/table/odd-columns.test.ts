import { expect, it } from 'vitest'
import { firstIndices } from '../../../src-shared/matrix.ts'
import type { ReadOptions } from '../../../src-shared/reading.ts'
import { Random } from '../../runtime/random.ts'
import { read, tsv } from '../testing/files.ts'

type Cell = (level: number, random: Random) => number

const logValue: Cell = (level, random) => level + 0.5 * random.normal()
const ratio: Cell = (_, random) => random.normal()
const unrelated: Cell = (_, random) => 8 + 2 * random.normal()

/** The warnings on 200 genes in four samples and, in their midst, one more column. */
async function warningsOn(sample: Cell, other: Cell, heading = 'extra', options?: ReadOptions) {
  const random = new Random(1)
  const rows = firstIndices(200).map((row) => {
    const level = 8 + 2 * random.normal()
    return [`g${row}`, ...[sample, sample, other, sample, sample].map((cell) => cell(level, random).toFixed(4))].join(
      '|',
    )
  })
  return (await read(tsv([`gene|wt1|wt2|${heading}|ko1|ko2`, ...rows].join(' / ')), options)).reading.warnings
}

it.each<[string, Cell, Cell, RegExp]>([
  ['in the range of the samples, but unrelated to them', logValue, unrelated, /does not share the high and low genes/],
  ['constant', logValue, () => 1, /another range/],
  ['of shares among ratios', ratio, (_, random) => random.uniform(), /no negative value/],
])('a column %s is pointed out', async (_, sample, other, sign) => {
  const warnings = (await warningsOn(sample, other)).filter((warning) => !warning.startsWith('Every gene has'))
  expect(warnings).toEqual([expect.stringMatching(/^Column 4 \("extra"\).*--annotation-columns 4/)])
  expect(warnings[0]).toMatch(sign)
})

it.each<[string, Cell, Cell]>([
  ['a noisier sample', logValue, (level, random) => level + 1.5 * random.normal()],
  ['one of several unrelated ratios', ratio, ratio],
  ['a baseline of zeros', ratio, () => 0],
  ['the other group of centred values', (level, random) => logValue(level - 8, random), (level) => 8 - level],
])('%s is not', async (_, sample, other) => {
  expect(await warningsOn(sample, other)).toEqual([])
})

it('nor is a column that is named in series with the samples, or that the user marked as data', async () => {
  expect(await warningsOn(logValue, unrelated, 'wt3')).toEqual([])
  expect(await warningsOn(logValue, unrelated, 'extra', { dataColumns: ['extra'] })).toEqual([])
})
