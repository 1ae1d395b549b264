import { valueAt } from '../../src-shared/annotation.ts'
import { rowLabels, type Labels } from '../../src-shared/dataset.ts'
import { formatCount, formatNumber } from '../../src-shared/format.ts'
import type { Picture } from '../../src-shared/heatmap/frame.ts'
import type { CellDetails } from '../../src-shared/heatmap/layout.ts'
import type { Track } from '../../src-shared/heatmap/tracks.ts'
import type { Cell } from './navigation.ts'

export interface Fact {
  label: string
  text: string
  colour?: string | null
}

function trackFacts(tracks: Track[], item: number): Fact[] {
  return tracks.map((track) => {
    const value = valueAt(track, item)
    const text = value !== null && track.kind === 'number' ? formatNumber(Number(value)) : (value ?? '–')
    return { label: track.name, text, colour: track.colourOf(item) }
  })
}

function numberFacts({ layout }: Picture, { value, relative, weight }: CellDetails): Fact[] {
  const weightLabel = layout.participation ? 'Mean weight of its pairs' : 'Weight'
  return [
    { label: layout.valueTitle, text: value === null ? 'Missing' : formatNumber(value) },
    ...(relative === null ? [] : [{ label: layout.relativeTitle, text: formatNumber(Number(relative.toFixed(2))) }]),
    ...(weight === null ? [] : [{ label: weightLabel, text: formatNumber(weight) }]),
  ]
}

function scoreFacts({ scores }: Picture['layout'], position: number): Fact[] {
  const score = scores?.values[position] ?? null
  if (!scores || score === null) return []
  const text = `${formatNumber(Number(score.toFixed(2)))}${scores.borderline[position] ? ', borderline' : ''}`
  return [{ label: 'Sample’s score', text }]
}

/** All that is known of a cell, for its tooltip and for a screen reader. */
export function factsOf(labels: Labels, picture: Picture, cell: Cell, details: CellDetails): Fact[] {
  const { layout } = picture
  const [row, column] = [layout.rows.order[cell.row], layout.columns.order[cell.column]]
  const [id, symbol] = [labels.rowNames[row], rowLabels(labels, 'symbol')[row]]
  const part = layout.participation?.[cell.column]
  return [
    { label: 'Gene', text: symbol === id ? id : `${symbol} (${id})` },
    { label: 'Sample', text: labels.columnNames[column] },
    ...numberFacts(picture, details),
    ...(part
      ? [
          {
            label: `In sub-matrix ${(layout.selected ?? 0) + 1}`,
            text: `${formatCount(part.pairs)} of ${formatCount(part.possiblePairs)} pairs`,
          },
        ]
      : []),
    ...scoreFacts(layout, cell.column),
    ...trackFacts(picture.columnTracks, column),
    ...trackFacts(picture.rowTracks, row),
  ]
}
