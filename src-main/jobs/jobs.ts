import type { Analysis, Assessment, Recipe, Task } from '../../src-shared/analysis.ts'
import type { ParsedExportRequest } from '../../src-shared/api/exports.ts'
import type { Replication } from '../../src-shared/assessments/replication.ts'
import type { Comparison, ComparisonPlan, GeneratorSettings, Trial } from '../../src-shared/comparison.ts'
import type { Dataset, GeneSet, GeneTableMatch, Labels, SheetMatch, Source } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { Matrix } from '../../src-shared/matrix.ts'
import type { ImportPreview, ReadOptions } from '../../src-shared/reading.ts'
import type { Histogram, Run, Answers, Significance, Sweep } from '../../src-shared/run.ts'
import type { Settings } from '../../src-shared/settings.ts'
import type { SheetOptions } from '../formats/sample-sheet.ts'
import type { TaskInput } from '../analyses/perform-task.ts'
import type { Update } from '../analyses/updates.ts'
import type { Application } from '../assessments/replication/apply.ts'
import type { ShuffleRange } from '../assessments/shuffles/search-shuffles.ts'
import type { Applied } from '../reports/applied/applied.ts'
import { throwIfCancelled } from '../runtime/cancel.ts'
import type { TaskControl } from '../runtime/task.ts'
import { writeWhole } from '../runtime/write-whole.ts'

export type JobControl<News = never> = TaskControl & { onUpdate(update: News): void }

/** What an export draws on. A worker has no project, so it is handed all of it. */
export interface ExportMaterial {
  datasets: Map<number, Dataset>
  run?: Run
  comparison?: Comparison
}

interface FileInput {
  path: string
  options: ReadOptions
}

interface MiningInput {
  dataset: Dataset
  settings: Settings
}

function given<T>(value: T | undefined): T {
  if (value === undefined) throw new MaxsumError('input', 'Something that this needs has been deleted.')
  return value
}

/** Everything that takes long. Each job has a worker of its own, and loads only the code that it needs. */
export const jobs = {
  async preview({ path, options }: FileInput, control: JobControl): Promise<ImportPreview> {
    return (await import('../formats/preview.ts')).previewFile(path, options, control)
  },

  async read({ path, options }: FileInput, control: JobControl): Promise<Dataset> {
    const dataset = await (await import('../formats/read-dataset.ts')).readDataset(path, options, control)
    return (await import('../genes/symbols.ts')).withKnownSymbols(dataset)
  },

  async readGeneTable({
    path,
    labels,
  }: {
    path: string
    labels: Labels
  }): Promise<GeneTableMatch & { source: Source }> {
    return (await import('../genes/gene-table.ts')).readGeneTable(path, labels)
  },

  async readSamples(
    { path, labels, ...options }: { path: string; labels: Labels } & SheetOptions,
    control: JobControl,
  ): Promise<SheetMatch & { source: Source }> {
    return (await import('../formats/sample-sheet.ts')).readSampleSheet(path, labels, control, options)
  },

  async readGeneSets(input: {
    path: string
    labels: Labels
  }): Promise<{ sets: GeneSet[]; source: Source; matchedGenes: number; warnings: string[] }> {
    const { sets, source, warnings } = await (
      await import('../formats/gene-sets.ts')
    ).readGeneSets(input.path, input.labels)
    const { matchedGeneCount } = await import('../assessments/enrichment/enrich.ts')
    return { sets, source, warnings, matchedGenes: matchedGeneCount(input.labels, sets) }
  },

  async generate({ generator }: { generator: GeneratorSettings }, control: JobControl): Promise<Dataset> {
    return (await import('../mining/comparison/generator.ts')).generateDataset(generator, control)
  },

  async distribution({ matrix }: { matrix: Matrix }): Promise<Histogram> {
    return (await import('../weights/histogram.ts')).valueHistogram(matrix)
  },

  async sweep({ dataset, settings }: MiningInput, control: JobControl): Promise<Sweep> {
    return (await import('../mining/sweep/sweep.ts')).sweep(dataset, settings, control)
  },

  async analyse({ task, ...input }: TaskInput & { task: Task }, control: JobControl<Update>): Promise<void> {
    return (await import('../analyses/perform-task.ts')).performTask(input, task, control)
  },

  async assessQuickly(
    { analyses, ...input }: Omit<TaskInput, 'analysis'> & { analyses: Analysis[] },
    control: JobControl,
  ): Promise<Assessment[][]> {
    const { missingQuickAssessments } = await import('../analyses/perform-task.ts')
    const found = []
    for (const analysis of analyses) found.push(await missingQuickAssessments({ ...input, analysis }, control))
    return found
  },

  async permute(
    input: { dataset: Dataset; recipe: Recipe; answers: Answers; range: ShuffleRange },
    control: JobControl,
  ): Promise<(Significance | null)[]> {
    const { testOnShuffles } = await import('../assessments/shuffles/search-shuffles.ts')
    return testOnShuffles(input.dataset, input.recipe, input.answers, input.range, control)
  },

  async apply(application: Application, control: JobControl): Promise<Replication[]> {
    return (await import('../assessments/replication/apply.ts')).applyRun(application, control)
  },

  async exportApplied(
    { applied, format, path }: { applied: Applied; format: string; path: string },
    { cancel }: JobControl,
  ): Promise<null> {
    const { renderApplied } = await import('../reports/applied/render.ts')
    await writeWhole(path, await renderApplied(applied, format), () => throwIfCancelled(cancel))
    return null
  },

  async compare(
    { plan, datasets, done }: { plan: ComparisonPlan; datasets: Map<number, Dataset>; done?: Trial[] },
    { onUpdate, ...control }: JobControl<Trial>,
  ): Promise<Trial[]> {
    const { compare } = await import('../mining/comparison/compare.ts')
    return compare(plan, (id) => given(datasets.get(id)), { ...control, done, onTrial: onUpdate })
  },

  async export(
    { request, material, path }: { request: ParsedExportRequest; material: ExportMaterial; path: string },
    { cancel }: JobControl,
  ): Promise<null> {
    const { renderExport } = await import('../reports/render.ts')
    const content = await renderExport(request, {
      dataset: (id) => given(material.datasets.get(id)),
      run: () => given(material.run),
      comparison: () => given(material.comparison),
    })
    await writeWhole(path, content, () => throwIfCancelled(cancel))
    return null
  },
}
