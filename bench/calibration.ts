/** How often the permutation test calls noise significant. It takes no timings. */
import { NULL_CASES, nullPValues, shareAtMost } from '../src-main/assessments/shuffles/testing/calibration.ts'
import { printTable } from './print-table.ts'

const MATRICES = 200
const PERMUTATIONS = 19
const LEVELS = [0.05, 0.1, 0.25, 0.5]

const rows: string[][] = []
for (const name of Object.keys(NULL_CASES)) {
  const pValues = await nullPValues(name, MATRICES, PERMUTATIONS)
  rows.push([name, ...LEVELS.map((level) => shareAtMost(pValues, level).toFixed(3))])
}
printTable(['Data', ...LEVELS.map((level) => `p ≤ ${level}`)], rows)
