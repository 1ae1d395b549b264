import { chartTheme } from '../../../src-shared/charts/theme.ts'
import { PAGE_WIDTH } from './blocks.ts'

const { font, text, muted, axis, grid, accent } = chartTheme(false)

const MOST_COLUMNS = 10

/** A table of class `text-3` has text, not numbers, in its third column; `short-3` says that it need not wrap. */
const textCells = (tag: string, kind = 'text'): string =>
  Array.from({ length: MOST_COLUMNS }, (_, at) => `.${kind}-${at + 1} ${tag}:nth-child(${at + 1})`).join(', ')

export const STYLE = `
@page { margin: 16mm 14mm; @bottom-center { content: counter(page); font: 9px ${font}; color: ${muted}; } }
* { box-sizing: border-box; }
html { background: #f3f4f7; color: ${text}; font: 14px/1.5 ${font}; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { margin: 0; }
main { max-width: ${PAGE_WIDTH + 112}px; margin: 24px auto; padding: 48px 56px; background: #fff; box-shadow: 0 1px 4px #0002; overflow-wrap: break-word; }
h1 { margin: 2px 0 6px; font-size: 26px; line-height: 1.2; letter-spacing: -0.01em; }
h2 { margin: 32px 0 10px; font-size: 19px; }
h3 { margin: 22px 0 6px; font-size: 14px; }
h2, h3 { break-after: avoid; }
p { margin: 0 0 10px; }
a { color: ${accent}; text-decoration: none; }
nav, summary { font-size: 13px; }
header { padding-bottom: 14px; border-bottom: 2px solid ${text}; }
section { margin-top: 40px; border-top: 1px solid ${axis}; }
.kicker { margin: 0; color: ${accent}; font-weight: 600; }
.outline { margin-bottom: 4px; color: ${muted}; }
.detail, figcaption { color: ${muted}; font-size: 12px; }
table + .detail { margin-top: 8px; }
.finding { margin-bottom: 12px; }
.label { margin-left: 6px; color: ${muted}; font-weight: 400; }
.swatch { display: inline-block; width: 0.7em; height: 0.7em; margin-right: 0.45em; border-radius: 2px; }
aside { margin: 14px 0; padding: 8px 12px; border-left: 3px solid #d99a1c; background: #fdf6e6; font-size: 12.5px; }
blockquote { margin: 10px 0; padding: 2px 12px; border-left: 3px solid ${axis}; font-style: italic; }
blockquote p, aside p { margin: 2px 0; }
.facts { display: flex; gap: 20px; margin: 0 0 16px; padding: 10px 14px; border-radius: 6px; background: #f5f6f9; }
.facts div { flex: auto; min-width: 0; }
.facts dt { color: ${muted}; font-size: 12px; }
.facts dd { margin: 0; }
.facts dt + dd { font-size: 17px; font-weight: 600; }
figure { min-width: 0; margin: 20px 0; counter-increment: figure; }
figure, .together, .facts, aside, tr { break-inside: avoid; }
figure > div > svg { display: block; max-width: 100%; height: auto; margin: 0 auto; }
figcaption { margin-top: 6px; }
figcaption strong { color: ${text}; }
figcaption strong::before { content: 'Figure ' counter(figure) '. '; }
main { counter-reset: figure; }
.side-by-side { display: flex; gap: 20px; margin-top: 12px; }
.side-by-side figure { flex: 1; margin-bottom: 0; }
table { width: 100%; border-collapse: collapse; font-size: 12px; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 8px; text-align: right; vertical-align: top; }
th { border-bottom: 1px solid ${text}; font-weight: 600; vertical-align: bottom; }
td { border-bottom: 1px solid ${grid}; white-space: nowrap; }
${textCells('th')} { padding-left: 16px; text-align: left; }
${textCells('td')} { padding-left: 16px; text-align: left; white-space: normal; overflow-wrap: anywhere; }
${textCells('td', 'short')} { white-space: nowrap; }
tr > :first-child { padding-left: 0 !important; }
.numbered tr > :first-child { width: 1%; color: ${muted}; text-align: left; }
summary { padding: 6px 0; color: ${accent}; cursor: pointer; }
.on-paper { display: none; margin-top: 6px; }
.names { font-size: 9px; line-height: 1.4; }
.reference { padding-left: 20px; text-indent: -20px; font-size: 12.5px; }
pre { margin: 0; padding: 10px 14px; border-radius: 6px; background: #f5f6f9; white-space: pre-wrap; overflow-wrap: anywhere; }
code { font: 12px/1.6 ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace; user-select: all; }
.provenance { display: grid; grid-template-columns: max-content 1fr; gap: 2px 20px; font-size: 12.5px; }
.provenance dt { color: ${muted}; }
.provenance dd { margin: 0; overflow-wrap: anywhere; }
@media screen and (max-width: 700px) {
  main { margin: 0; padding: 20px 16px; }
  .facts, .side-by-side { flex-wrap: wrap; }
  table { display: block; overflow-x: auto; }
}
@media print {
  html { background: none; font-size: 12.5px; }
  main { max-width: none; margin: 0; padding: 0; box-shadow: none; }
  nav, details, .on-screen { display: none; }
  .on-paper { display: block; }
  section { border: 0; }
  section h2 { padding-top: 10px; border-top: 1px solid ${axis}; }
  /* Not break-inside: Chromium 114 moves such a table to the next page, and then breaks it there all the same. */
  .titled { display: inline-block; width: 100%; vertical-align: top; }
  .titled h3 { margin-top: 8px; }
  h2 { margin-top: 20px; }
  h3 { margin-top: 14px; }
  header { padding-bottom: 6px; }
  section { margin-top: 20px; }
  aside { margin: 8px 0; padding-block: 4px; font-size: 10.5px; }
  figure { margin: 12px 0; }
  figure > div > svg { max-height: var(--height); }
  table, figcaption, .detail { font-size: 10.5px; }
  th, td { padding-block: 1.5px; }
}
`
