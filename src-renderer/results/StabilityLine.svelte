<!-- What a discovered subgroup's card shows in place of a value and a proof. -->
<script lang="ts">
  import { formatStability, stabilityWord, STABILITY_NOTE } from '../../src-shared/findings/subgroup.ts'
  import { capitalised } from '../../src-shared/format.ts'
  import type { SubgroupEvidence } from '../../src-shared/run.ts'

  const { subgroup }: { subgroup: SubgroupEvidence } = $props()
  const { kind, stability } = $derived(subgroup)
  const word = $derived(stabilityWord(stability))
</script>

<span class="hint" title={STABILITY_NOTE}>
  {capitalised(kind)},
  <span class:unstable={word === 'unstable'}>{word} ({formatStability(stability)})</span>
</span>

<style>
  .unstable {
    color: var(--warning);
    font-weight: 500;
  }
</style>
