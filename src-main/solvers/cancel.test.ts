import { expect, test } from 'vitest'
import { SOLVERS } from '../../src-shared/settings.ts'
import { createCancelToken, requestCancel } from '../runtime/cancel.ts'
import { solvers } from './registry.ts'

test.for(SOLVERS)('%s answers a cancel within its first pass over the weights, and claims nothing', async (name) => {
  const [rows, columns] = [20_000, 120]
  const cancel = createCancelToken()
  let furthest = 0
  const values = new Proxy(
    {},
    {
      get(_, key) {
        if (key === 'length') return rows * columns
        if (key === 'subarray') return () => []
        if (furthest === 0) requestCancel(cancel)
        furthest = Math.max(furthest, Number(key) + 1)
        return 1
      },
    },
  )
  const solution = await solvers[name].solve({ rows, columns, values }, { threads: 1, cancel })
  expect(solution).toMatchObject({ stoppedBy: 'cancel', optimal: false, value: 0 })
  expect(solution.upperBound).toBeGreaterThanOrEqual(rows * columns)
  expect(furthest).toBeLessThan(0.05 * rows * columns)
})
