import type { GeneValues, Projection } from '../../src-shared/api/exploration.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import { firstIndices, rowOf, spreadIndices } from '../../src-shared/matrix.ts'
import { suggestedSettings } from '../../src-shared/reading.ts'
import type { Run } from '../../src-shared/run.ts'
import { resolveSettings } from '../../src-shared/settings.ts'
import { valuesOfRun } from '../analyses/run-values.ts'
import { moments } from '../weights/moments.ts'
import { prepare, type Prepared } from '../weights/prepare.ts'
import { privateMatrix } from '../weights/row-source.ts'
import { principalComponents } from './principal-components.ts'

const PROJECTED_GENES = 1000
/** More points would only hide each other. */
const PROJECTED_SAMPLES = 5000
const COMPONENTS = 4

function unitOf({ cpm, log2 }: Run['settings'], scaling: Run['scaling']): string | null {
  const values = cpm ? 'CPM' : 'value'
  if (scaling?.scale === 'counts') return 'log2 of normalised counts'
  if (scaling?.scale === 'log') return `log2 of the ${values}`
  return log2 ? `log2(1 + ${values})` : cpm ? values : null
}

/** A closer look at the values that a run searched, or with no run at those that the reading suggests. */
export class Explorer {
  private readonly prepared: Prepared
  private readonly unit: string | null
  private projected?: Projection

  constructor(dataset: Dataset, run: Run | null) {
    const suggested = { ...suggestedSettings(dataset.reading), topVariable: null, collapse: 'none' } as const
    const settings = run?.settings ?? resolveSettings(suggested)
    this.prepared = run ? valuesOfRun(dataset, run) : prepare(dataset, settings)
    this.unit = unitOf(settings, run?.scaling)
  }

  /** A gene that the preparation left out has no values. */
  geneValues(datasetRow: number): GeneValues {
    const { sourceRows, sourceColumns, columns } = this.prepared
    const [row, all] = [sourceRows.indexOf(datasetRow), new Float64Array(columns).fill(NaN)]
    if (row >= 0) this.prepared.read(row, all)
    const present = firstIndices(columns).filter((at) => !Number.isNaN(all[at]))
    return { samples: present.map((at) => sourceColumns[at]), values: present.map((at) => all[at]), unit: this.unit }
  }

  projection(): Projection {
    return (this.projected ??= this.project())
  }

  private project(): Projection {
    const { rows, columns } = this.prepared
    const shown = spreadIndices(columns, PROJECTED_SAMPLES)
    const [all, some] = [new Float64Array(columns), new Float64Array(shown.length)]
    const read = (row: number): Float64Array => {
      this.prepared.read(row, all)
      for (let at = 0; at < some.length; at++) some[at] = all[shown[at]]
      return some
    }
    const genes = firstIndices(rows)
      .map((row) => ({ row, ...moments(read(row)) }))
      .filter(({ variance }) => variance > 0)
      .sort((a, b) => b.variance - a.variance)
      .slice(0, PROJECTED_GENES)
    const centred = privateMatrix({ rows: genes.length, columns: shown.length })
    genes.forEach(({ row, mean }, at) => rowOf(centred, at).set(read(row).map((value) => value - mean || 0)))
    return {
      samples: shown.map((at) => this.prepared.sourceColumns[at]),
      preparedSamples: columns,
      genes: genes.length,
      unit: this.unit,
      components: principalComponents(centred, COMPONENTS),
    }
  }
}
