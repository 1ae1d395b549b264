import type { Inputs, Recipe } from '../../src-shared/analysis.ts'
import type { Labels } from '../../src-shared/dataset.ts'
import { MaxsumError } from '../../src-shared/errors.ts'
import type { Settings } from '../../src-shared/settings.ts'
import { contrastGroups } from './contrast.ts'

/** What the settings come to on the dataset's present annotations. */
export function resolveInputs(labels: Labels, { contrast }: Settings): Inputs {
  return { samples: null, groups: contrast && contrastGroups(labels, contrast), weightsVersion: 2 }
}

export const inputsOf = (labels: Labels, recipe: Recipe): Inputs => recipe.inputs ?? resolveInputs(labels, recipe)

/** Whether the same settings would now choose other samples or other groups, or none. */
export function haveInputsChanged(labels: Labels, settings: Settings, inputs: Inputs): boolean {
  try {
    const now = { ...resolveInputs(labels, settings), weightsVersion: inputs.weightsVersion }
    return Object.entries(now).some(
      ([part, value]) => JSON.stringify(value) !== JSON.stringify(inputs[part as keyof Inputs]),
    )
  } catch (error) {
    if (error instanceof MaxsumError) return true
    throw error
  }
}
