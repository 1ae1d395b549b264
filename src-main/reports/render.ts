// Each format is imported when it is asked for: ECharts, resvg and the xlsx writer would slow every command's start.
import type { FigureFormat, ParsedExportRequest, RunFormat } from '../../src-shared/api/exports.ts'
import type { Comparison } from '../../src-shared/comparison.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { Run } from '../../src-shared/run.ts'
import { tsvLine } from '../../src-shared/tsv.ts'
import type { FileContent } from '../runtime/write-whole.ts'
import type { HeatmapOptions } from './heatmap-svg.ts'
import { runJson } from './json.ts'
import { runGmt, runTsv } from './lists.ts'
import { svgToPng } from './png.ts'
import type { RunChart } from './run-figures.ts'
import type { Subject } from './tables.ts'

export interface ExportSource {
  dataset(id: number): Dataset
  run(id: number): Run
  comparison(id: number): Comparison
}

type FigureRequest = Extract<ParsedExportRequest, { kind: 'figure' }>

const FIGURE_WIDTH = 720
const FIGURE_HEIGHT = 400

async function asImage(svg: string, format: 'svg' | 'png'): Promise<FileContent> {
  return format === 'svg' ? svg : svgToPng(svg)
}

async function renderHeatmap(
  dataset: Dataset,
  run: Run | null,
  options: HeatmapOptions,
  format: FigureFormat,
): Promise<FileContent> {
  const { heatmapSvg, heatmapValues } = await import('./heatmap-svg.ts')
  return format === 'tsv' ? heatmapValues(dataset, run, options) : asImage(heatmapSvg(dataset, run, options), format)
}

async function renderFigure(subject: Subject<Dataset>, request: FigureRequest): Promise<FileContent> {
  const { figure, submatrix, format } = request
  if (figure === 'heatmap') return renderHeatmap(subject.dataset, subject.run, request, format)
  const { runChart } = await import('./run-figures.ts')
  return renderChart(runChart(subject, figure, submatrix ?? 0), format)
}

async function renderChart(chart: RunChart, format: FigureFormat): Promise<FileContent> {
  if (format === 'tsv') return chart.values().map(tsvLine).join('')
  const { chartSvg } = await import('./figures.ts')
  return asImage(chartSvg(chart.option(FIGURE_HEIGHT), FIGURE_WIDTH, FIGURE_HEIGHT), format)
}

async function renderRun(subject: Subject<Dataset>, format: RunFormat): Promise<FileContent> {
  const { dataset, run, names } = subject
  switch (format) {
    case 'json':
      return `${JSON.stringify(runJson(dataset, run), null, 2)}\n`
    case 'tsv':
      return runTsv(subject)
    case 'gmt':
      return runGmt(subject)
    case 'xlsx':
      return (await import('./workbook.ts')).runWorkbook(subject)
    case 'html':
      return (await import('./html/report.ts')).runReport(subject)
    case 'svg':
    case 'png':
      return renderHeatmap(dataset, run, { submatrix: null, names }, format)
    case 'pdf':
      throw new MaxsumError('usage', 'Only the window writes PDF: export html, and print that from a browser.')
  }
}

export async function renderExport(request: ParsedExportRequest, source: ExportSource): Promise<FileContent> {
  if (request.kind === 'comparison') {
    return (await import('./comparison.ts')).renderComparison(source.comparison(request.comparisonId), request.format)
  }
  if (request.kind === 'dataset') {
    return renderHeatmap(source.dataset(request.datasetId), null, { ...request, submatrix: null }, request.format)
  }
  if (request.kind === 'samples-plot') {
    const run = request.runId === null ? null : source.run(request.runId)
    const { samplesChart } = await import('./samples-plot.ts')
    return renderChart(samplesChart(source.dataset(run?.datasetId ?? request.datasetId), run, request), request.format)
  }
  const run = source.run(request.runId)
  const dataset = source.dataset(run.datasetId)
  if (request.kind === 'model') return (await import('./model.ts')).runModel(dataset, run, request.format)
  const subject = { dataset, run, names: request.names }
  return request.kind === 'figure' ? renderFigure(subject, request) : renderRun(subject, request.format)
}
