import { MaxsumError } from '../../src-shared/errors.ts'
import { countOf } from '../../src-shared/format.ts'
import type { Block } from '../../src-shared/matrix.ts'
import type { Settings } from '../../src-shared/settings.ts'
import type { SizeLimits, SizeTerms } from '../solvers/solver.ts'

function refuseAbove(flag: string, least: number, size: number, noun: string): void {
  if (least <= size) return
  throw new MaxsumError('usage', `${flag} ${least} is more than the ${countOf(size, noun)} to choose from: lower it.`)
}

/** The size limits on a weight matrix of this shape; null where they rule nothing out. */
function sizeLimits(settings: Settings, { rows, columns }: { rows: number; columns: number }): SizeLimits | null {
  const minRows = settings.minRows ?? 1
  const minColumns = settings.minColumns ?? 1
  refuseAbove('--min-rows', minRows, rows, 'gene')
  refuseAbove('--min-columns', minColumns, columns, settings.contrast ? 'pair' : 'sample')
  const maxRows = Math.min(settings.maxRows ?? rows, rows)
  const maxColumns = Math.min(settings.maxColumns ?? columns, columns)
  const binds = minRows > 1 || minColumns > 1 || maxRows < rows || maxColumns < columns
  return binds ? { minRows, maxRows, minColumns, maxColumns } : null
}

export function sizeTerms(settings: Settings, shape: { rows: number; columns: number }): Required<SizeTerms> {
  return { limits: sizeLimits(settings, shape), rowCost: settings.geneCost ?? 0 }
}

export function meetsMinimum({ rows, columns }: Block, limits: SizeLimits | null): boolean {
  return rows.length >= (limits?.minRows ?? 1) && columns.length >= (limits?.minColumns ?? 1)
}

/** Names the size terms that are set, which not every solver supports; null if there are none. */
export function sizeTermsAsked({ minRows, maxRows, minColumns, maxColumns, geneCost }: Settings): string | null {
  if ((minRows ?? maxRows ?? minColumns ?? maxColumns) !== null) return 'size limits'
  return geneCost ? 'a gene cost' : null
}
