import { generatorOf } from '../../src-shared/comparison.ts'
import { ATTACHMENT_TITLES, type DatasetInfo } from '../../src-shared/dataset.ts'
import { describeFurtherSearch } from '../../src-shared/findings/further-search.ts'
import { ontologyNotes } from '../../src-shared/findings/gene-function.ts'
import { countOf } from '../../src-shared/format.ts'
import type { Run } from '../../src-shared/run.ts'
import { RUN_STATUS_WORDING } from '../../src-shared/wording.ts'
import { inputFiles } from './input-files.ts'
import { VERSION, warningsOf } from './json.ts'

/** Says what was summed where that is not one file, so that a reader can check it. */
function checksumTitle(dataset: DatasetInfo): string {
  if (generatorOf(dataset)) return 'SHA-256 of its cells'
  return dataset.reading.format === '10x Matrix Market' ? 'SHA-256 of its files, joined' : 'SHA-256'
}

/** What a reader should know before trusting the results: how the run ended, and its warnings. */
export function runNotes(dataset: DatasetInfo, run: Run): string[] {
  const { status, error } = run
  return [
    ...(status === 'done' ? [] : [[RUN_STATUS_WORDING[status].explanation, error].filter(Boolean).join(' ')]),
    ...[describeFurtherSearch(run)].filter((outcome) => outcome !== null),
    ...new Set([...warningsOf(dataset, run), ...ontologyNotes(run)]),
  ]
}

/** The files behind a run, with their checksums. */
export function provenance(dataset: DatasetInfo, run: Run): [title: string, text: string][] {
  const { reading, rows, columns, missing } = dataset
  const [matrix, ...attachments] = inputFiles(dataset)
  const size = `${countOf(rows, 'gene')} × ${countOf(columns, 'sample')}, ${countOf(missing, 'missing cell')}`
  return [
    ['Matrix', matrix.name],
    [checksumTitle(dataset), matrix.sha256],
    ['Read as', `${reading.format}: ${size}`],
    ...attachments.flatMap(({ kind, name, sha256 }): [string, string][] => [
      [kind === 'matrix' ? 'Matrix' : ATTACHMENT_TITLES[kind], name],
      ['SHA-256', sha256],
    ]),
    ['Run', `${run.name}, started ${run.createdAt.slice(0, 16).replace('T', ' ')} UTC`],
    ['Software', `Maxsum ${VERSION}`],
  ]
}
