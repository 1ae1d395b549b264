import { MaxsumError } from '../../src-shared/errors.ts'
import type { Settings } from '../../src-shared/settings.ts'
import { solvers } from '../solvers/registry.ts'
import type { Solver } from '../solvers/solver.ts'
import { sizeTermsAsked } from './limits.ts'

export function solverFor(settings: Settings): Solver {
  const solver = solvers[settings.solver]
  const asked = sizeTermsAsked(settings)
  if (solver.supportsSizeTerms || !asked) return solver
  throw new MaxsumError('usage', `The ${settings.solver} solver does not support ${asked}: use auto or milp.`)
}
