export function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad)
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97)
  return (bits ^ (bits >>> 15)) >>> 0
}

/** Seeded random numbers (sfc32). `new Random(seed, job)` gives each job its own stream, wherever it runs. */
export class Random {
  private readonly state = Int32Array.of(0x243f6a88, 0x13198a2e, 0x299f31d0, 1)
  private spareNormal: number | null = null

  constructor(...seeds: number[]) {
    for (const word of seeds.flatMap((seed) => [seed >>> 0, Math.floor(seed / 2 ** 32)])) {
      for (let lane = 0; lane < 3; lane++) this.state[lane] ^= mix(word + this.uint32())
    }
    for (let round = 0; round < 8; round++) this.uint32()
  }

  uint32(): number {
    const { state } = this
    const result = (state[0] + state[1] + state[3]++) | 0
    state[0] = state[1] ^ (state[1] >>> 9)
    state[1] = state[2] + (state[2] << 3)
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result
    return result >>> 0
  }

  /** Uniform in [0, 1). */
  uniform(): number {
    return this.uint32() / 2 ** 32
  }

  /** A whole number from 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.uniform() * count)
  }

  /** Standard normal, by Marsaglia's polar method. */
  normal(): number {
    const spare = this.spareNormal
    this.spareNormal = null
    if (spare !== null) return spare
    for (;;) {
      const x = 2 * this.uniform() - 1
      const y = 2 * this.uniform() - 1
      const radius = x * x + y * y
      if (radius >= 1 || radius === 0) continue
      const scale = Math.sqrt((-2 * Math.log(radius)) / radius)
      this.spareNormal = y * scale
      return x * scale
    }
  }

  shuffle<T>(items: { length: number; [index: number]: T }): void {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1)
      const item = items[last]
      items[last] = items[other]
      items[other] = item
    }
  }
}
