/** Beyond this the two sides do not overlap, and a gene that is constant on each would have no finite effect. */
const LARGEST_EFFECT = 100

/** Cohen's d: the difference of the means, inside less outside, in pooled standard deviations. Missing cells are passed over. */
export function effectSize(values: Float64Array, inside: Uint8Array): number {
  const [counts, means, squares] = [new Float64Array(2), new Float64Array(2), new Float64Array(2)]
  for (let at = 0; at < values.length; at++) {
    if (Number.isNaN(values[at])) continue
    counts[inside[at]]++
    means[inside[at]] += values[at]
  }
  for (const side of [0, 1]) means[side] /= counts[side]
  for (let at = 0; at < values.length; at++) {
    const distance = values[at] - means[inside[at]]
    if (!Number.isNaN(distance)) squares[inside[at]] += distance * distance
  }
  const effect = (means[1] - means[0]) / Math.sqrt((squares[0] + squares[1]) / (counts[0] + counts[1] - 2))
  return Math.max(-LARGEST_EFFECT, Math.min(LARGEST_EFFECT, effect || 0))
}
