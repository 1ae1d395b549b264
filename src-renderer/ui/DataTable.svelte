<!-- A sortable table that draws only the rows in view. It shrinks to a flex parent, and scrolls inside it. -->
<script lang="ts" generics="Row">
  import ArrowDown from '@lucide/svelte/icons/arrow-down'
  import ArrowUp from '@lucide/svelte/icons/arrow-up'
  import DataCell from './DataCell.svelte'
  import { searchRows, sortRows, type Sorting } from './table-rows.ts'
  import type { Column } from './types.ts'

  interface Props {
    label: string
    rows: readonly Row[]
    columns: Column<Row>[]
    query?: string
    /** Said where there are no rows. */
    empty?: string
  }

  const { label, rows, columns, query = '', empty = 'Nothing to list.' }: Props = $props()
  const ROW_HEIGHT = 30
  const SPARE_ROWS = 4

  let sorting = $state<Sorting | null>(null)
  let height = $state(0)
  let scrollTop = $state(0)
  let focused = $state(0)
  let table: HTMLElement

  const sortedBy = $derived(sorting && columns.at(sorting.by))
  const sorted = $derived(sorting && sortedBy ? sortRows(rows, sortedBy, sorting.descending) : rows)
  const found = $derived(searchRows(sorted, columns, query))
  const drawn = $derived(Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS)
  const first = $derived(Math.max(0, Math.min(Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS, found.length - drawn)))
  const tracks = $derived(columns.map(({ width }) => width ?? 'minmax(96px, 1fr)').join(' '))
  /** Tab stops at the links of one row only, or it would have to pass every gene. The arrow keys reach the others. */
  const tabStop = $derived(
    focused >= first && focused < Math.min(first + drawn, found.length)
      ? focused
      : Math.min(Math.ceil(scrollTop / ROW_HEIGHT), found.length - 1),
  )

  function moveFocus(event: KeyboardEvent, row: number, column: number): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key]
    if (!step) return
    event.preventDefault()
    const next = table.querySelector(`[role='rowgroup'] [aria-rowindex='${row + step + 2}']`)
    next?.children[column].querySelector('button')?.focus({ preventScroll: true })
    next?.scrollIntoView({ block: 'nearest' })
  }

  function sortBy(by: number): void {
    sorting = { by, descending: by === sorting?.by ? !sorting.descending : Boolean(columns[by].numeric) }
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div
  role="table"
  aria-label={label}
  aria-rowcount={found.length + 1}
  tabindex="0"
  style:--tracks={tracks}
  style:--row-height="{ROW_HEIGHT}px"
  bind:this={table}
  bind:clientHeight={height}
  onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
>
  <div role="row" aria-rowindex={1} class="head">
    {#each columns as column, index (index)}
      {@const order = column !== sortedBy ? undefined : sorting?.descending ? 'descending' : 'ascending'}
      <div role="columnheader" aria-sort={order}>
        <button type="button" class:right={column.numeric} title={column.hint} onclick={() => sortBy(index)}>
          <span class="truncate">{column.label}</span>
          {#if order === 'descending'}<ArrowDown size={12} />{:else if order}<ArrowUp size={12} />{/if}
        </button>
      </div>
    {/each}
  </div>
  <div role="rowgroup" style:height="{found.length * ROW_HEIGHT}px" style:padding-top="{first * ROW_HEIGHT}px">
    {#each found.slice(first, first + drawn) as row, offset (first + offset)}
      <div role="row" aria-rowindex={first + offset + 2}>
        {#each columns as column, index (index)}
          <DataCell
            {row}
            {column}
            isTabStop={first + offset === tabStop}
            onfocus={() => (focused = first + offset)}
            onkeydown={(event) => moveFocus(event, first + offset, index)}
          />
        {/each}
      </div>
    {/each}
  </div>
</div>
{#if found.length === 0}<p class="muted" role="status">{query ? `Nothing matches “${query}”.` : empty}</p>{/if}

<style>
  [role='table'] {
    flex: 0 1 auto;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    scroll-padding-top: var(--row-height);
    outline-offset: -2px;
  }

  [role='row'] {
    display: grid;
    grid-template-columns: var(--tracks);
    align-items: center;
    min-width: min-content;
    height: var(--row-height);
    padding: 0 var(--space-2);
    border-bottom: 1px solid var(--border);
  }

  [role='rowgroup'] [role='row']:hover {
    background: var(--surface-sunken);
  }

  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface-sunken);
  }

  [role='columnheader'] {
    contain: inline-size;
  }

  button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    width: 100%;
    height: var(--control-height-sm);
    padding: 0 var(--space-2);
    outline-offset: -2px;
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
  }

  button:hover,
  [aria-sort] button {
    color: var(--text);
  }

  .right {
    flex-direction: row-reverse;
  }

  p {
    padding: var(--space-5);
    text-align: center;
  }
</style>
