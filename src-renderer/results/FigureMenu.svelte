<script lang="ts">
  import type { Figure } from '../../src-shared/api/exports.ts'
  import ExportMenu from '../export/ExportMenu.svelte'
  import { FIGURE_CHOICES } from '../export/figure-choices.ts'
  import { nameStyle } from '../state/name-style.svelte.ts'

  interface Props {
    runId: number
    submatrix: number | null
    figure: Exclude<Figure, 'heatmap'>
  }

  const props: Props = $props()
</script>

<ExportMenu
  requests={FIGURE_CHOICES.map(([format, label]) => ({
    label,
    request: { kind: 'figure', ...props, format, names: nameStyle.value },
  }))}
/>
