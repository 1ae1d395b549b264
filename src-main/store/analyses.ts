import type { Analysis, Assessment, Remark } from '../../src-shared/analysis.ts'
import type { DatasetInfo } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { atRest, type FoundSubmatrix, isUnfinished, type Run } from '../../src-shared/run.ts'
import { distinguished } from '../../src-shared/run-name.ts'
import { runOf } from '../analyses/view.ts'
import { membershipOf } from '../assessments/keys.ts'
import { mergeAssessment } from '../assessments/registry.ts'
import type { Connection } from './connection.ts'
import { datasetRevision, readDetails } from './datasets.ts'
import { missing } from './refusals.ts'
import { analysisRow, assessmentRow, remarkRows, storedSettings, submatrixRows } from './run-schema.ts'
import { checked, json } from './stored.ts'
import { checkNotTaken, trueStatus, unusedName, workColumns } from './work.ts'

/** All that a task may change in the row of `runs`. */
function progressColumns(file: Connection, analysis: Omit<Analysis, 'id'>): Record<string, unknown> {
  const { exhausted, continued, warnings, weighting, ...rest } = analysis.answers
  return {
    ...workColumns(file, analysis),
    asked: JSON.stringify(analysis.asked),
    exhausted: Number(exhausted),
    continued: Number(continued ?? false),
    warnings: JSON.stringify(warnings),
    weighting: JSON.stringify(weighting),
    outcome: JSON.stringify({ ...rest, submatrices: undefined }),
  }
}

function submatrixColumns(submatrix: FoundSubmatrix): Record<string, unknown> {
  const { value, upperBound, optimal, stoppedBy, seconds, nodes, trace, ...rest } = submatrix
  const { rows, rowContributions, rowDirections, columns, columnContributions, ...findings } = rest
  return {
    value,
    upper_bound: Number.isNaN(upperBound) ? null : upperBound,
    optimal: Number(optimal),
    stopped_by: stoppedBy,
    seconds,
    nodes,
    members: JSON.stringify({ rows, rowContributions, rowDirections, columns, columnContributions }),
    trace: JSON.stringify(trace),
    findings: JSON.stringify(findings),
  }
}

/** Only those that have changed: a run is saved several times a second, and mostly its last step moves. */
function writeSubmatrices(file: Connection, runId: number, submatrices: FoundSubmatrix[]): void {
  const stored = file.all('SELECT * FROM submatrices WHERE run_id = ? ORDER BY position', runId)
  submatrices.forEach((submatrix, position) => {
    const row = { run_id: runId, position, ...submatrixColumns(submatrix) }
    if (Object.entries(row).every(([column, value]) => stored[position]?.[column] === value)) return
    file.run('DELETE FROM submatrices WHERE run_id = ? AND position = ?', runId, position)
    file.insert('submatrices', row)
  })
  file.run('DELETE FROM submatrices WHERE run_id = ? AND position >= ?', runId, submatrices.length)
}

/** Merges each with what is there, whoever stored that. No code takes an assessment away, but with its run. */
function writeAssessments(file: Connection, runId: number, assessments: Assessment[]): void {
  const where = 'WHERE run_id = ? AND kind = ? AND key = ?'
  for (const assessment of assessments) {
    const { kind, key } = assessment
    const result = JSON.stringify(assessment.result)
    const row = file.get(`SELECT kind, key, result FROM assessments ${where}`, runId, kind, key)
    if (!row) file.insert('assessments', { run_id: runId, kind, key, result })
    else if (row.result !== result) {
      const merged = mergeAssessment(checked(assessmentRow, row, `a test of run ${runId}`), assessment)
      file.run(`UPDATE assessments SET result = ? ${where}`, JSON.stringify(merged.result), runId, kind, key)
    }
  }
}

export function writeRemarks(file: Connection, runId: number, remarks: Remark[]): void {
  file.write(() => {
    file.run('DELETE FROM remarks WHERE run_id = ?', runId)
    for (const remark of remarks) file.insert('remarks', { run_id: runId, ...remark })
    file.update('runs', runId, { id: runId })
  })
}

/** Where the dataset has a run of that name, the name says what differs; a mere repeat gets a number. */
function ownName(file: Connection, { name, datasetId, settings }: Omit<Analysis, 'id'>): string {
  const namesake = file.get('SELECT settings FROM runs WHERE dataset_id = ? AND name = ?', datasetId, name)
  const theirs = namesake && json(storedSettings).safeParse(namesake.settings).data
  const wanted = theirs ? distinguished(name, settings, theirs) : name
  return unusedName(file, wanted, 'SELECT name FROM runs WHERE dataset_id = ?', datasetId)
}

