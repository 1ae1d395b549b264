import type { Inputs, Recipe } from '../../src-shared/analysis.ts'
import type { Labels } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { Preparation, Settings } from '../../src-shared/settings.ts'
import { batchWarnings } from './batch-warnings.ts'
import { chooseSamples } from './choose-samples.ts'
import { contrastGroups } from './contrast.ts'

type Choices = Preparation & Partial<Pick<Settings, 'contrast'>>

function samplesAndGroups(labels: Labels, choices: Choices): Pick<Inputs, 'samples' | 'groups' | 'batches'> {
  const { samples, batches } = chooseSamples(labels, choices)
  return { samples, groups: choices.contrast ? contrastGroups(labels, choices.contrast, samples) : null, batches }
}

/** What the settings come to on the dataset's present annotations. */
export function resolveInputs(labels: Labels, choices: Choices): Inputs {
  const chosen = samplesAndGroups(labels, choices)
  return { ...chosen, batchWarnings: chosen.batches && batchWarnings(labels, choices), weightsVersion: 2 }
}

export const inputsOf = (labels: Labels, recipe: Choices & Pick<Recipe, 'inputs'>): Inputs =>
  recipe.inputs ?? resolveInputs(labels, recipe)

/** Whether the same settings would now choose other samples, groups or batches, or none. */
export function haveInputsChanged(labels: Labels, settings: Settings, inputs: Inputs): boolean {
  try {
    return Object.entries(samplesAndGroups(labels, settings)).some(
      ([part, value]) => JSON.stringify(value) !== JSON.stringify(inputs[part as keyof Inputs]),
    )
  } catch (error) {
    if (error instanceof MaxsumError) return true
    throw error
  }
}
