import type { RiskRow } from './risk-table.ts'

/** The logarithm of the hazard ratio, inside against outside. It is infinite where the likelihood has no maximum. */
export interface CoxFit {
  coefficient: number
  standardError: number
}

const MOST_STEPS = 200
const PRECISION = 1e-12

/** The slope of the partial log-likelihood, and its curvature negated. */
function derivatives(table: RiskRow[], coefficient: number): { score: number; information: number } {
  const ratio = Math.exp(coefficient)
  let score = 0
  let information = 0
  for (const { inside, outside } of table) {
    const tied = inside.events + outside.events
    score += inside.events
    // Efron's rule: each of the tied events takes an equal share of them all out of the risk set.
    for (let gone = 0; gone < tied; gone++) {
      const risk = ratio * (inside.atRisk - (gone / tied) * inside.events)
      const chance = risk / (risk + outside.atRisk - (gone / tied) * outside.events)
      score -= chance
      information += chance * (1 - chance)
    }
  }
  return { score, information }
}

/** Cox's model with one covariate, inside or not. Some event must have happened while both sides were at risk. */
export function fitCox(table: RiskRow[]): CoxFit {
  const shared = table.filter(({ inside, outside }) => inside.atRisk > 0 && outside.atRisk > 0)
  if (shared.every(({ inside }) => inside.events === 0)) return { coefficient: -Infinity, standardError: Infinity }
  if (shared.every(({ outside }) => outside.events === 0)) return { coefficient: Infinity, standardError: Infinity }
  // Newton's method. The score falls throughout, so its signs bracket the root, and a step that overshoots is halved.
  let [low, coefficient, high] = [-Infinity, 0, Infinity]
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const { score, information } = derivatives(shared, coefficient)
    const step = Math.max(-1, Math.min(1, score / information))
    if (Math.abs(step) < PRECISION) break
    if (score > 0) low = coefficient
    else high = coefficient
    const next = coefficient + step
    coefficient = next > low && next < high ? next : (low + high) / 2
  }
  return { coefficient, standardError: derivatives(shared, coefficient).information ** -0.5 }
}
