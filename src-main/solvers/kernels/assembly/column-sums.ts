import { positivePart, sumOfLanes } from './lanes'

// Row sums over sets of columns, and their positive parts: what a part of the decomposition is made of.

/** Sums of positive parts move into a double after this many bytes, which keeps their relative error under 2^-19. */
const STRETCH: usize = 1024

function signed(cells: usize, mirror: v128): v128 {
  return v128.xor(v128.load(cells), mirror)
}

/** Σ_i max(0, sums[i] + sign · cells[i]) */
export function valueWith(sums: usize, cells: usize, sign: i32, height: usize): f64 {
  const mirror = i32x4.splat(sign & (1 << 31))
  let total: f64 = 0
  for (let at: usize = 0; at < height;) {
    const end = min(height, at + STRETCH)
    let sum = f32x4.splat(0)
    for (; at + 64 <= end; at += 64) {
      const from = sums + at
      const other = cells + at
      const a = positivePart(f32x4.add(v128.load(from), v128.xor(v128.load(other), mirror)))
      const b = positivePart(f32x4.add(v128.load(from, 16), v128.xor(v128.load(other, 16), mirror)))
      const c = positivePart(f32x4.add(v128.load(from, 32), v128.xor(v128.load(other, 32), mirror)))
      const d = positivePart(f32x4.add(v128.load(from, 48), v128.xor(v128.load(other, 48), mirror)))
      sum = f32x4.add(sum, f32x4.add(f32x4.add(a, b), f32x4.add(c, d)))
    }
    for (; at < end; at += 16)
      sum = f32x4.add(sum, positivePart(f32x4.add(v128.load(sums + at), signed(cells + at, mirror))))
    total += <f64>sumOfLanes(sum)
  }
  return total
}

/** target = sums + sign · cells, and returns the sum of its positive entries. `target` may be `sums`. */
export function addColumn(sums: usize, cells: usize, sign: i32, target: usize, height: usize): f64 {
  const mirror = i32x4.splat(sign & (1 << 31))
  let total: f64 = 0
  for (let at: usize = 0; at < height;) {
    let sum = f32x4.splat(0)
    for (const end = min(height, at + STRETCH / 2); at < end; at += 32) {
      const first = f32x4.add(v128.load(sums + at), v128.xor(v128.load(cells + at), mirror))
      const second = f32x4.add(v128.load(sums + at, 16), v128.xor(v128.load(cells + at, 16), mirror))
      v128.store(target + at, first)
      v128.store(target + at, second, 16)
      sum = f32x4.add(sum, f32x4.add(positivePart(first), positivePart(second)))
    }
    total += <f64>sumOfLanes(sum)
  }
  return total
}

/** target = the sum of `count` columns, over `bytes` from `start` on. Returns the sum of its positive entries. */
export function sumColumns(columns: usize, count: u32, start: usize, bytes: usize, target: usize): f64 {
  const last = columns + 4 * count
  let total: f64 = 0
  for (let at: usize = 0; at < bytes;) {
    const end = min(bytes, at + STRETCH)
    let sum = f32x4.splat(0)
    for (; at + 64 <= end; at += 64) {
      let a = f32x4.splat(0)
      let b = a
      let c = a
      let d = a
      for (let column = columns; column < last; column += 4) {
        const cells = load<usize>(column) + start + at
        a = f32x4.add(a, v128.load(cells))
        b = f32x4.add(b, v128.load(cells, 16))
        c = f32x4.add(c, v128.load(cells, 32))
        d = f32x4.add(d, v128.load(cells, 48))
      }
      v128.store(target + at, a)
      v128.store(target + at, b, 16)
      v128.store(target + at, c, 32)
      v128.store(target + at, d, 48)
      const positive = f32x4.add(positivePart(a), positivePart(b))
      sum = f32x4.add(sum, f32x4.add(positive, f32x4.add(positivePart(c), positivePart(d))))
    }
    for (; at < end; at += 16) {
      let a = f32x4.splat(0)
      for (let column = columns; column < last; column += 4)
        a = f32x4.add(a, v128.load(load<usize>(column) + start + at))
      v128.store(target + at, a)
      sum = f32x4.add(sum, positivePart(a))
    }
    total += <f64>sumOfLanes(sum)
  }
  return total
}

/** Adds `weight` to the votes of the rows whose sum is positive. */
export function voteForPositive(sums: usize, weight: f32, votes: usize, height: usize): void {
  const weights = f32x4.splat(weight)
  for (let at: usize = 0; at < height; at += 16) {
    const vote = v128.and(weights, f32x4.gt(v128.load(sums + at), f32x4.splat(0)))
    v128.store(votes + at, f32x4.add(v128.load(votes + at), vote))
  }
}
