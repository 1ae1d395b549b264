<script lang="ts">
  import type { HTMLTextareaAttributes } from 'svelte/elements'
  import { fieldAttributes } from './field.ts'

  let { value = $bindable(), ...rest }: HTMLTextareaAttributes & { value: string } = $props()
  const field = fieldAttributes()
</script>

<textarea class="control" {...field} {...rest} bind:value></textarea>

<style>
  textarea {
    height: auto;
    padding-block: var(--space-1);
    color: inherit;
    font: inherit;
    resize: vertical;
  }
</style>
