<script lang="ts">
  import {
    DOT_LINE_HEIGHT,
    DOT_MARGIN_HEIGHT,
    geneSetDotsOption,
    plottedSets,
  } from '../../src-shared/charts/gene-set-dots.ts'
  import { chartTheme } from '../../src-shared/charts/theme.ts'
  import type { GeneSetEnrichment } from '../../src-shared/run.ts'
  import { theme } from '../state/theme.svelte.ts'
  import Chart from './Chart.svelte'

  const { sets }: { sets: GeneSetEnrichment[] } = $props()
  let width = $state(0)
  let height = $state(0)
</script>

<div
  class="fill plot"
  style:max-height="{DOT_MARGIN_HEIGHT + 1.4 * DOT_LINE_HEIGHT * plottedSets(sets).length}px"
  bind:clientWidth={width}
>
  <Chart
    option={geneSetDotsOption(sets, { width, height }, chartTheme(theme.dark))}
    label="Dot plot of the best gene sets, led by {sets[0].name}"
    bind:height
  />
</div>
