<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte'
  import DataTable from './DataTable.svelte'
  import SearchInput from './SearchInput.svelte'
  import type { Column } from './types.ts'

  interface Props {
    label: string
    rows: readonly Row[]
    columns: Column<Row>[]
    empty?: string
    /** Controls beside the search box. */
    children?: Snippet
    /** Between the search box and the table. */
    aboutQuery?: Snippet<[query: string]>
  }

  const { children, aboutQuery, ...table }: Props = $props()
  let query = $state('')
</script>

<div class="toolbar">
  <SearchInput label="Search {table.label.toLowerCase()}" bind:value={query} />
  <div class="inline">{@render children?.()}</div>
</div>
{@render aboutQuery?.(query)}
<DataTable {...table} {query} />
