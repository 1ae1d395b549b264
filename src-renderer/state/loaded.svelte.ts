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

/** With this many samples, fetching the names and annotations anew for each page takes seconds and much memory. */
const MANY_SAMPLES = 20_000
let kept: { id: number; details: Promise<DatasetDetails> } | null = null
onEvent('dataset', ({ datasetId }) => datasetId === kept?.id && (kept = null))
onEvent('outline', ({ switched }) => switched && (kept = null))

function fetchDataset(id: number): Promise<DatasetDetails> {
  if (kept?.id === id) return kept.details
  const details = call('packedDataset', { datasetId: id }).then((packed) => withAnnotations(packed, unpacked))
  const forget = (): unknown => kept?.details === details && (kept = null)
  details.then(({ columns }) => columns < MANY_SAMPLES && forget(), forget)
  kept = { id, details }
  return details
}

/** A dataset, kept up to date as files are attached to it. */
export function loadDataset(idOf: () => number | undefined): Loaded<DatasetDetails> {
  const datasetId = $derived(idOf())
  const dataset = new Loaded(async () => (datasetId === undefined ? undefined : fetchDataset(datasetId)))
  $effect(() => onEvent('dataset', (event) => event.datasetId === datasetId && dataset.reload()))
  return dataset
}
