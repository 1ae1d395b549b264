<script lang="ts">
  import { bridge } from '../bridge/bridge.ts'
  import Button from '../ui/Button.svelte'
  import Dialog from '../ui/Dialog.svelte'
  import Facts from '../ui/Facts.svelte'

  const { onclose }: { onclose(): void } = $props()
  const modifier = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl'
  const SHORTCUTS = [
    ['Open a file', 'O'],
    ['Find subgroups', 'G'],
    ['New run', 'R'],
    ['Cancel the run', '.'],
    ['Find one more', 'Shift M'],
    ['Export', 'E'],
    ['Search', 'F'],
  ]
</script>

<Dialog title="How Maxsum works" width={620} {onclose}>
  <Facts
    facts={[
      [
        'Subgroup',
        'Find subgroups looks for samples that share high and low genes, and decides how many such sets there are.',
      ],
      [
        'Gradient',
        'Genes that rise and fall together, with no gap between the samples. Its cut is only a convenience.',
      ],
      ['Stability', 'How well the same samples come back when genes and samples are resampled, from 0 to 1.'],
      [
        'Score',
        'Find sub-matrices gives every cell a score. By default it is the rank of the sample among all the values of that gene.',
      ],
      ['Threshold', 'A cell that scores above the threshold counts for a sub-matrix, and one below counts against it.'],
      ['Sub-matrix', 'Some genes by some samples. Maxsum looks for the one whose cells add up to the most: its value.'],
      ['Contribution', 'The part of the value that comes from one gene, or from one sample.'],
      ['Proved best', 'No other choice of genes and samples has a higher value, given the earlier sub-matrices.'],
      ['Best found', 'Nothing better turned up, and nothing can exceed the limit shown. A proof can take far longer.'],
      ['Saving', 'Datasets and runs are saved in the project as you go.'],
    ]}
  />
  {#if bridge.platform === 'desktop'}
    <h3>Shortcuts</h3>
    <ul>
      {#each SHORTCUTS as [action, keys] (action)}
        <li>{action} <kbd>{modifier} {keys}</kbd></li>
      {/each}
    </ul>
  {/if}
  {#snippet footer()}<Button variant="primary" onclick={onclose}>Done</Button>{/snippet}
</Dialog>

<style>
  ul {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2) var(--space-6);
  }

  li {
    display: flex;
    justify-content: space-between;
  }

  kbd {
    padding: 0 var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font: var(--text-sm) / 20px var(--font);
  }
</style>
