import { describe, expect, it } from 'vitest'
import { Random } from '../../runtime/random.ts'
import { bindKernels, FRONT_SHUFFLES, heightOf, kernelModule } from './kernels.ts'
import { Arena, borrowMemory } from './memory.ts'

// Each kernel against its plain twin, written here as the formula that it stands for.

const memory = borrowMemory(2 ** 22)
const kernels = bindKernels(kernelModule(), memory)

const total = (values, term) => [...values].reduce((sum, value, at) => sum + term(value, at), 0)
const plus = (value) => Math.max(0, value)

function expectClose(actual, expected) {
  const size = Math.max(1, ...expected.map(Math.abs))
  expected.forEach((value, at) => expect(Math.abs(actual[at] - value)).toBeLessThan(1e-4 * size))
}

describe.each([
  [1, 1],
  [7, 5],
  [33, 8],
  [1100, 13],
])('the kernels on %i rows by %i columns', (rows, columns) => {
  function setUp() {
    const random = new Random(rows)
    const arena = new Arena(memory.buffer, 0, 2 ** 22)
    const [stride, height] = [4 * Math.ceil(columns / 4), heightOf(rows)]
    const floats = (values, length) => {
      const array = arena.floats(length)
      array.set(values)
      return array
    }
    const perRow = (value = () => 0) => floats(Array.from({ length: rows }, value), height / 4 + 8)
    const perColumn = (value = () => 0) => floats(Array.from({ length: columns }, value), stride)
    const w = Array.from({ length: rows }, () => Array.from({ length: columns }, () => Math.fround(random.normal())))
    const matrix = floats(
      w.flatMap((row) => [...row, ...Array(stride - columns).fill(0)]),
      rows * stride,
    ).byteOffset
    const byColumn = arena.take(columns * height)
    kernels.transpose(matrix, rows, 4 * stride, columns, byColumn, height)
    const cells = arena.addresses(columns)
    cells.set(w[0].map((_, column) => byColumn + column * height))
    const eachColumn = (term) => w[0].map((_, j) => total(w, (row, i) => term(row[j], i, j)))
    return { random, arena, w, matrix, width: 4 * stride, height, cells, perRow, perColumn, eachColumn }
  }

  it('multiply by a vector on either side', () => {
    const { random, w, matrix, width, perRow, perColumn, eachColumn } = setUp()
    const [x, y] = [perColumn(() => random.normal()), perRow(() => random.below(3))]
    const [products, sums] = [perRow(), perColumn()]
    kernels.multiplyRows(matrix, rows, width, x.byteOffset, products.byteOffset)
    kernels.addRows(matrix, rows, width, y.byteOffset, sums.byteOffset)
    expectClose(
      products,
      w.map((row) => total(row, (cell, j) => cell * x[j])),
    )
    expectClose(
      sums,
      eachColumn((cell, i) => cell * y[i]),
    )
  })

  it('raise a row to a floor', () => {
    const { w, matrix, width } = setUp()
    const raised = w[0].map((cell) => Math.max(-0.5, cell))
    expect(kernels.raiseTo(matrix, width, -0.5)).toBe(Math.max(...raised.map(Math.abs)))
    expect([...new Float32Array(memory.buffer, matrix, columns)]).toEqual(raised)
  })

  it('flip a column, and price every flip', () => {
    const { random, w, matrix, width, perRow, perColumn, eachColumn } = setUp()
    const [sums, columnSums, gains] = [perRow(), perColumn(), perColumn()]
    const reach = perRow((_, i) => Math.max(...w[i].map(Math.abs)))
    const signs = perColumn(() => 1)
    for (let move = 0; move < 12; move++) {
      const column = random.below(columns)
      const value = kernels.flipColumn(
        matrix,
        rows,
        width,
        column,
        signs[column],
        sums.byteOffset,
        columnSums.byteOffset,
      )
      signs[column] *= -1
      const exact = w.map((row) => total(row, (cell, j) => (signs[j] < 0 ? cell : 0)))
      expectClose([value], [total(exact, plus)])
      kernels.flipGains(
        matrix,
        rows,
        width,
        ...[sums, reach, columnSums, signs, gains].map((array) => array.byteOffset),
      )
      expectClose(
        gains,
        eachColumn((cell, i, j) => plus(exact[i] + signs[j] * cell) - plus(exact[i])),
      )
    }
  })

  it('narrow ranges, erring only outwards', () => {
    const { w, height, cells, perRow } = setUp()
    const [up, lo] = [perRow(), perRow()]
    kernels.openRanges(cells.byteOffset, columns, height, up.byteOffset, lo.byteOffset)
    const sides = [1, -1, 1].slice(0, columns)
    sides.forEach((side, j) =>
      kernels.decide(cells[j], height, side, up.byteOffset, lo.byteOffset, up.byteOffset, lo.byteOffset),
    )
    const ends = (pick) => w.map((row) => total(row, (cell, j) => (sides[j] ? plus(sides[j]) * cell : pick(0, cell))))
    const [high, low] = [ends(Math.max), ends(Math.min)]
    expectClose(up, high)
    expectClose(lo, low)
    expect(w.every((_, i) => up[i] >= high[i] && lo[i] <= low[i])).toBe(true)
    expectClose(
      [kernels.valueWith(up.byteOffset, lo.byteOffset, 1, height)],
      [total(high, (end, i) => plus(end + low[i]))],
    )
    expectClose([kernels.settle(up.byteOffset, height)], [total(high, plus)])
    expectClose(up, high.map(plus))
  })

  it('look ahead, and spread budgets', () => {
    const { random, arena, w, height, cells, perRow, perColumn, eachColumn } = setUp()
    const [up, lo, rates] = [perRow(() => plus(2 * random.normal())), perRow(() => random.normal() - 1), perRow()]
    const [forIn, forOut] = [arena.doubles(columns), arena.doubles(columns)]
    const results = [forIn.byteOffset, forOut.byteOffset]
    const cost = (cell, i) => Math.min(up[i], plus(cell))
    kernels.lookAhead(cells.byteOffset, columns, height, up.byteOffset, ...results)
    expectClose(
      forIn,
      eachColumn((cell, i) => cost(-cell, i)),
    )
    expectClose(forOut, eachColumn(cost))

    const tilts = perColumn(() => Math.exp(random.normal()))
    kernels.balanceCosts(
      cells.byteOffset,
      columns,
      height,
      ...[up, lo, tilts, rates].map((array) => array.byteOffset),
      ...results,
    )
    const tilted = w.map((row, i) => total(row, (cell, j) => cost(-cell, i) * tilts[j] + cost(cell, i) / tilts[j]))
    const share = (i, tilt) => (lo[i] >= 0 || up[i] === 0 ? 1 : Math.min(1, (tilt * up[i]) / tilted[i]))
    expectClose(
      forIn,
      eachColumn((cell, i, j) => cost(-cell, i) * share(i, tilts[j])),
    )
    expectClose(
      forOut,
      eachColumn((cell, i, j) => cost(cell, i) * share(i, 1 / tilts[j])),
    )
  })

  it('keep the undecided rows, in place', () => {
    const { random, arena, height, perRow } = setUp()
    const [up, lo] = [perRow(() => plus(random.normal() + 1)), perRow(() => random.normal() - 1)]
    const [column, sureUp] = [perRow((_, i) => i + 1), perRow()]
    const [table, plan] = [arena.take(256), arena.take(2 * height)]
    new Uint8Array(memory.buffer).set(FRONT_SHUFFLES, table)
    const expected = [...column].filter((_, i) => up[i] > 0 && lo[i] < 0)
    const kept = kernels.countUndecided(up.byteOffset, lo.byteOffset, height)
    kernels.planKeptRows(up.byteOffset, lo.byteOffset, height, table, plan, sureUp.byteOffset)
    kernels.keepRows(column.byteOffset, height, plan, kept, column.byteOffset)
    expect([...column.subarray(0, kept + 8)]).toEqual([...expected, ...Array(8).fill(0)])
    expect([...sureUp]).toEqual([...up].map((high, i) => (lo[i] >= 0 ? high : 0)))
  })
})
