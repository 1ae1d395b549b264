<script lang="ts">
  import type { AnalysisKind } from '../../src-shared/analysis.ts'
  import type { Settings } from '../../src-shared/settings.ts'
  import { loadDataset } from '../state/loaded.svelte.ts'
  import Pending from '../ui/Pending.svelte'
  import RunForm from './RunForm.svelte'

  const { datasetId, kind, from }: { datasetId: number; kind: AnalysisKind; from?: Settings } = $props()
  const loaded = loadDataset(() => datasetId)
</script>

{#if loaded.value}
  <RunForm dataset={loaded.value} {kind} {from} />
{:else}
  <Pending what="the dataset" error={loaded.error} onretry={loaded.reload} />
{/if}
