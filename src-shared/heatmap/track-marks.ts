import { valueAt } from '../annotation.ts'
import { submatrixColour, type ChartTheme } from '../charts/theme.ts'
import type { AxisScale } from './axis-scale.ts'
import { blend, inkOn } from './colours.ts'
import {
  barsRoom,
  barsTitle,
  BARS_SIZE,
  CAPTION_SIZE,
  GAP,
  LABEL_SIZE,
  TRACK_SIZE,
  type Frame,
  type Picture,
} from './frame.ts'
import { fitted, textWidth, type Mark } from './marks.ts'
import type { Track } from './tracks.ts'

const CATEGORY_LABEL_SIZE = 10

interface Stretch<Value> {
  from: number
  to: number
  value: Value
  position: number
}

/** The pixels in view, in stretches of one value. Where a pixel covers several positions, the first speaks for it. */
function stretchesOf<Value>(scale: AxisScale, valueAt: (position: number) => Value): Stretch<Value>[] {
  const edges = scale.edges()
  const pixelOf = (position: number): number => Math.min(scale.length, Math.max(0, Math.round(scale.pixelOf(position))))
  const stretches: Stretch<Value>[] = []
  for (let bin = 0; bin < edges.length - 1; bin++) {
    const [position, to, last] = [edges[bin], pixelOf(edges[bin + 1]), stretches[stretches.length - 1]]
    const value = valueAt(position)
    if (last && last.value === value) last.to = to
    else stretches.push({ from: last?.to ?? 0, to, value, position })
  }
  return stretches.filter(({ from, to }) => to > from)
}

/** A track that starts `offset` pixels from the edge of the picture, with the names of the categories that fit. */
function stripMarks(track: Track, order: number[], frame: Frame, offset: number, vertical: boolean): Mark[] {
  const { plot } = frame
  const stretches = stretchesOf(vertical ? frame.rows : frame.columns, (position) => track.colourOf(order[position]))
  return stretches.flatMap(({ from, to, value: fill, position }): Mark[] => {
    if (fill === null) return []
    const box = vertical
      ? { x: offset, y: plot.y + from, width: TRACK_SIZE, height: to - from }
      : { x: plot.x + from, y: offset, width: to - from, height: TRACK_SIZE }
    const text = track.kind === 'category' ? (valueAt(track, order[position]) ?? '') : ''
    const strip: Mark = { kind: 'box', ...box, fill }
    if (!text || to - from < Math.max(30, textWidth(text, CATEGORY_LABEL_SIZE) + 2 * GAP)) return [strip]
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2]
    return [
      strip,
      { kind: 'text', x, y, text, size: CATEGORY_LABEL_SIZE, fill: inkOn(fill), anchor: 'middle', vertical },
    ]
  })
}

function trackName(name: string, y: number, { plot, right }: Frame, theme: ChartTheme): Mark {
  const text = fitted(name, LABEL_SIZE, right - 2 * GAP)
  return { kind: 'text', x: plot.x + plot.width + GAP + 2, y, text, size: LABEL_SIZE, fill: theme.muted }
}

/** In a contrast: a bar over each sample, full when it is paired with every sample of the other group. */
function participationMarks({ layout }: Picture, frame: Frame, theme: ChartTheme): Mark[] {
  const { participation, selected } = layout
  if (!participation) return []
  const { plot } = frame
  const fill = submatrixColour(selected ?? 0)
  const bars = stretchesOf(frame.columns, (position) => participation[position]).flatMap(
    ({ from, to, value }): Mark[] => {
      if (!value?.pairs) return []
      const height = Math.max(1, Math.round((BARS_SIZE * value.pairs) / value.possiblePairs))
      const width = to - from - (to - from > 3 ? 1 : 0)
      return [{ kind: 'box', x: plot.x + from, y: BARS_SIZE - height, width, height, fill }]
    },
  )
  return [
    { kind: 'box', x: plot.x, y: 0, width: plot.width, height: BARS_SIZE, fill: theme.grid },
    ...bars,
    trackName(barsTitle(layout), BARS_SIZE / 2, frame, theme),
  ]
}

/** For a discovered subgroup: each sample's score, as a bar from the cut. A borderline sample's is pale. */
function scoreMarks({ layout }: Picture, frame: Frame, theme: ChartTheme): Mark[] {
  if (!layout.scores) return []
  const { values, cut, borderline } = layout.scores
  const { plot } = frame
  const [low, high] = [Math.min, Math.max].map((pick) =>
    values.reduce<number>((end, score) => pick(end, score ?? cut), cut),
  )
  const heightOf = (score: number): number => (BARS_SIZE * (high - score)) / (high - low || 1)
  const bars = stretchesOf(frame.columns, (position) => position).flatMap(({ from, to, position }): Mark[] => {
    const score = values[position]
    if (score === null) return []
    const colour = score > cut ? submatrixColour(layout.selected ?? 0) : theme.neutral
    const fill = borderline[position] ? blend(colour, theme.surface) : colour
    const [top, bottom] = [heightOf(Math.max(score, cut)), heightOf(Math.min(score, cut))]
    const width = to - from - (to - from > 3 ? 1 : 0)
    return [{ kind: 'box', x: plot.x + from, y: top, width, height: bottom - top, fill }]
  })
  return [
    ...bars,
    { kind: 'box', x: plot.x, y: heightOf(cut) - 0.25, width: plot.width, height: 0.5, fill: theme.muted },
    trackName(barsTitle(layout), BARS_SIZE / 2, frame, theme),
  ]
}

/** Where the sample track with this index starts. */
function trackTop({ layout }: Picture, index: number): number {
  return barsRoom(layout) + index * (TRACK_SIZE + 1)
}

export function trackMarks(picture: Picture, frame: Frame, theme: ChartTheme): Mark[] {
  const { layout, rowTracks, columnTracks } = picture
  return [
    ...participationMarks(picture, frame, theme),
    ...scoreMarks(picture, frame, theme),
    ...columnTracks
      .slice(0, frame.trackCount)
      .flatMap((track, index) => [
        ...stripMarks(track, layout.columns.order, frame, trackTop(picture, index), false),
        trackName(track.name, trackTop(picture, index) + TRACK_SIZE / 2, frame, theme),
      ]),
    ...rowTracks.flatMap((track, index) =>
      stripMarks(track, layout.rows.order, frame, CAPTION_SIZE + index * (TRACK_SIZE + 1), true),
    ),
  ]
}
