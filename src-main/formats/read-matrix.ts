import { join } from 'node:path'
import { withArchive } from './archives.ts'
import { isFolder, openFile, withUnpacked, type OpenFile } from './bytes.ts'
import { quote, type LabelledMatrix, type ReadContext } from './context.ts'
import { isGct, readGct } from './gct.ts'
import { isGeo, readGeo } from './geo.ts'
import { readHdf5 } from './hdf5/read-hdf5.ts'
import { isLiteralTsv, readLiteralTsv } from './literal-tsv.ts'
import { isRes, readRes } from './res.ts'
import { filesUnder, readSampleFiles } from './sample-files.ts'
import { isCls } from './samples/cls.ts'
import { containerOf } from './sniff.ts'
import { matrixAmong, matrixBeside } from './sparse/companions.ts'
import { isMatrixMarket } from './sparse/matrix-market.ts'
import { readTenX } from './sparse/ten-x.ts'
import { hasNumberLists, withMedians } from './table/number-lists.ts'
import { readTable } from './table/read-table.ts'
import { readLines } from './text/lines.ts'
import { textOf, type TextSource } from './text/text-file.ts'
import { Workbook } from './xlsx/workbook.ts'
import { readXlsx } from './xlsx/read-xlsx.ts'

async function readText(context: ReadContext, text: TextSource, path: string): Promise<LabelledMatrix> {
  const start = await readLines(context, text, 20)
  if (isLiteralTsv(start)) return readLiteralTsv(context, text)
  if (isMatrixMarket(start)) return readTenX(context, path)
  if (isGct(start)) return readGct(context, text, start)
  if (isGeo(start)) return readGeo(context, text)
  if (isRes(start)) return readRes(context, text)
  if (isCls(start))
    throw context.fault(
      'is a CLS file of sample classes, not a matrix; open the matrix first and attach this as its sample sheet (--samples)',
    )
  if (/\.gmt(\.gz)?$/i.test(context.name))
    throw context.fault(
      'is a GMT file of gene sets, not a matrix; open the matrix first and attach this to it (--gene-sets)',
    )
  return readTable(context, hasNumberLists(start) ? withMedians(context, text) : text)
}

/** Null for an archive, which `readMatrix` unpacks. */
async function readFile(context: ReadContext, file: OpenFile): Promise<LabelledMatrix | null> {
  const container = containerOf(context, file)
  if (container === 'tar') return null
  if (container === 'text') return readText(context, textOf(context, file), file.path)
  return withUnpacked(context, file, (path) =>
    container === 'hdf5'
      ? readHdf5(context, path)
      : Workbook.use(context, path, (workbook) => readXlsx(context, workbook)),
  )
}

async function readMember(context: ReadContext, path = context.path): Promise<LabelledMatrix> {
  const table = await readFile(context, await openFile(path))
  if (!table) throw context.fault('is an archive inside a folder or another archive; unpack it and open the result')
  return table
}

async function readFolder(context: ReadContext, folder: string): Promise<LabelledMatrix> {
  const files = await filesUnder(context, folder)
  const sparse = matrixAmong(context, files)
  if (sparse) return readTenX(context, join(folder, sparse))
  const tables = files.filter((file) => !/(^|\/)(readme|licen[cs]e|md5)[^/]*$/i.test(file))
  if (tables.length !== 1) return readSampleFiles(context, folder, files, readMember)
  context.explain(`The file ${quote(tables[0])} inside was read.`)
  context.files = [join(folder, tables[0])]
  return readMember(context, context.files[0])
}

/** Recognises a file, a folder or an archive by its content, and hands it to the reader of its format. */
export async function readMatrix(context: ReadContext): Promise<LabelledMatrix> {
  if (await isFolder(context.path)) return readFolder(context, context.path)
  const sparse = await matrixBeside(context.path)
  if (sparse) return readTenX(context, sparse)
  const file = await openFile(context.path)
  const table = await readFile(context, file)
  if (table) return table
  const unpack = (archive: OpenFile | string): Promise<LabelledMatrix> =>
    withArchive(context, archive, (folder) => readFolder(context, folder))
  const joined = await (containerOf(context, file) === 'tar' ? unpack(file) : withUnpacked(context, file, unpack))
  // The checksum is that of the archive, not of what it held.
  context.files = [context.path]
  return joined
}
