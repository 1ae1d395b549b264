import type { Dataset } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import { countOf, formatNumber } from '../../src-shared/format.ts'
import type { Preparation } from '../../src-shared/settings.ts'
import type { TaskControl } from '../runtime/task.ts'
import { eachRow } from './row-source.ts'

/** Counts per million and log2, as far as they are asked for, on one row in place. */
export interface Scaling {
  apply(values: Float64Array): void
  warnings: string[]
}

function refuseValue(dataset: Dataset, row: number, column: number, cpm: boolean): never {
  const value = formatNumber(dataset.matrix.values[row * dataset.matrix.columns + column])
  const cell = `${dataset.rowNames[row]} is ${value} in ${dataset.columnNames[column]}`
  const need = cpm ? 'Counts per million (--cpm) needs counts' : 'log2(1 + x) (--log2) needs values above −1'
  throw new MaxsumError('input', `${need}, but ${cell}: leave it out, as the values may be logarithms already.`)
}

/** Counts and intensities are whole or run into the hundreds. Their logarithms are neither, and stay below this. */
const GREATEST_LOGARITHM = 40

interface Survey {
  /** Of each of the samples. */
  totals: Float64Array
  greatest: number
  areWhole: boolean
}

/** Also refuses the values that the scaling has no answer for. */
function survey(dataset: Dataset, cpm: boolean, samples: number[], control: TaskControl): Survey {
  const { columns, values } = dataset.matrix
  const totals = new Float64Array(samples.length)
  let [greatest, areWhole] = [0, true]
  eachRow(dataset.matrix, control, (row) => {
    for (let at = 0; at < samples.length; at++) {
      const value = values[row * columns + samples[at]]
      if (cpm ? value < 0 : value <= -1) refuseValue(dataset, row, samples[at], cpm)
      if (!(value > 0)) continue
      totals[at] += value
      if (value > greatest) greatest = value
      if (areWhole && !Number.isInteger(value)) areWhole = false
    }
  })
  return { totals, greatest, areWhole }
}

function logarithmWarning({ greatest, areWhole }: Survey, { cpm, log2 }: Preparation): string[] {
  if (areWhole || greatest > GREATEST_LOGARITHM) return []
  const steps = [cpm && 'counts per million (--cpm)', log2 && 'the logarithm (--log2)'].filter(Boolean).join(' and ')
  return [
    `The values have fractions and none is above ${formatNumber(greatest)}, so they may be logarithms already: if they are, leave out ${steps}.`,
  ]
}

export function createScaling(
  dataset: Dataset,
  preparation: Preparation,
  samples: number[],
  control: TaskControl,
): Scaling {
  const { cpm, log2 } = preparation
  if (!cpm && !log2) return { apply: () => undefined, warnings: [] }
  const found = survey(dataset, cpm, samples, control)
  const { totals } = found
  const apply = (values: Float64Array): void => {
    // Dividing first keeps equal shares of different totals exactly equal, so that they still tie in rank.
    if (cpm) for (let at = 0; at < values.length; at++) values[at] = (values[at] / (totals[at] || 1)) * 1e6
    if (log2) for (let at = 0; at < values.length; at++) if (values[at] !== 0) values[at] = Math.log2(1 + values[at])
  }
  const empty = cpm ? totals.filter((total) => total === 0).length : 0
  const emptyWarning = empty > 0 ? [`${countOf(empty, 'sample')} with no counts stayed at 0 per million.`] : []
  return { apply, warnings: [...logarithmWarning(found, preparation), ...emptyWarning] }
}
