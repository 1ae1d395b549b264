import type { ChartTheme } from '../charts/theme.ts'
import { countOf, formatCount } from '../format.ts'
import type { AxisScale } from './axis-scale.ts'
import { CAPTION_SIZE, LABEL_SIZE, type Frame, type Picture } from './frame.ts'
import type { HeatmapLayout, Span } from './layout.ts'
import { textWidth, type Mark } from './marks.ts'
import { pixelSpans } from './outlines.ts'

interface Caption {
  span: Span
  /** The first that fits is shown. A line end starts a second line, where the lanes leave room. */
  texts: string[]
}

/** How many rows the sub-matrices hold, if those all come before the others; else 0. */
function leadingMembers({ rows }: HeatmapLayout): number {
  let reach = 0
  for (const [from, to] of rows.fragments.flat().sort(([a], [b]) => a - b)) {
    if (from > reach) return 0
    reach = Math.max(reach, to)
  }
  return reach
}

function captionsOf(layout: HeatmapLayout, scale: AxisScale): Caption[] {
  if (layout.isOverview) return [{ span: [0, scale.count], texts: [countOf(scale.count, 'leading gene')] }]
  if (layout.highRows !== null) {
    const part = (span: Span, direction: string): Caption => {
      const count = span[1] - span[0]
      return {
        span,
        texts: [`${countOf(count, 'gene')} ${direction}`, `${formatCount(count)} ${direction}`, direction],
      }
    }
    return [part([0, layout.highRows], 'high'), part([layout.highRows, scale.count], 'low')]
  }
  const members = leadingMembers(layout)
  const others = scale.count - members
  if (members === 0 || others === 0) {
    const note = layout.rows.bands.length > 1 ? ', small blocks enlarged' : ''
    return [{ span: [0, scale.count], texts: [countOf(scale.count, 'gene') + note, countOf(scale.count, 'gene')] }]
  }
  const [long, short] = [countOf(others, 'other gene'), countOf(others, 'other')]
  const isCompressed = scale.sizeAt(members) < 0.9 * scale.sizeAt(members - 1)
  const texts = isCompressed ? [`${long}, compressed`, `${long},\ncompressed`, `${short},\ncompressed`] : [long]
  return [
    { span: [0, members], texts: [`${countOf(members, 'gene')} found`, formatCount(members)] },
    { span: [members, scale.count], texts: [...texts, short] },
  ]
}

/** Says how many genes each part of the axis holds, since their heights do not. */
export function captionMarks({ layout, rowTracks }: Picture, { plot, rows }: Frame, theme: ChartTheme): Mark[] {
  const mostLines = rowTracks.length > 0 ? 1 : 2
  const style = { kind: 'text', size: LABEL_SIZE, fill: theme.muted, anchor: 'middle', vertical: true } as const
  return captionsOf(layout, rows).flatMap(({ span, texts }) =>
    pixelSpans(rows, [span]).flatMap(([from, to]) => {
      const fits = (lines: string[]): boolean =>
        lines.length <= mostLines && lines.every((line) => textWidth(line, LABEL_SIZE) < to - from)
      const lines = texts.map((text) => text.split('\n')).find(fits) ?? []
      const y = plot.y + (from + to) / 2
      return lines.map((text, line): Mark => ({ ...style, x: (line + 0.5) * (CAPTION_SIZE - 2), y, text }))
    }),
  )
}
