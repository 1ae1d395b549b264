// A test of survival as a figure, and as a section of a report.
import { atRisk, type Survival, type SurvivalCurve } from '../../../src-shared/assessments/survival.ts'
import { survivalOption } from '../../../src-shared/charts/survival.ts'
import { chartTheme, submatrixColour } from '../../../src-shared/charts/theme.ts'
import { describeSurvival } from '../../../src-shared/findings/survival.ts'
import type { Cell } from '../../../src-shared/tsv.ts'
import { chartFigure, PAGE_WIDTH } from '../html/blocks.ts'
import { markup, type Markup } from '../html/markup.ts'
import type { RunChart } from '../run-figures.ts'

function curveLines(side: string, curve: SurvivalCurve): Cell[][] {
  let followed = atRisk(curve, 0)
  return curve.times.map((time, at) => {
    const line = [side, time, followed, curve.events[at], curve.censored[at], curve.survival[at]]
    followed -= curve.events[at] + curve.censored[at]
    return line
  })
}

export function survivalChart(survival: Survival, index: number): RunChart {
  return {
    option: () => survivalOption(survival, submatrixColour(index), chartTheme(false)),
    values: () => [
      ['side', 'time', 'at_risk', 'events', 'censored', 'survival'],
      ...curveLines('inside', survival.inside),
      ...curveLines('outside', survival.outside),
    ],
  }
}

/** `place` is such as " in vdx". */
export function survivalSection(survival: Survival, index: number, illustrated: boolean, place = ''): Markup {
  const { headline, figures, details } = describeSurvival(survival)
  const title = `Survival inside and outside${place}`
  const caption = `Kaplan-Meier curves, with a tick where a sample was censored. ${details.join(' ')}`
  return markup`<div class="together"><h3>Survival${place}</h3>
<p><strong>${headline}.</strong> ${figures}</p>
${illustrated ? chartFigure(survivalChart(survival, index), [PAGE_WIDTH, 320], title, caption) : markup`<p class="detail">${details.join(' ')}</p>`}</div>`
}
