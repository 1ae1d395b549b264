/** How often the test of a second cohort passes genes that have no reason to replicate. It takes no timings. */
import {
  correlatedMatrix,
  NULL_CASES,
  nullReplication,
} from '../src-main/assessments/replication/testing/calibration.ts'
import { readDataset } from '../src-main/formats/read-dataset.ts'
import { referenceFile, withoutReferenceFiles } from '../src-main/runtime/testing/reference-files.ts'
import { firstIndices, type Matrix } from '../src-shared/matrix.ts'
import { printTable } from './print-table.ts'

const LISTS = 400
const SIZES = [5, 10, 20, 50]
const LEVELS = [0.01, 0.05, 0.5]

const cohorts: Record<string, (seed: number) => Matrix> = { simulated: (seed) => correlatedMatrix(600, 60, seed) }
if (!withoutReferenceFiles[0]) {
  const { matrix } = await readDataset(referenceFile('discovery', 'real', 'vdx.tsv.gz'))
  cohorts.vdx = () => matrix
}

const rows: string[][] = []
for (const [cohort, matrixOf] of Object.entries(cohorts)) {
  for (const name of Object.keys(NULL_CASES) as (keyof typeof NULL_CASES)[]) {
    const results = firstIndices(LISTS).map((seed) =>
      nullReplication(matrixOf(seed), name, SIZES[seed % SIZES.length], seed),
    )
    const counts = [
      ...LEVELS.map((level) => results.filter(({ coherence }) => coherence && coherence.pValue <= level)),
      results.filter(({ verdict }) => verdict === 'replicates'),
    ]
    rows.push([cohort, name, ...counts.map(({ length }) => (length / LISTS).toFixed(3))])
  }
}
printTable(['Cohort', 'Genes', ...LEVELS.map((level) => `p ≤ ${level}`), 'Said to replicate'], rows)
