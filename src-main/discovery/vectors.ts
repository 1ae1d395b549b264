export function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at]
  return sum
}

export function sumOf(values: ArrayLike<number>): number {
  let sum = 0
  for (let at = 0; at < values.length; at++) sum += values[at]
  return sum
}

/** target += factor · vector */
export function addScaled(target: Float32Array, vector: Float32Array, factor: number): void {
  for (let at = 0; at < target.length; at++) target[at] += factor * vector[at]
}

export function scale(vector: Float32Array, factor: number): Float32Array {
  for (let at = 0; at < vector.length; at++) vector[at] *= factor
  return vector
}

/** A centred copy whose product with a standardised gene is their correlation. Equal values give zeros. */
export function contrastOf(values: ArrayLike<number>): Float32Array {
  const mean = sumOf(values) / values.length
  const centred = new Float32Array(values.length)
  for (let at = 0; at < centred.length; at++) centred[at] = values[at] - mean
  return scale(centred, 1 / (Math.sqrt(dot(centred, centred) * centred.length) || 1))
}

/** Of two results of `contrastOf`. */
export const correlation = (a: Float32Array, b: Float32Array): number => dot(a, b) * a.length

/** Of a result of `contrastOf`. */
export function skewOf(contrast: Float32Array): number {
  let cubes = 0
  for (let at = 0; at < contrast.length; at++) cubes += contrast[at] * contrast[at] * contrast[at]
  return cubes * contrast.length ** 2
}

/** Gram–Schmidt in place. Returns what was left of each vector's length; one that the earlier ones span becomes zeros. */
export function orthonormalise(vectors: Float32Array[]): number[] {
  return vectors.map((vector, at) => {
    const before = Math.sqrt(dot(vector, vector))
    for (const earlier of vectors.slice(0, at)) addScaled(vector, earlier, -dot(vector, earlier))
    const left = Math.sqrt(dot(vector, vector))
    const length = left > 1e-5 * before ? left : 0
    scale(vector, length && 1 / length)
    return length
  })
}

/** The positions of the `count` greatest values above `floor`, greatest first; the earlier of equals wins. */
export function greatest(values: ArrayLike<number>, count: number, floor = -Infinity): number[] {
  const best: number[] = []
  const trim = (): void => void best.sort((a, b) => values[b] - values[a] || a - b).splice(count)
  for (let at = 0, least = floor; at < values.length; at++) {
    if (!(values[at] > least) || best.push(at) < 2 * count) continue
    trim()
    least = values[best[count - 1]]
  }
  trim()
  return best
}
