<script lang="ts">
  import type { ExportRequest } from '../../src-shared/api/exports.ts'
  import ExportMenu from '../export/ExportMenu.svelte'
  import { FIGURE_CHOICES } from '../export/figure-choices.ts'
  import { nameStyle } from '../state/name-style.svelte.ts'
  import type { Explored } from './groupings.ts'

  type Plot = Pick<Extract<ExportRequest, { kind: 'samples-plot' }>, 'plot' | 'grouping'>

  const { dataset, run, plot, grouping }: Explored & Plot = $props()
  const subject = $derived({ datasetId: dataset.id, runId: run?.id ?? null, names: nameStyle.value })
</script>

<ExportMenu
  requests={FIGURE_CHOICES.map(([format, label]) => ({
    label,
    request: { kind: 'samples-plot', ...subject, plot, grouping, format },
  }))}
/>
