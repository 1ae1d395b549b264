import type { Annotation, Dataset } from '../../src-shared/dataset.ts'
import { columnsByScore, rowsByDirection } from '../../src-shared/findings/subgroup.ts'
import { revisionOf, type AxisLayout, type HeatmapLayout } from '../../src-shared/heatmap/layout.ts'
import { usualTracks } from '../../src-shared/heatmap/tracks.ts'
import type { HeatmapView } from '../../src-shared/heatmap/view.ts'
import { firstIndices } from '../../src-shared/matrix.ts'
import { samplesOf, type Run, type Submatrix } from '../../src-shared/run.ts'
import { arrangeAxis, groupByAnnotation } from './arrange.ts'
import { cellsOf, type Cells } from './cells.ts'
import { colouringOf, relativeTitle, colourModesOf, valueTitle, type Colouring } from './colouring.ts'
import type { Room } from './magnify.ts'

const ROOM_FOR_BLOCKS: Room = { together: 0.65, each: 0.06 }
const ROOM_IN_FILE_ORDER: Room = { together: 0, each: 0.06 }
const ROOM_AMONG_FEW_SAMPLES: Room = { together: 0, each: 0.02 }
const ROOM_AMONG_MANY_SAMPLES: Room = { together: 0, each: 0.1 }
/** From here on a sample is a pixel or two wide, as in single-cell data. */
const MANY_SAMPLES = 400
const NO_ROOM: Room = { together: 0, each: 0 }
const LEADING_ROWS = 10
const ROWS_IN_OVERVIEW = 20

/** A picture of a dataset or a run, ready to give tiles. */
export interface Heatmap {
  layout: HeatmapLayout
  cells: Cells
  colouring: Colouring
  run: Run | null
}

interface Subject {
  cells: Cells
  run: Run | null
  view: HeatmapView
  selected: number | null
  /** Null where the whole matrix is shown. */
  alone: Submatrix | null
}

/** In a contrast, the samples that are in the most pairs come first. */
function samplesByContribution(submatrix: Submatrix): number[] {
  const participation = submatrix.participation?.slice().sort((a, b) => b.pairs - a.pairs) ?? null
  return samplesOf({ ...submatrix, participation })
}

function setsOf({ run, alone }: Subject, membersOf: (submatrix: Submatrix) => number[]): number[][] {
  return (run?.submatrices ?? []).map((submatrix) => (!alone || submatrix === alone ? membersOf(submatrix) : []))
}

const among = (items: number[], wanted: number[]): number[] => items.filter(Set.prototype.has, new Set(wanted))

const highThenLow = (submatrix: Submatrix): number[][] => Object.values(rowsByDirection(submatrix))

/** High and low genes by turns, so that both get names. */
function leadingRowsOf(submatrix: Submatrix): number[] {
  const ranked = highThenLow(submatrix).flatMap((rows) => [...rows.slice(0, LEADING_ROWS).entries()])
  return ranked.sort(([a], [b]) => a - b).map(([, row]) => row)
}

const showsDirectionsApart = ({ alone, view }: Subject): boolean => Boolean(alone?.rowDirections) && !view.fileOrder

/**
 * Subgroups share many of their genes and differ a hundredfold in size, so all of them at once are shown by their
 * leading genes: for each, those that no earlier one is shown by. Null for any other picture.
 */
function overviewRows({ run, view, alone }: Subject): number[][] | null {
  if (!run?.submatrices[0]?.subgroup || alone || view.fileOrder) return null
  const taken = new Set<number>()
  return run.submatrices.map((submatrix) => {
    const own = submatrix.rows.filter((row) => !taken.has(row)).slice(0, ROWS_IN_OVERVIEW)
    for (const row of own) taken.add(row)
    return among(highThenLow(submatrix).flat(), own)
  })
}

function arrangeRows(subject: Subject, overview: number[][] | null): AxisLayout {
  const { cells, view, selected, alone } = subject
  if (overview)
    return arrangeAxis({ groups: [overview.flat()], sets: overview, selected, order: 'kept', room: NO_ROOM })
  const all = view.fileOrder || alone ? cells.rows : cells.similarTogether().rows
  return arrangeAxis({
    groups: !alone ? [all] : showsDirectionsApart(subject) ? highThenLow(alone) : [among(all, alone.rows)],
    sets: setsOf(subject, (submatrix) => highThenLow(submatrix).flat()),
    selected,
    order: view.fileOrder ? 'kept' : 'blocks',
    room: alone ? NO_ROOM : view.fileOrder ? ROOM_IN_FILE_ORDER : ROOM_FOR_BLOCKS,
  })
}

