import { afterEach, expect, test, vi } from 'vitest'
import { attempt, OUT_OF_MEMORY } from './errors.ts'
import { createMatrix } from './matrix.ts'

afterEach(() => void vi.unstubAllGlobals())

test.for([2 ** 27, 2 ** 20, 2 ** 14])(
  'matrices of %i cells leave room in a capped pool, and then say so',
  async (cells) => {
    let free = 2 ** 31
    function allocate(bytes: number) {
      if (bytes > free) throw new RangeError('Array buffer allocation failed')
      free -= bytes
      return { transfer: () => (free += bytes) }
    }
    vi.stubGlobal('ArrayBuffer', allocate)
    vi.stubGlobal('SharedArrayBuffer', allocate)
    const outcome = await attempt(() => {
      for (;;) createMatrix(1, cells)
    })
    expect(outcome).toEqual({ ok: false, fault: OUT_OF_MEMORY })
    expect(free).toBeGreaterThan(200e6)
    expect(free).toBeLessThan(300e6 + 8 * cells)
  },
)
