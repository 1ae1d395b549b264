/** What is drawn around and over the cells, in a form that both a canvas and an SVG can follow. */
export type Mark = BoxMark | LineMark | TextMark

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export interface BoxMark extends Box {
  kind: 'box'
  fill?: string
  stroke?: string
  lineWidth?: number
  radius?: number
}

export interface LineMark {
  kind: 'line'
  points: [x: number, y: number][]
  stroke: string
  lineWidth: number
}

export interface TextMark {
  kind: 'text'
  /** `y` is the middle of the line of text; for vertical text, which reads upwards, `x` is. */
  x: number
  y: number
  text: string
  size: number
  fill: string
  anchor?: 'start' | 'middle' | 'end'
  vertical?: boolean
  bold?: boolean
}

/** From the middle of a line of text down to its baseline, in font sizes. */
export const BASELINE_DROP = 0.35

/** Times `textWidth`: whoever opens a saved figure may have only a wide font, such as DejaVu Sans. */
export const WIDE_FONT = { plain: 1.1, bold: 1.25 }

function widthInEms(character: string): number {
  if (/[ijlI1.,:;|' ()/]/.test(character)) return character === '1' ? 0.52 : 0.32
  if (/[a-ln-vx-z_-]/.test(character)) return 0.56
  if (/[+=<>#&]/.test(character)) return 0.78
  return /[MWmw@%]|[^ -\u052f]/.test(character) ? 0.95 : 0.68
}

/** A slightly generous estimate: an SVG is laid out where no font can be measured. */
export function textWidth(text: string, size: number): number {
  let ems = 0
  for (const character of text) ems += widthInEms(character)
  return ems * size
}

/** Cuts out the middle, since the names of samples tend to differ only at their ends. */
export function fitted(text: string, size: number, room: number): string {
  const width = textWidth(text, size)
  if (width <= room) return text
  const characters = [...text]
  const kept = Math.max(2, Math.floor((characters.length * (room - size)) / width))
  return `${characters.slice(0, Math.ceil(kept / 2)).join('')}…${characters.slice(-Math.floor(kept / 2)).join('')}`
}
