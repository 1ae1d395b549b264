import { addScaled, sumOfLanes } from './lanes'

/** products[v][i] = matrix[i] · vectors[v]. `rows` is even, `count` a multiple of 4, and `stride` the bytes from one v to the next. */
export function multiplyBatch(
  matrix: usize,
  rows: u32,
  width: usize,
  vectors: usize,
  count: u32,
  products: usize,
  stride: usize,
): void {
  for (let row: u32 = 0; row < rows; row += 2) {
    const upper = matrix + row * width
    for (let vector: u32 = 0; vector < count; vector += 4) {
      const first = vectors + vector * width
      let a0 = f32x4.splat(0)
      let a1 = a0
      let a2 = a0
      let a3 = a0
      let b0 = a0
      let b1 = a0
      let b2 = a0
      let b3 = a0
      for (let at: usize = 0; at < width; at += 16) {
        const a = v128.load(upper + at)
        const b = v128.load(upper + width + at)
        let factors = v128.load(first + at)
        a0 = f32x4.add(a0, f32x4.mul(a, factors))
        b0 = f32x4.add(b0, f32x4.mul(b, factors))
        factors = v128.load(first + width + at)
        a1 = f32x4.add(a1, f32x4.mul(a, factors))
        b1 = f32x4.add(b1, f32x4.mul(b, factors))
        factors = v128.load(first + 2 * width + at)
        a2 = f32x4.add(a2, f32x4.mul(a, factors))
        b2 = f32x4.add(b2, f32x4.mul(b, factors))
        factors = v128.load(first + 3 * width + at)
        a3 = f32x4.add(a3, f32x4.mul(a, factors))
        b3 = f32x4.add(b3, f32x4.mul(b, factors))
      }
      const target = products + vector * stride + 4 * row
      storePair(target, a0, b0)
      storePair(target + stride, a1, b1)
      storePair(target + 2 * stride, a2, b2)
      storePair(target + 3 * stride, a3, b3)
    }
  }
}

function storePair(target: usize, a: v128, b: v128): void {
  store<f32>(target, sumOfLanes(a))
  store<f32>(target, sumOfLanes(b), 4)
}

/** sums[v] += Σ_i factors[v][i] · matrix[i]. A row is read once for the whole batch. */
export function addBatch(
  matrix: usize,
  rows: u32,
  width: usize,
  sums: usize,
  count: u32,
  factors: usize,
  stride: usize,
): void {
  for (let row: u32 = 0; row < rows; row++) {
    for (let vector: u32 = 0; vector < count; vector++) {
      const factor = load<f32>(factors + vector * stride + 4 * row)
      if (factor != 0) addScaled(sums + vector * width, matrix + row * width, width, factor)
    }
  }
}
