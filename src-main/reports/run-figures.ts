import type { Figure } from '../../src-shared/api/exports.ts'
import { anytimeOption } from '../../src-shared/charts/anytime.ts'
import { geneProfileOption, profileLabelling } from '../../src-shared/charts/gene-profile.ts'
import { nullOption } from '../../src-shared/charts/histogram.ts'
import type { ChartOption } from '../../src-shared/charts/parts.ts'
import { sweepOption } from '../../src-shared/charts/sweep.ts'
import { chartTheme } from '../../src-shared/charts/theme.ts'
import { rowLabels, type Dataset } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { ontologyNotes, ontologyOf, setsFrom } from '../../src-shared/findings/gene-function.ts'
import { answerNouns } from '../../src-shared/findings/subgroup.ts'
import { countOf } from '../../src-shared/format.ts'
import {
  samplesOf,
  type GeneProfile,
  type Run,
  type Significance,
  type Submatrix,
  type Sweep,
} from '../../src-shared/run.ts'
import type { Cell } from '../../src-shared/tsv.ts'
import { scoreUnits } from '../../src-shared/wording.ts'
import { profileInRun } from '../analyses/run-values.ts'
import { geneSetChart } from './gene-set-figure.ts'
import type { Subject } from './tables.ts'
import { cohortChart } from './validation/replication.ts'
import { survivalChart } from './validation/survival.ts'

/** A chart, and the values behind it as a header and rows. */
export interface RunChart {
  option(height: number): ChartOption
  values(): Cell[][]
}

const theme = chartTheme(false)

function refuse(message: string): never {
  throw new MaxsumError('usage', message)
}

function submatrixAt(run: Run, index: number): Submatrix {
  const { submatrices } = run
  const found = countOf(submatrices.length, ...answerNouns(run))
  return submatrices[index] ?? refuse(`This run has ${found}, so there is no number ${index + 1} to draw.`)
}

export function profileOf({ dataset, run }: Subject<Dataset>, submatrix: Submatrix): GeneProfile {
  return profileInRun(dataset, run, submatrix)
}

export function anytimeChart(submatrix: Submatrix): RunChart {
  return {
    option: () => anytimeOption(submatrix, theme),
    values: () => [
      ['seconds', 'value', 'upper_bound'],
      ...submatrix.trace.map(({ seconds, value, upperBound }) => [seconds, value, upperBound]),
    ],
  }
}

export function profileChart({ dataset, run, names }: Subject, submatrix: Submatrix, profile: GeneProfile): RunChart {
  const labelling = profileLabelling(run, submatrix)
  const genes = rowLabels(dataset, names)
  const inside = new Set(samplesOf(submatrix))
  return {
    option: (height) => geneProfileOption({ dataset, submatrix, profile, names, ...labelling, height }, theme),
    values: () => [
      ['type', 'name', 'in_submatrix', 'mean_score', 'mean_inside', 'mean_outside', 'drawn_score'],
      ...profile.sampleScores.map((score, at) => [
        'sample',
        dataset.columnNames[at],
        inside.has(at),
        score,
        null,
        null,
        score / scoreUnits(run).divisor,
      ]),
      ...submatrix.rows.map((row, at) => [
        'gene',
        genes[row],
        true,
        null,
        profile.inside[at],
        profile.outside[at],
        null,
      ]),
    ],
  }
}

export function nullChart(significance: Significance): RunChart {
  return {
    option: () => nullOption(significance, theme),
    values: () => [
      ['data', 'value'],
      ['real', significance.observed],
      ...significance.nullValues.map((value, shuffle) => [`shuffle ${shuffle + 1}`, value]),
    ],
  }
}

export function sweepChart(sweep: Sweep): RunChart {
  const keys = [
    'threshold',
    'theta',
    'positiveShare',
    'rows',
    'columns',
    'value',
    'shuffledValue',
    'ratio',
    'degenerate',
  ] as const
  return {
    option: () => sweepOption(sweep, theme),
    values: () => [
      [...keys.map((key) => key.replace(/[A-Z]/, (letter) => `_${letter.toLowerCase()}`)), 'suggested'],
      ...sweep.points.map((point, at) => [...keys.map((key) => point[key]), at === sweep.suggested]),
    ],
  }
}

export function runChart(subject: Subject<Dataset>, figure: Exclude<Figure, 'heatmap'>, index: number): RunChart {
  const { run } = subject
  if (figure === 'sweep') {
    return sweepChart(run.weighting?.sweep ?? refuse('This run has no sweep: start one with --theta auto.'))
  }
  const submatrix = submatrixAt(run, index)
  if (submatrix.subgroup && (figure === 'anytime' || figure === 'null')) {
    refuse('A discovered subgroup has no bound and no shuffles to draw: choose its heatmap or its profile.')
  }
  if (figure === 'anytime') return anytimeChart(submatrix)
  if (figure === 'profile') return profileChart(subject, submatrix, profileOf(subject, submatrix))
  if (figure === 'ontology' || figure === 'gene-sets') {
    const sets = setsFrom(submatrix, figure)
    if (sets.length > 0) return geneSetChart(sets)
    if (figure === 'gene-sets') refuse('There are no gene sets to draw: attach some with --gene-sets.')
    if (!ontologyOf(run)) refuse('There are no Gene Ontology terms to draw: test human genes with --go.')
    refuse(ontologyNotes(run).at(0) ?? 'No Gene Ontology term is listed for these genes, so there is nothing to draw.')
  }
  if (figure === 'survival') {
    return survivalChart(
      submatrix.survival ?? refuse('This run has no survival to draw: test it first (--survival).'),
      index,
    )
  }
  if (figure === 'cohort') {
    const tested = submatrix.replications?.filter(({ coherence }) => coherence).at(-1)
    return cohortChart(tested ?? refuse('This run has no second cohort to draw: test it in one first.'), index)
  }
  return nullChart(submatrix.significance ?? refuse('This run has no shuffles to draw: test its significance first.'))
}
