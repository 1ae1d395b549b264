import loadHighs from 'highs'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { enumerate } from '../testing/enumerate.ts'
import { randomLimits, randomMatrix } from '../testing/random-matrices.ts'
import { modelFile } from './model-file.ts'

const folder = mkdtempSync(join(tmpdir(), 'maxsum-model-'))
afterAll(() => rmSync(folder, { recursive: true }))

const cases = ['gaussian', 'zeros', 'all negative'].flatMap((kind, seed) => {
  const weights = randomMatrix(kind, seed, 14, 10)
  return [null, randomLimits(weights, seed)].map((limits) => ({ weights, limits, optimum: enumerate(weights, limits) }))
})

describe.each([
  ['lp', 1],
  ['mps', -1],
] as const)('an %s file', (format, sign) => {
  it('is solved by HiGHS to the optimum', async () => {
    const highs = await loadHighs({ print: () => undefined })
    for (const { weights, limits, optimum } of cases) {
      const objective = highs.withModel(
        { format, data: [...modelFile(weights, format, { limits })].join('') },
        (model) => {
          model.run()
          return model.getObjectiveValue()
        },
      )
      expect(Math.max(0, sign * objective)).toBeCloseTo(optimum, 4)
    }
  })

  it('is solved by cbc to the optimum', (context) => {
    context.skip(spawnSync('cbc', ['quit']).error !== undefined, 'needs cbc')
    const path = join(folder, `model.${format}`)
    for (const { weights, limits, optimum } of cases) {
      writeFileSync(path, [...modelFile(weights, format, { limits })].join(''))
      const { stdout } = spawnSync('cbc', [path, 'solve'], { encoding: 'utf8' })
      const objective = Number(/^Objective value: +(\S+)/m.exec(stdout)?.[1])
      expect(Math.max(0, sign * objective), stdout).toBeCloseTo(optimum, 5)
    }
  })
})
