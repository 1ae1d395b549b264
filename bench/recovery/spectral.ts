import type { Block } from '../../src-shared/matrix.ts'
import type { Instance } from './planted.ts'
import { runPython } from './python.ts'

export const SPECTRAL_METHODS = ['SpectralCoclustering', 'SpectralBiclustering'] as const

/** For each method, the blocks of each of its set-ups. */
export type SpectralAnswers = Record<(typeof SPECTRAL_METHODS)[number], Block[][]>

/** Null where no Python has scikit-learn. */
export function runSpectral(instances: Instance[]): SpectralAnswers[] | null {
  const matrices = instances.map(({ matrix, truth }) => ({
    rows: matrix.rows,
    values: [...matrix.values],
    count: truth.length,
  }))
  return runPython('spectral.py', matrices)
}
