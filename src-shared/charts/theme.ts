export interface ChartTheme {
  font: string
  text: string
  muted: string
  axis: string
  grid: string
  /** Behind tooltips and hollow symbols. */
  surface: string
  /** The data that the reader is after. */
  accent: string
  /** The data that it is compared with. */
  neutral: string
  /** A second series, or a reference line. */
  contrast: string
}

/**
 * After the window's own font come three with equal widths, so that a saved figure keeps its layout anywhere.
 * The names have no quotes, which the PNG writer would take for part of them.
 */
const font = 'Inter Variable, Arial, Helvetica, Liberation Sans, DejaVu Sans, sans-serif'

const LIGHT: ChartTheme = {
  font,
  text: '#191d27',
  muted: '#596173',
  axis: '#c5cad4',
  grid: '#e9ecf1',
  surface: '#ffffff',
  accent: '#3655d1',
  neutral: '#aab3c0',
  contrast: '#b85c00',
}

const DARK: ChartTheme = {
  font,
  text: '#e8eaef',
  muted: '#a0a8b8',
  axis: '#444b5a',
  grid: '#2b303b',
  surface: '#1b1e25',
  accent: '#8aa0ff',
  neutral: '#606b7c',
  contrast: '#f2a94e',
}

export function chartTheme(dark: boolean): ChartTheme {
  return dark ? DARK : LIGHT
}

/** Mostly Okabe and Ito's colour-blind-safe set. The first ones stand apart from a blue and red heatmap. */
const SUBMATRIX_COLOURS = [
  '#009e73',
  '#e69f00',
  '#8e6bd8',
  '#cc79a7',
  '#56b4e9',
  '#8c9b1d',
  '#d55e00',
  '#1f83c4',
  '#a6761d',
  '#7f8c99',
]

/** The colour of a sub-matrix in every view and report, in both themes. `index` counts from 0. */
export function submatrixColour(index: number): string {
  return SUBMATRIX_COLOURS[index % SUBMATRIX_COLOURS.length]
}
