import { sumColumns } from './column-sums'
import { positivePart, sumOfLanes } from './lanes'

// The union of two sets of columns is worth their two values, less a loss in each row where their sums differ in sign.
// The rows are taken a band at a time, and a pair is dropped as soon as its losses have used up its slack.
//
// A set has a record of 32 bytes: the address of its columns' addresses, their count, the last band in which it was
// needed, its value in that band, and its bound as a double. A pair has 16: the numbers of its sets, and its slack.

const BAND: usize = 512
const SET: usize = 32
const PAIR: usize = 16

function bandValue(a: usize, b: usize): f32 {
  let sum = f32x4.splat(0)
  for (const end = a + BAND; a < end; a += 128, b += 128) {
    const p = positivePart(f32x4.add(v128.load(a), v128.load(b)))
    const q = positivePart(f32x4.add(v128.load(a, 16), v128.load(b, 16)))
    const r = positivePart(f32x4.add(v128.load(a, 32), v128.load(b, 32)))
    const s = positivePart(f32x4.add(v128.load(a, 48), v128.load(b, 48)))
    const first = f32x4.add(f32x4.add(p, q), f32x4.add(r, s))
    const t = positivePart(f32x4.add(v128.load(a, 64), v128.load(b, 64)))
    const u = positivePart(f32x4.add(v128.load(a, 80), v128.load(b, 80)))
    const v = positivePart(f32x4.add(v128.load(a, 96), v128.load(b, 96)))
    const w = positivePart(f32x4.add(v128.load(a, 112), v128.load(b, 112)))
    sum = f32x4.add(sum, f32x4.add(first, f32x4.add(f32x4.add(t, u), f32x4.add(v, w))))
  }
  return sumOfLanes(sum)
}

/** Lists the pairs of one of the first `lefts` sets and one of the rest whose bounds, which fall, add up to over `level`. */
export function openPairs(sets: usize, lefts: u32, count: u32, level: f64, pairs: usize): u32 {
  let pair = pairs
  for (let left: u32 = 0; left < lefts; left++) {
    const surplus = load<f64>(sets + SET * left, 16) - level
    for (let right = lefts; right < count; right++, pair += PAIR) {
      const slack = surplus + load<f64>(sets + SET * right, 16)
      if (slack <= 0) break
      store<u32>(pair, left)
      store<u32>(pair, right, 4)
      store<f64>(pair, slack, 8)
      store<u32>(sets + SET * left, 0, 8)
      store<u32>(sets + SET * right, 0, 8)
    }
  }
  return <u32>((pair - pairs) / PAIR)
}

/** Puts the row sums in a band into `sums`, for the sets that it needs. Returns how many columns were added up. */
export function sumBand(sets: usize, count: u32, band: u32, height: usize, sums: usize): u32 {
  const bytes = min(BAND, height - band * BAND)
  let added: u32 = 0
  for (let set = sets, end = sets + SET * count; set < end; set += SET, sums += BAND) {
    if (load<u32>(set, 8) != band) continue
    store<f32>(set, <f32>sumColumns(load<usize>(set), load<u32>(set, 4), band * BAND, bytes, sums), 12)
    for (let at = bytes; at < BAND; at += 16) v128.store(sums + at, f32x4.splat(0))
    added += load<u32>(set, 4)
  }
  return added
}

/** Takes the losses in a band off each pair's slack, and keeps the pairs that have some left. Returns how many. */
export function thinPairs(pairs: usize, count: u32, sets: usize, band: u32, sums: usize): u32 {
  let kept = pairs
  for (let pair = pairs, end = pairs + PAIR * count; pair < end; pair += PAIR) {
    const left = load<u32>(pair)
    const right = load<u32>(pair, 4)
    const apart = <f64>load<f32>(sets + SET * left, 12) + <f64>load<f32>(sets + SET * right, 12)
    const slack = load<f64>(pair, 8) - apart + <f64>bandValue(sums + BAND * left, sums + BAND * right)
    store<u32>(kept, left)
    store<u32>(kept, right, 4)
    store<f64>(kept, slack, 8)
    kept += PAIR * <usize>(slack > 0)
  }
  for (let pair = pairs; pair < kept; pair += PAIR) {
    store<u32>(sets + SET * load<u32>(pair), band + 1, 8)
    store<u32>(sets + SET * load<u32>(pair, 4), band + 1, 8)
  }
  return <u32>((kept - pairs) / PAIR)
}
