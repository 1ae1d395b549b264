import { interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic'
import { clamp } from './axis-scale.ts'
import { MISSING_LEVEL, TOP_LEVEL, type ColourScale } from './layout.ts'

export type Rgb = [red: number, green: number, blue: number]

/** On a dark page the neutral colour is dark too, so that it is the signal that shines. */
const DARK_DIVERGING: Rgb[] = [
  [150, 205, 255],
  [74, 150, 220],
  [42, 88, 138],
  [27, 30, 37],
  [140, 58, 48],
  [228, 98, 70],
  [255, 184, 150],
]
const MISSING: Rgb = [140, 140, 140]
/** The ends of ColorBrewer's red and blue are too dark to tell apart. */
const RED_BLUE_MARGIN = 0.04

export const cssColour = (rgb: Rgb): string => `#${rgb.map((part) => part.toString(16).padStart(2, '0')).join('')}`
export const MISSING_COLOUR = cssColour(MISSING)

/** Reads `#rrggbb` and `rgb(r, g, b)`. */
function parseColour(css: string): Rgb {
  const parts = css.startsWith('#') ? css.match(/\w\w/g)?.map((hex) => `0x${hex}`) : css.match(/\d+/g)
  return (parts ?? []).map(Number) as Rgb
}

/** The colour at `share` of the way along evenly spaced stops. */
export function mix(stops: Rgb[], share: number): Rgb {
  const at = share * (stops.length - 1)
  const before = Math.min(Math.floor(at), stops.length - 2)
  return stops[before].map((part, index) => Math.round(part + (stops[before + 1][index] - part) * (at - before))) as Rgb
}

/** Halfway between two colours. */
export const blend = (first: string, second: string): string => cssColour(mix([first, second].map(parseColour), 0.5))

/** The colour at `share` of the way from the low end of a scale to the high one, with its middle at a half. */
export function rampColour({ middle }: ColourScale, share: number, dark: boolean): Rgb {
  if (middle === null) return parseColour(interpolateViridis(share))
  if (dark) return mix(DARK_DIVERGING, share)
  return parseColour(interpolateRdBu(1 - RED_BLUE_MARGIN - share * (1 - 2 * RED_BLUE_MARGIN)))
}

/** The values that take the end colours once the range is narrowed by `boost`. */
export function boostedEnds({ low, high, middle }: ColourScale, boost: number): [number, number] {
  const anchor = middle ?? low
  return [anchor + (low - anchor) / boost, anchor + (high - anchor) / boost]
}

/** The colour of each of the 256 levels. */
export function paletteOf(scale: ColourScale, boost: number, dark: boolean): Rgb[] {
  const [low, high] = boostedEnds(scale, boost)
  const { middle } = scale
  return Array.from({ length: 256 }, (_, level) => {
    if (level === MISSING_LEVEL) return MISSING
    const value = scale.low + ((scale.high - scale.low) * level) / TOP_LEVEL
    const share =
      middle === null
        ? (value - low) / (high - low)
        : 0.5 + (0.5 * (value - middle)) / (value < middle ? middle - low : high - middle)
    return rampColour(scale, clamp(share, 0, 1), dark)
  })
}

/** Black or white, whichever reads better on this colour. */
export function inkOn(css: string): string {
  const [red, green, blue] = parseColour(css)
  return 0.299 * red + 0.587 * green + 0.114 * blue > 140 ? '#111111' : '#ffffff'
}
