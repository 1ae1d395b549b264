import { BLOCK, negativePart, positivePart, sumOfLanes } from './lanes'

// Below a node, a row's sum ends between `lo` and `up`. Rounding only ever widens that range.

const ULP: f32 = 1.1920929e-7

/** The ranges while all of these columns are free. `lo` starts low enough to absorb the rounding of every `decide`. */
export function openRanges(columns: usize, count: u32, height: usize, up: usize, lo: usize): void {
  memory.fill(up, 0, height)
  memory.fill(lo, 0, height)
  for (let index: u32 = 0; index < count; index++) {
    const cells = load<usize>(columns + 4 * index)
    for (let at: usize = 0; at < height; at += 16) {
      const cell = v128.load(cells + at)
      v128.store(up + at, f32x4.add(v128.load(up + at), positivePart(cell)))
      v128.store(lo + at, f32x4.sub(v128.load(lo + at), negativePart(cell)))
    }
  }
  const slack = f32x4.splat(<f32>(count + 2) * ULP)
  for (let at: usize = 0; at < height; at += 16) {
    const high = v128.load(up + at)
    const low = v128.load(lo + at)
    const span = f32x4.sub(high, low)
    v128.store(up + at, f32x4.add(high, f32x4.mul(high, slack)))
    v128.store(lo + at, f32x4.sub(low, f32x4.mul(f32x4.add(span, span), slack)))
  }
}

/** Narrows the ranges by putting a column in (side 1) or out (side −1). */
export function decide(cells: usize, height: usize, side: i32, up: usize, lo: usize, newUp: usize, newLo: usize): void {
  const mirror = i32x4.splat(side & (1 << 31))
  const ulp = f32x4.splat(ULP)
  for (let at: usize = 0; at < height; at += 16) {
    const cell = v128.xor(v128.load(cells + at), mirror)
    const high = f32x4.sub(v128.load(up + at), negativePart(cell))
    v128.store(newUp + at, f32x4.add(high, f32x4.mul(f32x4.abs(high), ulp)))
    v128.store(newLo + at, f32x4.add(v128.load(lo + at), positivePart(cell)))
  }
}

/** Raises negative entries of `up` to zero, and returns its sum. */
export function settle(up: usize, height: usize): f64 {
  let total: f64 = 0
  for (let at: usize = 0; at < height;) {
    let sum = f32x4.splat(0)
    for (const end = min(height, at + BLOCK); at < end; at += 32) {
      const first = positivePart(v128.load(up + at))
      const second = positivePart(v128.load(up + at, 16))
      v128.store(up + at, first)
      v128.store(up + at, second, 16)
      sum = f32x4.add(sum, f32x4.add(first, second))
    }
    total += <f64>sumOfLanes(sum)
  }
  return total
}
