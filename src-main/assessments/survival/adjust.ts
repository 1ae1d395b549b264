import erfcinv from '@stdlib/math-base-special-erfcinv'
import type { Survival, SurvivalTest } from '../../../src-shared/assessments/survival.ts'

const ERROR_RATE = 0.05

function waldInterval({ hazardRatio, standardError }: SurvivalTest, errorRate: number): [number, number] | null {
  if (hazardRatio === null || standardError === null) return null
  const factor = Math.exp(Math.SQRT2 * erfcinv(errorRate) * standardError)
  return [hazardRatio / factor, hazardRatio * factor]
}

/** The test as one of so many, by Bonferroni's rule. */
export function adjustedFor(test: SurvivalTest, tests: number): Survival {
  const { inside, outside, ...figures } = test
  return {
    ...figures,
    interval: waldInterval(test, ERROR_RATE),
    tests,
    adjustedP: test.pValue === null ? null : Math.min(1, tests * test.pValue),
    adjustedInterval: waldInterval(test, ERROR_RATE / tests),
    ...{ inside, outside },
  }
}
