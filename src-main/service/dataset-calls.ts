import { join, sep } from 'node:path'
import { listed, packed } from '../../src-shared/annotation.ts'
import type { Handlers } from '../../src-shared/api/contract.ts'
import { withAnnotations, type Dataset, type Source } from '../../src-shared/dataset.ts'
import { withGeneSets, withGeneTable, withSheet } from '../jobs/attachments.ts'
import { runJob, throwIfAborted } from '../jobs/run-job.ts'
import { packageFile } from '../runtime/locate.ts'
import { addDataset, readDetails, readGeneSets, runIdsOf, saveAnnotations } from '../store/datasets.ts'
import { addQuickAssessments } from './quick-assessments.ts'
import type { Grant, Grants } from './grants.ts'
import type { Session } from './session.ts'
import type { Task } from './tasks.ts'

type DatasetCalls = Pick<
  Handlers,
  | 'previewFile'
  | 'importFile'
  | 'importExample'
  | 'generateDataset'
  | 'dataset'
  | 'packedDataset'
  | 'attachSamples'
  | 'attachGeneSets'
  | 'attachGeneTable'
>

function shownAs<T extends { source: Source }>(read: T, grant: Grant): T {
  return { ...read, source: { ...read.source, file: grant.shownAs ?? read.source.file } }
}

async function readExample(task: Task): Promise<Dataset> {
  // A report's command names these files, and no other program can read them inside a packaged app's archive.
  const folder = packageFile('resources', 'example').replace(`app.asar${sep}`, `app.asar.unpacked${sep}`)
  const [matrix, samples, genes] = ['golub.tsv', 'golub.samples.tsv', 'golub.genes.tsv'].map((name) =>
    join(folder, name),
  )
  const dataset = await runJob('read', { path: matrix, options: {} }, task)
  const [sheet, table] = await Promise.all([
    runJob('readSamples', { path: samples, labels: dataset }, task),
    runJob('readGeneTable', { path: genes, labels: dataset }, task),
  ])
  return withGeneTable(withSheet({ ...dataset, name: 'Golub leukaemia' }, sheet), table)
}

export function datasetCalls(session: Session, grants: Grants): DatasetCalls {
  const { file, tasks } = session

  function add(taskId: string | null, obtain: (task: Task) => Promise<Dataset>): Promise<{ datasetId: number }> {
    file.checkWritable()
    return tasks.run(taskId, async (task) => {
      const dataset = await obtain(task)
      const onShare = (fraction: number): void => {
        throwIfAborted(task.signal)
        task.onStage({ label: 'Saving to the project', fraction })
      }
      onShare(0)
      const distribution = await runJob('distribution', { matrix: dataset.matrix }, task)
      const datasetId = await addDataset(file, { dataset, geneSets: [], distribution }, { onShare })
      session.datasets.adopt(datasetId, dataset.matrix)
      return { datasetId }
    })
  }

  function attach<T>(datasetId: number, action: (task: Task) => Promise<T>): Promise<T> {
    file.checkWritable()
    return tasks.run(null, async (task) => {
      const result = await action(task)
      await addQuickAssessments(session, datasetId, runIdsOf(file, datasetId), task.signal)
      return result
    })
  }

  return {
    dataset: ({ datasetId }) => withAnnotations(readDetails(file, datasetId), listed),

    packedDataset: ({ datasetId }) => withAnnotations(readDetails(file, datasetId), packed),

    previewFile: ({ file: token, options, taskId }) =>
      tasks.run(taskId, (task) => runJob('preview', { path: grants.of(token).path, options }, task)),

    importFile: ({ file: token, options, taskId }) => {
      const grant = grants.of(token)
      return add(taskId, async (task) => shownAs(await runJob('read', { path: grant.path, options }, task), grant))
    },

    importExample: () => add(null, readExample),

    generateDataset: ({ generator, taskId }) => add(taskId, (task) => runJob('generate', { generator }, task)),

    attachSamples: ({ datasetId: id, file: token, keyColumn, reportsTie }) =>
      attach(id, async (task) => {
        const grant = grants.of(token)
        const sheet = shownAs(
          await runJob('readSamples', { path: grant.path, labels: readDetails(file, id), keyColumn, reportsTie }, task),
          grant,
        )
        if (!sheet.tie)
          file.write(() =>
            saveAnnotations(file, id, withSheet(readDetails(file, id), sheet, keyColumn), readGeneSets(file, id)),
          )
        return { ...sheet, annotations: sheet.annotations.map(listed) }
      }),

    attachGeneTable: ({ datasetId: id, file: token }) =>
      attach(id, async (task) => {
        const grant = grants.of(token)
        const table = shownAs(
          await runJob('readGeneTable', { path: grant.path, labels: readDetails(file, id) }, task),
          grant,
        )
        file.write(() => saveAnnotations(file, id, withGeneTable(readDetails(file, id), table), readGeneSets(file, id)))
        return { matched: table.matched, rows: table.rows }
      }),

    attachGeneSets: ({ datasetId: id, file: token }) =>
      attach(id, async (task) => {
        const grant = grants.of(token)
        const read = shownAs(
          await runJob('readGeneSets', { path: grant.path, labels: readDetails(file, id) }, task),
          grant,
        )
        file.write(() => {
          const merged = withGeneSets({ dataset: readDetails(file, id), geneSets: readGeneSets(file, id) }, read)
          saveAnnotations(file, id, merged.dataset, merged.geneSets)
        })
        return { sets: read.sets.length, matchedGenes: read.matchedGenes, warnings: read.warnings }
      }),
  }
}
