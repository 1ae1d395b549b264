import type { Dataset } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { describeFinding } from '../../src-shared/findings/finding.ts'
import { type SetSource, setsFrom } from '../../src-shared/findings/gene-function.ts'
import { commonSideNames } from '../../src-shared/findings/sides.ts'
import { EFFECT_NOTE, isDiscovery, STABILITY_NOTE } from '../../src-shared/findings/subgroup.ts'
import { formatCount } from '../../src-shared/format.ts'
import { printable } from '../../src-shared/printable.ts'
import type { Run } from '../../src-shared/run.ts'
import { groupNames } from '../../src-shared/wording.ts'
import { repeatCaveats, repeatCommand } from './command.ts'
import { whereToRun } from './input-files.ts'
import { methodsText, references } from './methods/methods.ts'
import { paragraph } from './methods/prose.ts'
import { provenance, runNotes } from './provenance.ts'
import { profileOf } from './run-figures.ts'
import { proseSheet, stackedSheets, tableSheet, writeSheets, type Sheet } from './sheets.ts'
import * as tables from './tables.ts'
import type { Subject } from './tables.ts'
import { validationSheets } from './validation/sheets.ts'

/** Of all sub-matrices together: the sheets are built in memory. Excel's own limit for one sheet is twice this. */
const MOST_LINES = 500_000
const SHEET_NAME_LENGTH = 31

/** Its number keeps a sheet's name unique, and its label is cut down to what Excel allows. */
function sheetName(run: Run, index: number): string {
  const { number, name } = describeFinding(run, index)
  const label = (name ?? '').replace(/[^\p{L}\p{N}+.-]+/gu, ' ').trim()
  return printable(`${number} ${label}`.slice(0, SHEET_NAME_LENGTH)).replace(/[ \ufffd]+$/, '')
}

function summarySheet(run: Run): Sheet {
  const { submatrices } = run
  const [inside, outside] = commonSideNames(run)
  const findings = submatrices.map((_, index) => describeFinding(run, index))
  const ofSearch = tables.tabulate(submatrices, [
    [`Mean in ${inside}`, 'number', ({ meanInside }) => meanInside],
    [`Mean in ${outside}`, 'number', ({ meanOutside }) => meanOutside],
    ['Seconds', 'number', ({ seconds }) => seconds],
  ])
  const [a, b] = groupNames(run.settings.contrast)
  const details = tables.tabulate(submatrices, [
    ['Note', 'text', ({ advice }) => advice],
    [
      'Finding',
      'text',
      (_, at) => paragraph([`${findings[at].headline}.`, ...findings[at].support, findings[at].confounding]),
    ],
    [`Mean in all ${a}`, 'number', ({ groupMeans }) => groupMeans?.[0]],
    [`Mean in all ${b}`, 'number', ({ groupMeans }) => groupMeans?.[1]],
    ['Cut', 'number', ({ subgroup }) => subgroup?.cut],
    ['Your note', 'text', ({ note }) => note],
  ])
  return tableSheet('Summary', [
    tables.indices('Sub-matrix', submatrices.keys()),
    ...tables.summaryTable(run),
    ...tables.withoutEmptyColumns([...(isDiscovery(run) ? [] : ofSearch), ...details]),
  ])
}

/** Each sub-matrix's genes, samples and pairs: side by side to read, and stacked by kind to sort and filter. */
function memberSheets(subject: Subject<Dataset>): Record<'sideBySide' | 'stacked', Sheet[]> {
  const { dataset, run } = subject
  const members = run.submatrices.map((submatrix) => [
    [
      ...tables.geneTable(subject, submatrix, profileOf(subject, submatrix), commonSideNames(run)),
      ...tables.geneAnnotationTable(dataset, submatrix),
    ],
    tables.sampleTable(subject, submatrix),
    ...(submatrix.participation ? [tables.pairTable(subject, submatrix)] : []),
  ])
  return {
    sideBySide: members.map((parts, index) => tableSheet(sheetName(run, index), ...parts)),
    stacked: ['Genes', 'Samples', 'Pairs'].flatMap((name, kind) =>
      stackedSheets(
        name,
        members.flatMap((parts) => parts.slice(kind, kind + 1)),
      ),
    ),
  }
}

function geneSetSheets(name: string, { submatrices }: Run, source: SetSource): Sheet[] {
  const lists = submatrices.map((submatrix) => setsFrom(submatrix, source))
  const parts = lists.map((sets) => [
    ...tables.geneSetTestTable(sets),
    ...tables.tabulate(sets, [
      ['Genes', 'text', ({ hits }) => hits.join(', ')],
      ['Direction', 'text', ({ direction }) => direction],
      ['Term', 'text', ({ term }) => term],
      ['Similar terms', 'text', ({ similar }) => similar?.join('; ')],
    ]),
  ])
  const isUsed = (_: unknown, at: number): boolean =>
    parts.some((part) => part[at].values.some((value) => value !== null))
  return lists.flat().length > 0
    ? stackedSheets(
        name,
        parts.map((part) => part.filter(isUsed)),
      )
    : []
}

function methodsSheet({ dataset, run }: Subject): Sheet {
  const titled = (title: string, texts: string[]): string[][] => texts.map((text) => [title, text])
  return proseSheet('Methods', [
    ['Methods', methodsText(dataset, run)],
    ...titled('Reference', references(run)),
    ...titled('Command', repeatCommand(dataset, run).split('\n')),
    ...titled('Note', [whereToRun(dataset), ...repeatCaveats(dataset, run), ...runNotes(dataset, run)]),
    ...titled('Note', isDiscovery(run) ? [STABILITY_NOTE, EFFECT_NOTE] : []),
    ...provenance(dataset, run),
  ])
}

export function runWorkbook(subject: Subject<Dataset>): Promise<Uint8Array> {
  const { run } = subject
  const lines = run.submatrices.reduce(
    (sum, { rows, columns, subgroup }) => sum + Math.max(rows.length, (subgroup?.sampleScores ?? columns).length),
    0,
  )
  if (lines > MOST_LINES) {
    const sizes = `${formatCount(lines)} lines, and a workbook takes at most ${formatCount(MOST_LINES)}`
    throw new MaxsumError('input', `This run has ${sizes}: export tsv or gmt.`)
  }
  const { sideBySide, stacked } = memberSheets(subject)
  return writeSheets([
    summarySheet(run),
    ...sideBySide,
    ...stackedSheets('Sample annotations', run.submatrices.map(tables.annotationTestTable)),
    ...geneSetSheets('Gene sets', run, 'gene-sets'),
    ...geneSetSheets('Gene Ontology', run, 'ontology'),
    ...stacked,
    ...stackedSheets(
      'Scores',
      run.submatrices.map((submatrix) => tables.scoreTable(subject, submatrix)),
    ),
    ...validationSheets(run),
    methodsSheet(subject),
  ])
}
