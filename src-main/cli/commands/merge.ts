import type { Command } from 'commander'
import { existsSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import type { Analysis } from '../../../src-shared/analysis.ts'
import { MaxsumError } from '../../../src-shared/errors.ts'
import { countOf } from '../../../src-shared/format.ts'
import { withAssessments } from '../../assessments/registry.ts'
import type { Shuffled } from '../../assessments/shuffles/assessment.ts'
import { readBatch, shufflesFromBatches, type Batch } from '../../assessments/shuffles/batches.ts'
import type { Connection } from '../../store/connection.ts'
import { mergeProject, type OnImproved, runKey } from '../../store/merge.ts'
import { isSameFile, isSqliteFile } from '../../store/project-file.ts'
import { readOutline, withProject } from '../../store/project.ts'
import { addAssessments, readAnalysis } from '../../store/analyses.ts'
import { checkProject } from '../store-input.ts'
import { print, showProgress } from '../terminal.ts'

type BatchFile = Batch & { path: string }

function keyedRuns(project: Connection): { key: string; run: Analysis }[] {
  const ids = readOutline(project).datasets.flatMap(({ runs }) => runs.map(({ id }) => id))
  return ids.map((id) => readAnalysis(project, id)).map((run) => ({ key: runKey(project, run), run }))
}

/** Looks at every part first, so that a bad one is refused before anything is written. */
async function sortParts(paths: string[], out: string): Promise<{ projects: string[]; batches: BatchFile[] }> {
  const absent = paths.find((path) => !existsSync(path))
  if (absent !== undefined) throw new MaxsumError('input', `${absent} does not exist: check its name, or run its job.`)
  const parts = paths.filter((path) => !isSameFile(path, out))
  const projects = parts.filter((path) => /\.maxsum$/i.test(path) || isSqliteFile(path))
  const batches: BatchFile[] = []
  for (const path of parts) if (!projects.includes(path)) batches.push({ ...(await readBatch(path)), path })
  const keys = new Set<string>()
  for (const path of existsSync(out) ? [...projects, out] : projects) {
    for (const { key } of await withProject(path, { create: path === out, onlyRead: true }, keyedRuns)) keys.add(key)
  }
  const stray = batches.find(({ run }) => !keys.has(run))
  if (stray)
    throw new MaxsumError('input', `${stray.path} tests a run that is in none of these projects: add its project.`)
  return { projects, batches }
}

function mostShuffles({ assessments }: Analysis): number {
  const counts = assessments.map(({ kind, result }) =>
    kind === 'shuffles' ? (result as Shuffled).nullValues.length : 0,
  )
  return Math.max(0, ...counts)
}

/** All of them, or none if they leave a gap. */
function addBatches(target: Connection, batches: Batch[], onImproved: OnImproved): void {
  target.write(() => {
    for (const { key, run } of keyedRuns(target)) {
      const own = batches.filter((batch) => batch.run === key)
      if (own.length === 0) continue
      const assessments = withAssessments(run.assessments, shufflesFromBatches(run, own))
      if (isDeepStrictEqual(assessments, run.assessments)) continue
      addAssessments(target, run.id, assessments)
      onImproved(run, { ...run, assessments })
    }
  })
}

async function merge(paths: string[], { out }: { out: string }): Promise<void> {
  await checkProject(out)
  const { projects, batches } = await sortParts(paths, out)
  await withProject(out, { create: true }, async (target) => {
    const total = { datasets: 0, runs: 0, comparisons: 0 }
    const gains = { permutations: 0, bounds: 0, runs: new Set<number>() }
    const onImproved: OnImproved = (before, after) => {
      const bounds = before.answers.submatrices.map(({ upperBound }) => upperBound)
      gains.permutations += mostShuffles(after) - mostShuffles(before)
      gains.bounds += after.answers.submatrices.filter(({ upperBound }, step) => upperBound < bounds[step]).length
      gains.runs.add(after.id)
    }
    for (const [index, path] of projects.entries()) {
      showProgress({ label: 'Merging', fraction: index / projects.length })
      const added = await withProject(path, { onlyRead: true }, (source) => mergeProject(target, source, onImproved))
      for (const kind of ['datasets', 'runs', 'comparisons'] as const) total[kind] += added[kind]
    }
    addBatches(target, batches, onImproved)
    const permutations = countOf(gains.permutations, 'permutation')
    const items = [
      countOf(total.datasets, 'dataset'),
      countOf(total.runs, 'run'),
      countOf(total.comparisons, 'comparison'),
    ]
    print(`Added ${items.join(', ')} and ${permutations} to ${out}.`)
    if (gains.bounds > 0) print(`Tightened ${countOf(gains.bounds, 'bound')}.`)
    else if (gains.runs.size > 0 && gains.permutations === 0) {
      print(`Brought the status, tests or notes of ${countOf(gains.runs.size, 'run')} up to date.`)
    }
  })
}

export function register(program: Command): void {
  program
    .command('merge')
    .description('gather projects and batches of permutations into one project, adding nothing twice')
    .argument('<parts...>', '.maxsum projects, and batches from maxsum permute')
    .requiredOption('--out <project>', 'the project to create, or to add to')
    .action(merge)
}
