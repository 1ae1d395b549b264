import { z } from 'zod'
import type { Assessment, Groups, Inputs } from '../../src-shared/analysis.ts'
import type { Attachment, Labels } from '../../src-shared/dataset.ts'
import { countOf } from '../../src-shared/format.ts'
import type { FoundSubmatrix, Participation, SetAside, Significance, Weighting } from '../../src-shared/run.ts'
import { resolveSettings, type Settings } from '../../src-shared/settings.ts'
import { enrichmentKey } from '../assessments/enrichment/assessment.ts'
import { isTestable, shufflesKey, significanceOf } from '../assessments/shuffles/assessment.ts'
import { contrastGroups } from '../weights/contrast.ts'
import { codeOf, type Database } from './sqlite.ts'

// Turns the runs of format 1 into analyses. What this writes passes the schemas when it is read, like anything else.

/** Format 1 kept the tests of a sub-matrix among its findings. */
type OldSubmatrix = FoundSubmatrix & { enrichment: unknown; significance: Significance | null }

type Row = Record<string, string>

const rising = (columns: number[]): number[] => [...new Set(columns)].sort((a, b) => a - b)
const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other)

function groupsOf(participation: Participation[]): Groups {
  const side = (name: string): number[] =>
    rising(participation.filter(({ group }) => group === name).map(({ column }) => column))
  return { a: side('a'), b: side('b') }
}

function pairsOf({ a, b }: Groups, { direction }: Settings): [number, number][] {
  const [firsts, seconds] = direction === 'low' ? [b, a] : [a, b]
  return firsts.flatMap((first) => seconds.map((second): [number, number] => [first, second]))
}

function groupsOfPairs(pairs: [number, number][], { direction }: Settings): Groups {
  const [firsts, seconds] = [0, 1].map((side) => rising(pairs.map((pair) => pair[side])))
  return direction === 'low' ? { a: seconds, b: firsts } : { a: firsts, b: seconds }
}

function groupsInSheet(labels: string, { contrast }: Settings): Groups | null {
  try {
    return contrast && contrastGroups(JSON.parse(labels) as Labels, contrast)
  } catch {
    return null
  }
}

function readSubmatrices(database: Database, runId: string): OldSubmatrix[] {
  const query = 'SELECT value, members, findings FROM submatrices WHERE run_id = ? ORDER BY position'
  return (database.prepare(query).all(runId) as Row[]).map(({ value, members, findings }) => ({
    value,
    ...JSON.parse(members),
    ...JSON.parse(findings),
  }))
}

/**
 * Format 1 took a contrast's groups from the sheet anew at each continuation. The groups of the first sub-matrix are the
 * run's. From the first one that was mined on others, the sub-matrices are no steps of this run, and are set aside.
 */
function sortByGroups(submatrices: OldSubmatrix[], settings: Settings): { kept: OldSubmatrix[]; setAside: SetAside[] } {
  const groups = submatrices.map(({ participation }) => participation && groupsOf(participation))
  const stray = groups.findIndex((own) => !isSame(own, groups[0]))
  if (stray < 0) return { kept: submatrices, setAside: [] }
  const setAside = submatrices.slice(stray).map(({ value, rows, columns }, at) => {
    const pairs = pairsOf(groups[stray + at] as Groups, settings)
    return { value, rows, pairs: columns.map((column) => pairs[column]) }
  })
  return { kept: submatrices.slice(0, stray), setAside }
}

