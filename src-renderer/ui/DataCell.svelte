<script lang="ts" generics="Row">
  import { formatNumber } from '../../src-shared/format.ts'
  import type { Column } from './types.ts'

  interface Props {
    row: Row
    column: Column<Row>
    isTabStop: boolean
    onfocus(): void
    onkeydown(event: KeyboardEvent): void
  }

  const { row, column, isTabStop, ...handlers }: Props = $props()

  const text = $derived.by(() => {
    if (column.text) return column.text(row)
    const value = column.value(row)
    return typeof value === 'string' ? value : formatNumber(value)
  })
</script>

<div role="cell" class:numeric={column.numeric} title={column.numeric ? undefined : text}>
  {#if column.bar}
    <span class="track"><span style:width="{100 * Math.max(0, column.bar(row))}%"></span></span>
  {/if}
  {#if column.onselect}
    <button
      type="button"
      class="truncate"
      tabindex={isTabStop ? 0 : -1}
      onclick={() => column.onselect?.(row)}
      {...handlers}
    >
      {text}
    </button>
  {:else}
    <span class="truncate" class:beside-bar={column.bar}>{text}</span>
  {/if}
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 0 var(--space-2);
    contain: inline-size;
  }

  button {
    color: var(--accent-text);
  }

  button:hover {
    text-decoration: underline;
  }

  .numeric {
    justify-content: flex-end;
  }

  .beside-bar {
    min-width: 56px;
    text-align: right;
  }

  .track {
    display: flex;
    flex: 0 1 96px;
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--hover);
  }

  .track span {
    border-radius: inherit;
    background: var(--bar-colour, var(--accent));
  }
</style>
