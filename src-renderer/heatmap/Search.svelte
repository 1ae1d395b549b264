<script lang="ts">
  import { formatCount, formatList } from '../../src-shared/format.ts'
  import SearchInput from '../ui/SearchInput.svelte'
  import type { HeatmapViewer } from './viewer.svelte.ts'

  const { viewer, submatrices }: { viewer: HeatmapViewer; submatrices: { rows: number[] }[] } = $props()
  const count = $derived(viewer.hits.rows.length + viewer.hits.columns.length)
  let visited = $state<number | null>(null)

  const status = $derived.by(() => {
    if (!viewer.query.trim()) return ''
    if (count === 0) return viewer.found.rows.size + viewer.found.columns.size > 0 ? 'Not in this view' : 'No match'
    return visited === null ? `${formatCount(count)} found` : `${Math.min(visited + 1, count)} of ${formatCount(count)}`
  })

  /** Of the genes that match, or of the one that Enter went to. */
  const place = $derived.by(() => {
    const position = visited === null ? null : viewer.hits.rows.at(visited)
    if (viewer.found.rows.size === 0 || submatrices.length === 0 || position === undefined) return ''
    const visitedRow = position === null ? null : viewer.picture?.layout.rows.order[position]
    const isMeant = (row: number): boolean => (visitedRow === null ? viewer.found.rows.has(row) : row === visitedRow)
    const numbers = submatrices.flatMap(({ rows }, index) => (rows.some(isMeant) ? String(index + 1) : []))
    return numbers.length > 0 ? `, in no. ${formatList(numbers)}` : ', in none'
  })

  function search(query: string): void {
    viewer.query = query
    visited = null
  }

  function onkeydown({ key, shiftKey }: KeyboardEvent): void {
    if (key !== 'Enter' || count === 0) return
    visited = (shiftKey ? (visited ?? 0) + count - 1 : (visited ?? -1) + 1) % count
    viewer.showHit(visited)
  }
</script>

<div class="inline">
  <div class="box">
    <SearchInput
      label="Find in heatmap"
      placeholder="Find a name"
      title="Type a gene or a sample, or paste a list. Enter goes to the next match."
      bind:value={() => viewer.query, search}
      {onkeydown}
    />
  </div>
  <span class="hint numeric truncate" aria-live="polite" title={status + place}>{status}{place}</span>
</div>

<style>
  .inline {
    flex: 1 1 120px;
    min-width: 0;
  }

  .box {
    flex: 0 1 200px;
    min-width: 70px;
  }
</style>