function convertTests(
  submatrices: OldSubmatrix[],
  { overlap }: Settings,
  attachments: Attachment[],
  hasSheetChanged: boolean,
): { assessments: Assessment[]; warnings: string[] } {
  const assessments: Assessment[] = []
  const warnings: string[] = []
  submatrices.forEach((submatrix, step) => {
    const { enrichment, significance, value } = submatrix
    if (enrichment || attachments.length === 0) {
      assessments.push({ kind: 'enrichment', key: enrichmentKey(submatrix, attachments), result: enrichment })
    }
    if (!significance) return
    // The short search on the real data shows which groups were shuffled only if it came to the sub-matrix's own value.
    if (hasSheetChanged && Math.abs(significance.observed - value) > 1e-9 * value) {
      warnings.push(`The shuffles of sub-matrix ${step + 1} may have been of other groups than its own: test it again.`)
      return
    }
    const result = { realValue: significance.observed, nullValues: significance.nullValues }
    assessments.push({ kind: 'shuffles', key: shufflesKey(overlap, submatrices, step), result })
    if (isTestable(overlap, step) && significanceOf(value, result).pValue !== significance.pValue) {
      warnings.push(
        `The p-value of sub-matrix ${step + 1} has been corrected: an earlier version of Maxsum gave that of a better sub-matrix.`,
      )
    }
  })
  return { assessments, warnings }
}

function setAsideWarning(setAside: SetAside[]): string[] {
  if (setAside.length === 0) return []
  return [
    `An earlier version of Maxsum added ${countOf(setAside.length, 'sub-matrix', 'sub-matrices')} to this run on the groups of another sample sheet. The run no longer lists any such sub-matrix, and its JSON export has the genes and pairs under setAside.`,
  ]
}

function convertRun(database: Database, row: Row): void {
  const settings = resolveSettings(JSON.parse(row.settings))
  const stored = JSON.parse(row.weighting) as Weighting | null
  const { kept, setAside } = sortByGroups(readSubmatrices(database, row.id), settings)
  const inSheet = groupsInSheet(row.labels, settings)
  const participation = kept.at(0)?.participation
  const groups = participation
    ? groupsOf(participation)
    : stored?.pairs
      ? groupsOfPairs(stored.pairs, settings)
      : inSheet
  const pairs = groups && pairsOf(groups, settings)
  const weighting = stored && pairs ? { ...stored, pairs, columns: pairs.length } : stored
  const tests = convertTests(kept, settings, JSON.parse(row.attachments), !isSame(groups, inSheet))
  const inputs: Inputs = { samples: null, groups, weightsVersion: stored ? 1 : 2 }
  const hasEnded = row.status === 'done' || !!row.continued || kept.some(({ significance }) => significance)
  const warnings = [
    ...z.array(z.string()).parse(JSON.parse(row.warnings)),
    ...setAsideWarning(setAside),
    ...tests.warnings,
  ]
  const columns = {
    inputs,
    asked: { count: settings.count, assessments: [], pending: null },
    outcome: { hasEnded, ...(setAside.length > 0 && { setAside }) },
    weighting,
    warnings,
  }
  for (const [column, value] of Object.entries(columns)) {
    database.prepare(`UPDATE runs SET ${column} = ? WHERE id = ?`).run(JSON.stringify(value), row.id)
  }
  if (setAside.length > 0) database.prepare('UPDATE runs SET exhausted = 0 WHERE id = ?').run(row.id)
  database.prepare('DELETE FROM submatrices WHERE run_id = ? AND position >= ?').run(row.id, kept.length)
  database
    .prepare(
      "UPDATE submatrices SET findings = json_remove(findings, '$.enrichment', '$.significance') WHERE run_id = ?",
    )
    .run(row.id)
  const insert = database.prepare('INSERT OR IGNORE INTO assessments VALUES (?, ?, ?, ?)')
  for (const { kind, key, result } of tests.assessments) insert.run(row.id, kind, key, JSON.stringify(result))
}

export function convertRuns(database: Database): void {
  const query = `SELECT runs.*, attachments, iif(settings LIKE '%"contrast":{%', labels, '') AS labels FROM runs
    JOIN datasets ON datasets.id = runs.dataset_id JOIN labels ON labels.dataset_id = datasets.id WHERE runs.id = ?`
  for (const id of database.prepare('SELECT id FROM runs').pluck().all()) {
    try {
      database.transaction(() => convertRun(database, database.prepare(query).get(id) as Row))()
    } catch (error) {
      // A run that was damaged stays as it is and says so when it is read, and the others open. A full disk ends it all.
      if (codeOf(error).startsWith('SQLITE_') && codeOf(error) !== 'SQLITE_ERROR') throw error
    }
  }
}
