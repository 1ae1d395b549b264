import { setPlatformAPI } from 'echarts/core'
import { SVGRenderer } from 'echarts/renderers'
import { init, use } from '../../src-shared/charts/echarts.ts'
import type { ChartOption } from '../../src-shared/charts/parts.ts'
import { BASELINE_DROP, textWidth, WIDE_FONT } from '../../src-shared/heatmap/marks.ts'

use(SVGRenderer)
// ECharts would lay labels out for a narrow font, and a wider one would then be cut off or run into its neighbour.
setPlatformAPI({
  measureText: (text, font) => ({
    width: WIDE_FONT.plain * textWidth(text, Number(/([\d.]+)px/.exec(font ?? '')?.[1] ?? 12)),
  }),
})

/** ECharts adds hover styles and hooks for a script. Users' text cannot match these: its `<` and `"` are escaped. */
const INTERACTION = /<style\b[^]*?<\/style>| (?:ecmeta_\w+|class)="[^"]*"/g
/** Drawing programs ignore it, and would show every label too high. */
const CENTRED = 'dominant-baseline="central"'

/** A chart as an SVG document on white, with its labels as text. */
export function chartSvg(option: ChartOption, width: number, height: number): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height })
  try {
    chart.setOption({ backgroundColor: '#ffffff', ...option, animation: false })
    return chart.renderToSVGString().replace(INTERACTION, '').replaceAll(CENTRED, `dy="${BASELINE_DROP}em"`)
  } finally {
    chart.dispose()
  }
}
