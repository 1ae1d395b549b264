import { getAbortSignal } from 'svelte'
import { unpacked } from '../../src-shared/annotation.ts'
import { withAnnotations } from '../../src-shared/dataset.ts'
import type { DatasetDetails } from '../../src-shared/api/contract.ts'
import { toFault } from '../../src-shared/errors.ts'
import { call, onEvent } from './api.svelte.ts'

/** What a component asked the service for. It asks again when the state that `ask` reads changes. */
export class Loaded<Value> {
  /** The last answer stays while the next is on its way. */
  value = $state.raw<Value | null>(null)
  error = $state<string | null>(null)
  #version = $state(0)

  /** An answer of undefined changes nothing. */
  constructor(ask: (signal: AbortSignal) => Promise<Value | undefined>) {
    $effect(() => {
      void this.#version
      const signal = getAbortSignal()
      ask(signal).then(
        (value) => !signal.aborted && value !== undefined && this.#settle(value, null),
        (error: unknown) => !signal.aborted && this.#settle(null, toFault(error).message),
      )
    })
  }

  readonly reload = (): void => {
    this.#version++
  }

  #settle(value: Value | null, error: string | null): void {
    this.value = value
    this.error = error
  }
}

/** A dataset, kept up to date as files are attached to it. */
export function loadDataset(idOf: () => number | undefined): Loaded<DatasetDetails> {
  const datasetId = $derived(idOf())
  const dataset = new Loaded(async () =>
    datasetId === undefined ? undefined : withAnnotations(await call('packedDataset', { datasetId }), unpacked),
  )
  $effect(() => onEvent('dataset', (event) => event.datasetId === datasetId && dataset.reload()))
  return dataset
}