function arrangeColumns(subject: Subject, sortBy: Annotation | undefined): AxisLayout {
  const { cells, run, view, selected, alone } = subject
  const subgroup = selected === null ? undefined : run?.submatrices[selected].subgroup
  const ordered = view.fileOrder
    ? firstIndices(cells.columns)
    : subgroup
      ? columnsByScore(subgroup)
      : cells.similarTogether().columns
  const all = run?.inputs?.samples ? among(ordered, run.inputs.samples) : ordered
  const shown = alone && view.scope === 'block' ? among(all, samplesOf(alone)) : all
  const room = shown.length < MANY_SAMPLES ? ROOM_AMONG_FEW_SAMPLES : ROOM_AMONG_MANY_SAMPLES
  const plan = { sets: setsOf(subject, samplesByContribution), selected, room }
  const pairs = run?.weighting?.pairs
  const compared = pairs ? among(shown, pairs.flat()) : shown
  if (view.fileOrder) return arrangeAxis({ ...plan, groups: [compared], order: 'kept' })
  if (sortBy) {
    const order = sortBy.kind === 'number' || subgroup ? 'kept' : 'blocks'
    return arrangeAxis({ ...plan, groups: groupByAnnotation(compared, sortBy), order })
  }
  // A gradient's cut is only a convenience, so it must not break a group into pieces.
  const isGradient = (index: number): boolean => run?.submatrices[index].subgroup?.kind === 'gradient'
  const keptTogether = plan.sets.map((set, index) => (index > 0 && isGradient(index) ? [] : set))
  if (!pairs) return arrangeAxis({ ...plan, keptTogether, groups: [shown], order: subgroup ? 'kept' : 'blocks' })
  const groups = [0, 1].map((side) =>
    among(
      shown,
      Array.from(pairs, (pair) => pair[side]),
    ),
  )
  return arrangeAxis({ ...plan, groups, order: 'facing' })
}

function participationAlong(order: number[], submatrix: Submatrix | undefined): HeatmapLayout['participation'] {
  if (!submatrix?.participation) return null
  const byColumn = new Map(submatrix.participation.map((part) => [part.column, part]))
  return order.map((column) => byColumn.get(column) ?? null)
}

function scoresAlong(order: number[], submatrix: Submatrix | undefined): HeatmapLayout['scores'] {
  if (!submatrix?.subgroup) return null
  const { sampleScores, cut } = submatrix.subgroup
  const borderline = new Set(submatrix.subgroup.borderline)
  return {
    values: order.map((column) => sampleScores[column]),
    cut,
    borderline: order.map((column) => borderline.has(column)),
  }
}

/** A selection that the run does not have (yet) counts as none. */
export function buildHeatmap(dataset: Dataset, run: Run | null, wanted: number | null, view: HeatmapView): Heatmap {
  const submatrices = run?.submatrices ?? []
  const selected = wanted !== null && wanted < submatrices.length ? wanted : null
  const alone = selected !== null && view.scope !== 'matrix' ? submatrices[selected] : null
  const cells = cellsOf(dataset, run)
  const colourModes = colourModesOf(run, dataset.columns)
  const colouring = colouringOf(cells, colourModes.find((mode) => mode === view.colour) ?? colourModes[0], run)

  const subject = { cells, run, view, selected, alone }
  const sortBy = dataset.columnAnnotations.find(({ name }) => name === view.sortBy)
  const overview = overviewRows(subject)
  const rows = arrangeRows(subject, overview)
  const columns = arrangeColumns(subject, sortBy)
  const featured: Submatrix | undefined = submatrices[selected ?? 0]
  const positions = new Map(rows.order.map((row, position) => [row, position]))
  const leadersOf = setsOf(subject, (one) => one.rows).map((own, index) => {
    const shown = overview?.[index]
    const leading = shown ? among(own, shown) : own.length > 0 ? leadingRowsOf(submatrices[index]) : []
    return leading.flatMap((row) => positions.get(row) ?? [])
  })
  const layout: HeatmapLayout = {
    rows,
    columns,
    colour: colouring.scale,
    colourModes,
    valueTitle: valueTitle(run),
    relativeTitle: relativeTitle(cells),
    selected,
    leadingRows: leadersOf[selected ?? 0] ?? [],
    leadersOf,
    participation: participationAlong(columns.order, featured),
    scores: selected === null ? null : scoresAlong(columns.order, featured),
    isOverview: overview !== null,
    highRows: alone && showsDirectionsApart(subject) ? rowsByDirection(alone).high.length : null,
    tracks: view.tracks ?? usualTracks(dataset, rows.order.length, sortBy?.name ?? run?.settings.contrast?.field),
    revision: revisionOf(run),
  }
  return { layout, cells, colouring, run }
}
