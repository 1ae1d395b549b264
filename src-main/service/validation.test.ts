import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { writeCohort } from '../assessments/replication/testing/cohorts.ts'
import { scratch } from '../store/testing/samples.ts'
import { open } from './testing/open.ts'

test('survival and a second cohort follow a run, and outlast that cohort, a spoilt sheet and a restart', async () => {
  const at = scratch()
  const { service, call, ended, importFile, grant } = await open(at('p.maxsum'))
  const add = async ([matrix, sheet]) => {
    const { datasetId } = await importFile(matrix)
    await call('attachSamples', { datasetId, file: await grant(sheet) })
    return datasetId
  }
  const datasetId = await add(writeCohort(at('first'), { seed: 1, hot: 10 }))
  const second = await add(writeCohort(at('second'), { seed: 2, hot: 16 }))
  const settings = { theta: 0.75, threads: 1, excludeSamples: ['s1-40'] }
  const { runId } = await call('startRun', { datasetId, settings })
  await ended(runId)

  const survival = { time: 'months', event: 'status', happened: null }
  const misread = { kind: 'survival', ...survival, event: 'type' }
  await expect(call('assess', { runId, request: misread })).rejects.toThrow(/which values of "type"/)
  await call('assess', { runId, request: { kind: 'survival', ...survival } })
  await ended(runId)
  await call('testInCohort', { runId, datasetId: second, settings: { survival } })
  const [alone] = (await ended(runId)).submatrices
  expect(alone.survival).toMatchObject({ tests: 1, inside: { samples: 10 }, outside: { samples: 29 } })
  expect(alone.replications).toMatchObject([{ verdict: 'replicates', tests: 1, columns: { length: 16 } }])

  await call('continueRun', { runId, mode: 'one-more' })
  const { submatrices } = await ended(runId)
  expect(submatrices[0].survival.adjustedP).toBe(2 * alone.survival.pValue)
  expect(submatrices.map(({ replications }) => replications[0].tests)).toEqual([2, 2])

  await call('remove', { kind: 'dataset', id: second })
  await service.exportTo({ kind: 'run', runId, format: 'html' }, at('run.html'))
  const report = readFileSync(at('run.html'), 'utf8')
  for (const words of ['Survival is worse', 'Replicates in second', 'leaving out s1-40', 'maxsum apply repeat.maxsum'])
    expect(report).toContain(words)

  await call('continueRun', { runId, mode: 'one-more' })
  await ended(runId)
  writeFileSync(at('later.tsv'), `sample\tstatus\n${[1, 2, 3].map((n) => `s1-${n}\tcode ${n}\n`).join('')}`)
  await call('attachSamples', { datasetId, file: await grant(at('later.tsv')) })
  const run = await call('run', { runId })
  expect(run.status).toBe('done')
  expect(run.warnings).toContainEqual(expect.stringMatching(/^Survival can no longer be tested.*"status"/))
  expect(run.submatrices.map(({ replications }) => replications.length)).toEqual([1, 1, 0])
  await service.close()
  expect(await (await open(at('p.maxsum'))).call('run', { runId })).toEqual(run)
})
