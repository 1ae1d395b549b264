import { exportRequestSchema, type ExportRequest } from '../../../src-shared/api/exports.ts'
import type { Dataset, GeneSet } from '../../../src-shared/dataset.ts'
import { matrixFromRows } from '../../../src-shared/matrix.ts'
import { resolveSettings, type SettingsInput } from '../../../src-shared/settings.ts'
import { analyse } from '../../analyses/testing/analyse.ts'
import { Random } from '../../runtime/random.ts'
import { renderExport } from '../render.ts'

export const HOSTILE_NAMES = [
  '<script>alert(1)</script>',
  '"><img src=x onerror=alert(1)>',
  ']]></style></svg>&amp;',
  '=1+1',
  '@SUM(A1)',
  "-2+3+cmd|' /C calc'!A0",
  '"=2+2"',
  'tab\there',
  'line\nbreak\r',
  'bell\u0007\u001b[31m\u0000\uffff\ud800',
  '{a|rich} {b} {@c}',
  '$& $(id) `id`',
  '_x0041_',
  'SEPT2',
]

export const HOSTILE_LEVEL = "'[a]:*?/\\<b>=😀 and a name far too long for a sheet'"

/** 40 genes by 12 samples. Genes 1 to 14 are high in samples 1 to 5, and genes 21 to 30 in samples 9 to 12. */
export function plantedDataset(extra: Partial<Dataset> = {}): Dataset {
  const random = new Random(7)
  const isHigh = (row: number, column: number) => (row < 14 && column < 5) || (row >= 20 && row < 30 && column >= 8)
  const cells = Array.from({ length: 40 }, (_, row) =>
    Array.from(
      { length: 12 },
      (_, column) => Math.round(100 * (6 + random.normal() + (isHigh(row, column) ? 7 : 0))) / 100,
    ),
  )
  const columnNames = cells[0].map((_, column) => `s${column + 1}`)
  return {
    name: 'planted.tsv',
    rows: 40,
    columns: 12,
    missing: 0,
    rowNames: cells.map((_, row) => `g${row + 1}`),
    columnNames,
    rowAnnotations: [
      { name: 'symbol', kind: 'category', values: cells.map((_, row) => (row === 1 ? null : `SYM${row + 1}`)) },
    ],
    columnAnnotations: [
      { name: 'kind', kind: 'category', values: columnNames.map((_, at) => (at < 5 ? 'tumour' : 'normal')) },
    ],
    symbolField: 'symbol',
    source: { file: 'data/planted.tsv', sha256: 'ab'.repeat(32), bytes: 1 },
    reading: { format: 'TSV', options: {}, flags: [], explanation: [], warnings: [], suggestion: null },
    attachments: [],
    truth: null,
    matrix: matrixFromRows(cells),
    ...extra,
  }
}

/** The planted dataset, with a hostile name wherever the first sub-matrix will show one. */
export function hostileDataset(): Dataset {
  const { rowNames, columnNames, source, reading } = plantedDataset()
  const levels = columnNames.map((_, at) => (at < 5 ? HOSTILE_LEVEL : HOSTILE_NAMES[1]))
  const everything = HOSTILE_NAMES.join(' ')
  return plantedDataset({
    name: everything,
    rowNames: rowNames.map((name, at) => HOSTILE_NAMES[at] ?? name),
    columnNames: columnNames.map((_, at) => HOSTILE_NAMES[at]),
    rowAnnotations: [{ name: '=<i>', kind: 'category', values: rowNames.map(() => '=<b>') }],
    columnAnnotations: [{ name: HOSTILE_NAMES[0], kind: 'category', values: levels }],
    symbolField: null,
    source: { ...source, file: everything },
    reading: { ...reading, warnings: [everything] },
  })
}

export async function study(dataset: Dataset, input: SettingsInput = {}, geneSets: GeneSet[] = []) {
  const settings = resolveSettings({ threads: 1, ...input })
  return { dataset, run: await analyse(dataset, settings, { geneSets }) }
}

export type Study = Awaited<ReturnType<typeof study>>

/** The bytes of an export: of the whole run, unless the request says otherwise. */
export async function exported({ dataset, run }: Study, request: Partial<ExportRequest>) {
  const whole = exportRequestSchema.parse('datasetId' in request ? request : { kind: 'run', runId: 1, ...request })
  const content = await renderExport(whole, { dataset: () => dataset, run: () => run, comparison: () => null! })
  const pieces = typeof content === 'string' || content instanceof Uint8Array ? [content] : [...content]
  return Buffer.concat(pieces.map((piece) => Buffer.from(piece)))
}

export const exportedText = async (...args: Parameters<typeof exported>) => (await exported(...args)).toString()
