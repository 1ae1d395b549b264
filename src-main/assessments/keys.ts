import { createHash } from 'node:crypto'
import type { FoundSubmatrix } from '../../src-shared/run.ts'

// Keys are stored, so a change to how one is made needs a migration.

export const checksumOf = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('hex')

type Members = Pick<FoundSubmatrix, 'rows' | 'columns' | 'rowDirections'>

const memberships = new WeakMap<Members, string>()

/** The same for two sub-matrices of the same genes, with the same signs, and the same samples, in any order. */
export function membershipOf(submatrix: Members): string {
  const known = memberships.get(submatrix)
  if (known) return known
  const { rows, columns, rowDirections } = submatrix
  const signedRows = Int32Array.from(rows, (row, at) => (row + 1) * (rowDirections?.[at] ?? 1))
  const membership = checksumOf([signedRows.sort().join(), Int32Array.from(columns).sort().join()])
  memberships.set(submatrix, membership)
  return membership
}