/** Gives the analysis its id, and a name of its own. */
export function addAnalysis(file: Connection, analysis: Omit<Analysis, 'id'>): Analysis {
  const { datasetId, kind, createdAt, settings, inputs } = analysis
  return file.write(() => {
    datasetRevision(file, datasetId)
    const name = ownName(file, analysis)
    const id = file.insert('runs', {
      ...{ dataset_id: datasetId, kind, name, created_at: createdAt },
      settings: JSON.stringify(settings),
      inputs: JSON.stringify(inputs),
      ...progressColumns(file, analysis),
    })
    writeSubmatrices(file, id, analysis.answers.submatrices)
    writeAssessments(file, id, analysis.assessments)
    writeRemarks(file, id, analysis.remarks)
    // What could not be read back would keep the project's other runs from being listed, so it is never committed.
    readAnalysis(file, id)
    return { ...analysis, id, name }
  })
}

/** Its status, its answers as a whole, and what is new of its assessments. An unfinished one becomes this process's own. */
export function saveProgress(file: Connection, analysis: Analysis): void {
  file.write(() => {
    checkNotTaken(file, 'run', analysis.id)
    file.update('runs', analysis.id, progressColumns(file, analysis))
    writeSubmatrices(file, analysis.id, analysis.answers.submatrices)
    writeAssessments(file, analysis.id, analysis.assessments)
  })
}

/** Safe at any time, since each is shown only beside the sub-matrix that it was made for. A deleted run gets none. */
export function addAssessments(file: Connection, runId: number, assessments: Assessment[]): void {
  file.write(() => {
    if (assessments.length === 0 || !file.get('SELECT id FROM runs WHERE id = ?', runId)) return
    writeAssessments(file, runId, assessments)
    file.update('runs', runId, { id: runId })
  })
}

/** Sets a sub-matrix's name, its note or both. Returns all the remarks of the run. */
export function remarkOn(
  file: Connection,
  analysis: Analysis,
  position: number,
  change: Partial<Pick<Remark, 'name' | 'note'>>,
): Remark[] {
  const submatrix = analysis.answers.submatrices.at(position)
  if (!submatrix) throw new MaxsumError('input', `The run has no sub-matrix ${position + 1}.`)
  return file.write(() => {
    const stored = readRemarks(file, analysis.id)
    const before = stored.find((remark) => remark.position === position)
    const { name = before?.name, note = before?.note } = change
    const remark = { position, membership: membershipOf(submatrix), name: name || null, note: note || null }
    const remarks = [...stored.filter((other) => other !== before), ...(name || note ? [remark] : [])]
    writeRemarks(file, analysis.id, remarks)
    return remarks
  })
}

function readRemarks(file: Connection, id: number): Remark[] {
  const query = 'SELECT position, membership, name, note FROM remarks WHERE run_id = ? ORDER BY position'
  return checked(remarkRows, file.all(query, id), `the notes of run ${id}`)
}

export function readAnalysis(file: Connection, id: number): Analysis {
  const runQuery = `SELECT runs.*, runs.created_at AS createdAt, dataset_id AS datasetId, row_count, column_count
    FROM runs JOIN datasets ON datasets.id = dataset_id WHERE runs.id = ?`
  const submatrixQuery = `SELECT value, upper_bound AS upperBound, optimal, stopped_by AS stoppedBy, seconds, nodes,
    members, trace, findings FROM submatrices WHERE run_id = ? ORDER BY position`
  return file.read(() => {
    const row = file.get(runQuery, id)
    if (!row) throw missing('run', id)
    const size = { rows: Number(row.row_count), columns: Number(row.column_count) }
    const { exhausted, continued, warnings, weighting, outcome, ...header } = checked(
      analysisRow(size),
      row,
      `run ${id}`,
    )
    const schema = submatrixRows(size, header.kind, weighting)
    const submatrices = checked(schema, file.all(submatrixQuery, id), `the sub-matrices of run ${id}`)
    const answers = { ...outcome, exhausted, continued, warnings, weighting, submatrices }
    const assessments = file
      .all('SELECT kind, key, result FROM assessments WHERE run_id = ? ORDER BY rowid', id)
      .map((one) => checked(assessmentRow, one, `a test of run ${id}`))
    const status = trueStatus(file, header.status, row.owner)
    const remarks = readRemarks(file, id)
    return { id, ...header, status, answers: isUnfinished(status) ? answers : atRest(answers), assessments, remarks }
  })
}

export function readRun(file: Connection, id: number): Run {
  return file.read(() => {
    const analysis = readAnalysis(file, id)
    return runOf(analysis, readDetails(file, analysis.datasetId))
  })
}

/** Every run, with its dataset. */
export function readRuns(file: Connection): { run: Run; dataset: DatasetInfo }[] {
  const datasets = new Map<number, DatasetInfo>()
  return file.read(() =>
    file.all('SELECT id FROM runs ORDER BY id').map(({ id }) => {
      const analysis = readAnalysis(file, Number(id))
      const dataset = datasets.get(analysis.datasetId) ?? readDetails(file, analysis.datasetId)
      datasets.set(analysis.datasetId, dataset)
      return { run: runOf(analysis, dataset), dataset }
    }),
  )
}
