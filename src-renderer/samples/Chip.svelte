<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import IconButton from '../ui/IconButton.svelte'

  const { text, undo, onundo }: { text: string; undo: string; onundo(): void } = $props()
</script>

<span class="chip"><span class="truncate">{text}</span><IconButton icon={X} label={undo} onclick={onundo} /></span>

<style>
  .chip {
    display: inline-flex;
    align-items: center;
    align-self: flex-start;
    max-width: 100%;
    padding-left: var(--space-2);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
</style>
