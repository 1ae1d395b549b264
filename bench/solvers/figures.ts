import { formatCount, formatPercent, formatSeconds } from '../../src-shared/format.ts'
import type { Measurement } from './measure.ts'

export const shown = (figure: number | null | undefined, format: (figure: number) => string): string =>
  figure === null || figure === undefined ? '–' : format(figure)
export const time = (seconds: number | null | undefined): string => shown(seconds, formatSeconds)
export const ratio = (a: number | null | undefined, b: number | null | undefined): string =>
  a && b ? (a / b).toPrecision(a < b ? 2 : 3) : '–'
export const gap = ({ value, upperBound, provedAt }: Measurement): string =>
  shown(value > 0 && provedAt === null ? upperBound : null, (bound) => formatPercent(bound / value - 1))
export const memory = ({ megabytes }: Measurement): string => shown(megabytes, (size) => `${formatCount(size)} MB`)
