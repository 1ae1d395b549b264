import { SaxesParser } from 'saxes'
import { MaxsumError } from '../../../src-shared/errors.ts'
import { formatCount } from '../../../src-shared/format.ts'
import { MAX_NAMES, type ReadContext } from '../context.ts'
import { readZipDirectory, unzipped, type ZipDirectory } from '../zip.ts'

/** About 30 million cells. */
const MAX_PART_BYTES = 1_200_000_000
/** Excel allows 32,767 characters in a cell, so far more than that without a tag is no workbook. */
const MAX_BYTES_BETWEEN_TAGS = 1 << 22
const MAX_DEPTH = 100

export type Attributes = Record<string, string | undefined>

/** Tags come without their namespace prefix. */
export interface XmlVisitor {
  open(tag: string, attributes: Attributes): void
  /** Gets the text since the last tag. */
  close?(tag: string, text: string): void
  isDone?(): boolean
}

export interface Sheet {
  name: string
  part: string
  isHidden: boolean
}

/** The formats that Excel numbers itself and shows as dates. */
const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
const showsDate = (code: string): boolean =>
  /[dy]|mmm/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|\\.|General|Standard/gi, ''))

/** Office escapes control characters inside text as _x000D_. */
export const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))

/** An .xlsx file: its sheets, and the strings and styles that their cells refer to. */
export class Workbook {
  readonly sheets: Sheet[] = []
  readonly strings: string[] = []
  /** For each cell style, whether it shows a number as a date. */
  readonly dateStyles: boolean[] = []
  /** The day that date 0 stands for, in milliseconds. */
  epoch = Date.UTC(1899, 11, 30)
  private readonly context: ReadContext
  private readonly directory: ZipDirectory
  /** By their names in lower case. */
  private readonly parts: Map<string, ZipDirectory['entries'][number]>

  private constructor(context: ReadContext, directory: ZipDirectory) {
    this.context = context
    this.directory = directory
    this.parts = new Map(directory.entries.map((entry) => [entry.fileName.toLowerCase(), entry]))
  }

  /** Keeps a workbook open for as long as `use` takes. Resolves to null for a zip archive that is no workbook. */
  static async use<T>(context: ReadContext, path: string, use: (workbook: Workbook) => Promise<T>): Promise<T | null> {
    const workbook = new Workbook(context, await readZipDirectory(context, path))
    const { parts } = workbook
    try {
      if (parts.has('xl/workbook.bin') || parts.has('content.xml'))
        throw context.fault('is an .xlsb or OpenDocument spreadsheet; save it as .xlsx or CSV')
      if (!parts.has('xl/workbook.xml')) return null
      await workbook.readSheetList()
      await workbook.readStrings()
      await workbook.readStyles()
      return await use(workbook)
    } finally {
      workbook.directory.close()
    }
  }

  /** Streams one XML part through a visitor. A part that is absent is empty. */
  async walk(part: string, visitor: XmlVisitor): Promise<void> {
    const { context } = this
    const entry = this.parts.get(part)
    if (!entry) return
    const pastLimit = (): Error =>
      context.fault(
        `unpacks to ${formatCount(entry.uncompressedSize / 1e6)} MB, past the size limit for a workbook; save the sheet as CSV`,
      )
    if (entry.uncompressedSize > MAX_PART_BYTES) throw pastLimit()
    const parser = new SaxesParser({ position: false, xmlns: false })
    const local = (tag: string): string => tag.slice(tag.indexOf(':') + 1)
    let [text, sinceTag, depth] = ['', 0, 0]
    parser.on('text', (piece) => (text += piece))
    parser.on('cdata', (piece) => (text += piece))
    parser.on('opentag', ({ name, attributes }) => {
      text = ''
      sinceTag = 0
      if (++depth > MAX_DEPTH) throw new Error('nested too deeply')
      visitor.open(local(name), attributes)
    })
    parser.on('closetag', ({ name }) => {
      depth--
      visitor.close?.(local(name), text)
    })
    const decoder = new TextDecoder()
    try {
      for await (const { bytes, fraction } of unzipped(context, this.directory, entry)) {
        context.advance('Unpacking the workbook', fraction)
        if ((sinceTag += bytes.length) > MAX_BYTES_BETWEEN_TAGS) throw pastLimit()
        parser.write(decoder.decode(bytes, { stream: true }))
        if (visitor.isDone?.()) return
      }
      parser.close()
    } catch (error) {
      throw error instanceof MaxsumError
        ? error
        : context.fault('is a damaged workbook; open it in a spreadsheet and save it again')
    }
  }

  private async readSheetList(): Promise<void> {
    const targets = new Map<string | undefined, string>()
    await this.walk('xl/_rels/workbook.xml.rels', {
      open: (_, { Id, Type, Target = '' }) => {
        if (Type?.endsWith('/worksheet'))
          targets.set(Id, (Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`).toLowerCase())
      },
    })
    await this.walk('xl/workbook.xml', {
      open: (tag, attributes) => {
        if (tag === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? '')) this.epoch = Date.UTC(1904, 0, 1)
        const part =
          tag === 'sheet' && targets.get(Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1])
        if (part)
          this.sheets.push({ name: attributes.name ?? '', part, isHidden: /hidden/i.test(attributes.state ?? '') })
      },
    })
    if (this.sheets.length === 0)
      throw this.context.fault('is a workbook without a worksheet; choose the file that holds the values')
  }

  private async readStrings(): Promise<void> {
    let [string, isPronunciation] = ['', false]
    await this.walk('xl/sharedstrings.xml', {
      open: (tag) => {
        if (tag === 'si') string = ''
        if (tag === 'rPh') isPronunciation = true
      },
      close: (tag, text) => {
        if (tag === 't' && !isPronunciation) string += text
        if (tag === 'rPh') isPronunciation = false
        if (tag === 'si' && this.strings.push(unescaped(string)) > MAX_NAMES)
          throw this.context.fault('holds text past the size limit for a workbook; save the sheet as CSV')
      },
    })
  }

  private async readStyles(): Promise<void> {
    const codes = new Map<number, string>()
    let inCellStyles = false
    await this.walk('xl/styles.xml', {
      open: (tag, { numFmtId, formatCode = '' }) => {
        const id = Number(numFmtId)
        if (tag === 'numFmt') codes.set(id, formatCode)
        if (tag === 'cellXfs') inCellStyles = true
        if (tag === 'xf' && inCellStyles)
          this.dateStyles.push(codes.has(id) ? showsDate(codes.get(id) ?? '') : isBuiltInDate(id))
      },
      close: (tag) => (inCellStyles &&= tag !== 'cellXfs'),
    })
  }
}
