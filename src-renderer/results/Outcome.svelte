<!-- What came of "Keep searching". -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import Callout from '../ui/Callout.svelte'
  import IconButton from '../ui/IconButton.svelte'

  const { outcome }: { outcome: string | null } = $props()
  let isDismissed = $state(false)
</script>

{#if outcome && !isDismissed}
  <Callout>
    {outcome}
    {#snippet actions()}<IconButton icon={X} label="Dismiss" onclick={() => (isDismissed = true)} />{/snippet}
  </Callout>
{/if}
