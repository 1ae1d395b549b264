<script lang="ts">
  import Select from '../ui/Select.svelte'
  import type { GroupingOption } from './groupings.ts'

  let { label, options, value = $bindable() }: { label: string; options: GroupingOption[]; value: string } = $props()
</script>

{#if options[0].grouping.by !== 'nothing'}
  <div class="inline">
    <span class="hint" aria-hidden="true">{label}</span>
    <Select {label} size="small" {options} bind:value />
  </div>
{/if}

<style>
  div {
    min-width: 0;
    max-width: 300px;
  }

  span {
    flex: none;
  }
</style>
