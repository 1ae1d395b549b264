import type { Inputs } from '../../src-shared/analysis.ts'
import type { Dataset } from '../../src-shared/dataset.ts'
import type { Scale, Scaling } from '../../src-shared/discovery.ts'
import type { Preparation } from '../../src-shared/settings.ts'
import type { TaskControl } from '../runtime/task.ts'
import { withoutBatches } from '../weights/batches.ts'
import { inputsOf } from '../weights/inputs.ts'
import { prepare, type Prepared, withLazyMatrix } from '../weights/prepare.ts'
import { chooseScaling, scaledValues } from './scaling.ts'

/**
 * The values that discovery works on: prepared, scaled, and only then rid of their batches, since a batch of counts is
 * a factor and not a difference. `scale` is a stored scaling, or how to choose one.
 */
export function discoveryValues(
  dataset: Dataset,
  preparation: Preparation & { inputs?: Inputs },
  scale: Scaling | Scale | 'auto',
  control: TaskControl = {},
): Prepared & { scaling: Scaling } {
  const { batches, ...inputs } = inputsOf(dataset, preparation)
  const unadjusted = prepare(dataset, { ...preparation, inputs }, control)
  // The user's own logarithm settles the question of scale.
  const wanted = scale === 'auto' && preparation.log2 ? 'as-is' : scale
  const scaling = typeof wanted === 'string' ? chooseScaling(unadjusted, wanted, control) : wanted
  if (scaling.scale === 'as-is') {
    return Object.assign(
      batches ? prepare(dataset, { ...preparation, inputs: { ...inputs, batches } }, control) : unadjusted,
      { scaling },
    )
  }
  const { sourceRows, sourceColumns, datasetColumns, warnings } = unadjusted
  const values = withoutBatches(scaledValues(unadjusted, scaling, control), batches)
  return Object.assign(withLazyMatrix({ ...values, sourceRows, sourceColumns, datasetColumns, warnings }, null), {
    scaling,
  })
}
