<!-- One result of a test: its verdict and figures, its chart, and the small print. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import Warnings from '../ui/Warnings.svelte'

  interface Props {
    headline: string
    text: string
    warnings?: string[]
    details: string[]
    chart?: Snippet
  }

  const { headline, text, warnings = [], details, chart }: Props = $props()
</script>

<section aria-label={headline}>
  <p><strong>{headline}.</strong> {text}</p>
  <Warnings {warnings} />
  {#if chart}<div class="chart"><div class="fill">{@render chart()}</div></div>{/if}
  {#if details.length > 0}<p class="hint">{details.join(' ')}</p>{/if}
</section>

<style>
  section {
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
    gap: var(--space-2);
    max-width: 860px;
    padding: 0 var(--space-4) var(--space-3);
    overflow-wrap: anywhere;
  }

  .chart {
    display: flex;
    flex: 1 0 240px;
    flex-direction: column;
    max-height: 480px;
  }
</style>
