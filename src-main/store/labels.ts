import { createHash } from 'node:crypto'
import { z } from 'zod'
import {
  CODE_TYPES,
  coded,
  lengthOf,
  listed,
  numberRange,
  packed,
  unpacked,
  type Annotation,
  type ListedAnnotation,
} from '../../src-shared/annotation.ts'
import { withAnnotations, type Annotated, type Labels } from '../../src-shared/dataset.ts'
import type { Connection } from './connection.ts'
import { Damage } from './refusals.ts'
import { checked, json, texts } from './stored.ts'

// A dataset's names and annotations are one JSON text. A long annotation has only its levels there, and the checksum
// under which its codes are kept in a table of their own.

const MOST_LISTED = 5000
const REMEMBERED = 4

const sha256 = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex')

const named = z.object({ name: z.string(), kind: z.enum(['category', 'number']) })
const codedSchema = named.extend({ levels: texts, type: z.enum(CODE_TYPES), sha256: z.string() })
type StoredAnnotation = z.infer<typeof codedSchema> | ListedAnnotation
type StoredLabels = Annotated<Labels, StoredAnnotation>

function labelsOfSize(rows: number, columns: number): z.ZodType<StoredLabels> {
  const annotations = (length: number): z.ZodType<StoredAnnotation[]> =>
    z.array(z.union([codedSchema, named.extend({ values: z.array(z.string().nullable()).length(length) })]))
  return json(
    z.object({
      rowNames: texts.length(rows),
      columnNames: texts.length(columns),
      rowAnnotations: annotations(rows),
      columnAnnotations: annotations(columns),
      symbolField: z.string().nullable(),
    }),
  )
}

/** Equal labels give equal text. `keep` is handed the codes that the text refers to. */
export function labelsText(labels: Labels, keep?: (checksum: string, bytes: Uint8Array) => void): string {
  const { rowNames, columnNames, rowAnnotations, columnAnnotations, symbolField } = labels
  const stored = (annotation: Annotation): StoredAnnotation => {
    if (lengthOf(annotation) <= MOST_LISTED) return listed(annotation)
    const { bytes, ...rest } = packed(annotation)
    const checksum = sha256(bytes)
    keep?.(checksum, bytes)
    return { ...rest, sha256: checksum }
  }
  return JSON.stringify(
    withAnnotations({ rowNames, columnNames, rowAnnotations, columnAnnotations, symbolField }, stored),
  )
}

export function writeLabels(file: Connection, id: number, labels: Labels): void {
  const unused = new Set(
    file.all('SELECT sha256 FROM annotation_codes WHERE dataset_id = ?', id).map((row) => String(row.sha256)),
  )
  const present = new Set(unused)
  const text = labelsText(labels, (checksum, bytes) => {
    if (!present.has(checksum))
      file.insert('annotation_codes', { dataset_id: id, sha256: checksum, data: Buffer.from(bytes.buffer) })
    present.add(checksum)
    unused.delete(checksum)
  })
  for (const checksum of unused)
    file.run('DELETE FROM annotation_codes WHERE dataset_id = ? AND sha256 = ?', id, checksum)
  file.run('INSERT OR REPLACE INTO labels (dataset_id, labels) VALUES (?, ?)', id, text)
}

function decoded(file: Connection, id: number, stored: StoredAnnotation, length: number): Annotation {
  if ('values' in stored) return coded(stored)
  const bytes = file.get(
    'SELECT data FROM annotation_codes WHERE dataset_id = ? AND sha256 = ?',
    id,
    stored.sha256,
  )?.data
  const annotation = Buffer.isBuffer(bytes) && sha256(bytes) === stored.sha256 && unpacked({ ...stored, bytes })
  const isCategory = stored.kind === 'category'
  if (annotation && annotation.codes.length === length && isCategory === stored.type.startsWith('int')) {
    const [low, high] = numberRange(annotation) ?? [0, 0]
    if (isCategory ? low >= -1 && high < stored.levels.length : Number.isFinite(high - low)) return annotation
  }
  throw new Damage(`the annotations of dataset ${id} cannot be read`)
}

/** Many calls need the labels, and half a million names take a while to check. The text tells whether they have changed. */
const remembered = new WeakMap<Connection, { id: number; key: string; text: unknown; labels: Labels }[]>()

export function readLabels(file: Connection, id: number, rows: number, columns: number): Labels {
  const text = file.get('SELECT labels FROM labels WHERE dataset_id = ?', id)?.labels
  const key = `${rows} ${columns}`
  const entries = remembered.get(file) ?? []
  const known = entries.find((entry) => entry.id === id && entry.key === key && entry.text === text)
  if (known) return known.labels
  const stored = checked(labelsOfSize(rows, columns), text, `the names of dataset ${id}`)
  const labels = {
    ...stored,
    rowAnnotations: stored.rowAnnotations.map((each) => decoded(file, id, each, rows)),
    columnAnnotations: stored.columnAnnotations.map((each) => decoded(file, id, each, columns)),
  }
  remembered.set(file, [{ id, key, text, labels }, ...entries.filter((entry) => entry.id !== id)].slice(0, REMEMBERED))
  return labels
}
