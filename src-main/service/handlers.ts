import type { HandlersOf } from '../../src-shared/api/call.ts'
import { calls, type CallName, type Handlers } from '../../src-shared/api/contract.ts'
import { explorationCalls } from '../../src-shared/api/exploration.ts'
import { heatmapCalls } from '../../src-shared/api/heatmap.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { Run } from '../../src-shared/run.ts'
import { resolveSettings } from '../../src-shared/settings.ts'
import { hideDataset, purgeDataset, runIdsOf, saveColours } from '../store/datasets.ts'
import { removeWork, rename } from '../store/project.ts'
import { checkNotTaken } from '../store/work.ts'
import { datasetCalls } from './dataset-calls.ts'
import type { Grants } from './grants.ts'
import type { Session } from './session.ts'
import { validated } from './validated.ts'
import { workCalls } from './work-calls.ts'

type HeatmapHandlers = HandlersOf<typeof heatmapCalls>

/** Calls that leave the project as it is. After any other, the window is told what has changed. */
const READING = new Set([
  'outline',
  'dataset',
  'packedDataset',
  'run',
  'comparison',
  'geneProfile',
  'scoreHistogram',
  ...Object.keys(heatmapCalls),
  ...Object.keys(explorationCalls),
])

function heatmapHandlers(session: Session): HeatmapHandlers {
  const { heatmaps, datasets } = session
  return {
    heatmapLayout: async (args) => {
      heatmaps.at() // Its thread starts while the cells load.
      const dataset = await datasets.get(args.datasetId)
      return heatmaps.at(dataset, args.runId === null ? undefined : session.run(args.runId)).call('heatmapLayout', args)
    },
    heatmapTile: (args) => heatmaps.at().call('heatmapTile', args),
    heatmapCell: (args) => heatmaps.at().call('heatmapCell', args),
  }
}

function explorationHandlers(session: Session): HandlersOf<typeof explorationCalls> {
  const { statistics, datasets } = session
  const runOf = (runId: number | null): Run | undefined => (runId === null ? undefined : session.run(runId))
  return {
    geneValues: async ({ datasetId, runId, row }) => {
      const run = runOf(runId)
      return statistics.at(await datasets.get(run?.datasetId ?? datasetId), run).call('geneValues', { runId, row })
    },
    projection: async ({ datasetId, runId }) => {
      const run = runOf(runId)
      return statistics.at(await datasets.get(run?.datasetId ?? datasetId), run).call('projection', { runId })
    },
  }
}

async function removeDataset(session: Session, id: number): Promise<void> {
  const { file, queue } = session
  const runIds = runIdsOf(file, id)
  for (const runId of runIds) checkNotTaken(file, 'run', runId)
  await Promise.all(runIds.map((runId) => queue.drop('run', runId)))
  hideDataset(file, id)
  session.datasets.forget(id)
  session.announceChanges()
  await session.tasks.run(null, () => purgeDataset(file, id))
}

export function createHandlers(session: Session, grants: Grants): Handlers {
  const { file, queue, datasets, statistics } = session
  return {
    ...datasetCalls(session, grants),
    ...workCalls(session),
    ...heatmapHandlers(session),
    ...explorationHandlers(session),

    outline: () => session.outline(),

    rename: ({ kind, id, name }) => {
      rename(file, kind, id, name)
      if (kind !== 'dataset') queue.amend(kind, id, { name })
      return null
    },

    setColours: ({ datasetId, colours }) => {
      saveColours(file, datasetId, colours)
      return null
    },

    remove: async ({ kind, id }) => {
      file.checkWritable()
      if (kind === 'dataset') await removeDataset(session, id)
      else await queue.drop(kind, id).then(() => removeWork(file, kind, id))
      return null
    },

    cancelTask: ({ taskId }) => {
      session.tasks.cancel(taskId)
      return null
    },

    scoreHistogram: async ({ datasetId, settings }) =>
      statistics.at(await datasets.get(datasetId)).call('scoreHistogram', resolveSettings(settings)),

    geneProfile: async ({ runId, submatrix }) => {
      const run = session.run(runId)
      return statistics.at(await datasets.get(run.datasetId), run).call('geneProfile', submatrix)
    },
  }
}

/** The boundary: neither the name nor the arguments are trusted. */
export async function dispatch(session: Session, handlers: Handlers, name: string, args: unknown): Promise<unknown> {
  if (typeof name !== 'string' || !Object.hasOwn(calls, name)) throw new MaxsumError('usage', 'There is no such call.')
  const handler = handlers[name as CallName] as (args: unknown) => unknown
  const result = await handler(validated<unknown>(calls[name as CallName].args, args))
  if (!READING.has(name)) session.announceChanges()
  return result
}
