import type { OpenFile } from './bytes.ts'
import type { ReadContext } from './context.ts'
import { wideEncoding } from './text/encoding.ts'

const FROM_R = 'in R, save the matrix with write.csv(x, "matrix.csv") and open that'
const UNPACK = 'unpack it and open the file or folder inside'

/** Files that are known but not read: how they start, as Latin-1, and what to do with them. */
const UNREADABLE: [RegExp, string][] = [
  [
    /^ÐÏ.à¡±/s,
    'is a binary Excel workbook (.xls) or one with a password; save it as .xlsx without a password, or as CSV',
  ],
  [/^RD[XAB][23]\n/, `is an R workspace (.RData); ${FROM_R}`],
  [/^([XB]\n\0|A\n[23]\n\d{6}\n)/, `is an R object (.rds); ${FROM_R}`],
  [/^BZh\d1AY/, 'is compressed with bzip2; unpack it, or if it is an .rds file, save the matrix from R as CSV'],
  [/^ý7zXZ/, 'is compressed with xz; unpack it, or if it is an .rds file, save the matrix from R as CSV'],
  [/^(\(µ\/ý|7z¼¯|Rar!)/, `is a compressed archive; ${UNPACK}`],
  [/^(PAR1[^\w\s,;]|ARROW1\0|FEA1\0)/, 'is a Parquet or Arrow file; save the table as TSV or CSV'],
  [/^(\x93NUMPY|MATLAB \d\.\d MAT)/, 'is a NumPy or MATLAB array; save it as TSV or CSV'],
  [/^SQLite format 3/, 'is a database, perhaps a Maxsum project; open it as a project, or choose an expression table'],
  [/^%PDF-/, 'is a PDF document; get the table as TSV, CSV or .xlsx'],
  [
    /^(\[CEL\]|@\0{3}.\0{3}|;.\0{3}.{5}\0{3}.affymetrix)/s,
    'is a raw Affymetrix CEL file; normalise the arrays first and open the resulting table',
  ],
  [
    /^(ï»¿)?\s*<(!doctype|html|\?xml|table)/i,
    'is a web page or XML, not a table; download the raw file, or save the table as CSV or .xlsx',
  ],
  [/^version https:\/\/git-lfs/, 'is a Git LFS pointer, not the data; fetch the file with git lfs pull'],
  [/^\s*(\{\s*"|\[\s*[[{])/, 'is JSON, not a table; save the matrix as TSV or CSV'],
]

const HDF5_SIGNATURE = '\x89HDF\r\n\x1a\n'

function isBinary(start: Buffer): boolean {
  const sample = start.subarray(0, 8192)
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 32 && byte !== 26)).length
  return sample.includes(0) || controls > sample.length / 50
}

/** Tells a file's container from its first bytes, and refuses what Maxsum does not read. */
export function containerOf(context: ReadContext, { start }: OpenFile): 'text' | 'zip' | 'tar' | 'hdf5' {
  if (start.length === 0) throw context.fault('is empty; choose the file that holds the values')
  const text = start.toString('latin1', 0, 4096)
  const known = UNREADABLE.find(([pattern]) => pattern.test(text))
  if (known) throw context.fault(known[1])
  if (/^.{257}ustar[\0 ]/s.test(text)) return 'tar'
  if (text.startsWith('PK\x03\x04')) return 'zip'
  if ([0, 512, 1024, 2048].some((offset) => text.startsWith(HDF5_SIGNATURE, offset))) return 'hdf5'
  if (wideEncoding(start) || /^utf-?(16|32)/i.test(context.options.encoding ?? '') || !isBinary(start)) return 'text'
  throw context.fault('is a binary file of a kind that Maxsum does not read; save the matrix as TSV, CSV or .xlsx')
}
