import type { ExportRequest, Figure } from '../../src-shared/api/exports.ts'

/** Up to four bytes each, so the whole name stays within any file system's 255. */
const STEM_LENGTH = 50
const DATA_EXTENSION = /(\.(tsv|csv|txt|xlsx|gctx?|h5|h5ad|mtx|soft|res|pcl|cdt))?(\.gz)?$/i
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i

/** What users call each figure, in file names and after `--figure`. */
export const FIGURE_NAMES: Record<Figure, string> = {
  heatmap: 'heatmap',
  anytime: 'search',
  profile: 'profile',
  null: 'shuffles',
  sweep: 'sweep',
  ontology: 'go',
  'gene-sets': 'gene-sets',
  survival: 'survival',
  cohort: 'cohort',
}

/** A user's name as one word that every file system takes. */
export function fileStem(name: string): string {
  const word = name.replace(DATA_EXTENSION, '').replace(/[^\p{L}\p{M}\p{N}._]+/gu, '-')
  const stem = [...word]
    .slice(0, STEM_LENGTH)
    .join('')
    .replace(/^[-.]+|[-.]+$/g, '')
  return stem === '' || RESERVED_ON_WINDOWS.test(stem) ? `maxsum${stem && '-'}${stem}` : stem
}

function suffixOf(request: ExportRequest): string {
  if (request.kind === 'figure') {
    const submatrix = request.submatrix === null ? '' : `-submatrix-${request.submatrix + 1}`
    return `${submatrix}-${FIGURE_NAMES[request.figure]}`
  }
  if (request.kind === 'samples-plot') return 'gene' in request.plot ? `-gene-${request.plot.gene + 1}` : '-pca'
  // Also keeps a dataset's values from taking the name of the file that they came from.
  return request.kind === 'dataset' ? '-heatmap' : request.kind === 'run' ? '-results' : ''
}

/** The file name to suggest, from the name of the run, dataset or comparison. */
export function exportName(request: ExportRequest, name: string): string {
  return `${fileStem(name)}${suffixOf(request)}.${request.format}`
}
