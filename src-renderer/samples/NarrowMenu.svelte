<!-- Runs the same analysis again on some of its samples. -->
<script lang="ts">
  import Focus from '@lucide/svelte/icons/focus'
  import { describeFinding } from '../../src-shared/findings/finding.ts'
  import { FEWEST_SAMPLES } from '../../src-shared/discovery.ts'
  import { formatList } from '../../src-shared/format.ts'
  import { firstIndices } from '../../src-shared/matrix.ts'
  import { shortened } from '../../src-shared/printable.ts'
  import { samplesOf } from '../../src-shared/run.ts'
  import { describePlace, type SampleChoice } from '../../src-shared/sample-choice.ts'
  import type { Shown } from '../results/shown.ts'
  import { call } from '../state/api.svelte.ts'
  import { project } from '../state/project.svelte.ts'
  import { reporting } from '../state/toasts.svelte.ts'
  import Menu from '../ui/Menu.svelte'

  const { dataset, run, selected }: Shown = $props()
  /** So few samples are outliers rather than a group, and go by their names. */
  const MOST_OUTLIERS = 3

  const submatrix = $derived(run.submatrices[selected])
  const inside = $derived(samplesOf(submatrix))
  const outside = $derived.by(() => {
    const members = new Set(inside)
    return (run.inputs.samples ?? firstIndices(dataset.columns)).filter((column) => !members.has(column))
  })
  const names = $derived(inside.map((column) => dataset.columnNames[column]))
  const noun = $derived(submatrix.subgroup ? 'subgroup' : 'sub-matrix')
  const fewest = $derived(run.kind === 'discover' ? FEWEST_SAMPLES : MOST_OUTLIERS + 1)

  async function runOn(choice: Partial<SampleChoice>): Promise<void> {
    const args = { datasetId: dataset.id, settings: { ...run.settings, ...choice } }
    const started = await reporting(() => call(run.kind === 'mine' ? 'startRun' : 'startDiscovery', args))
    if (started) project.view = { kind: 'run', id: started.runId }
  }

  function within(columns: number[], prefix = ''): Partial<SampleChoice> {
    const { number, name } = describeFinding(run, selected)
    const earlier = run.settings.inside ? `, ${describePlace(run.settings.inside)}` : ''
    const own = `${prefix}${number.toLowerCase()}${name === null || prefix ? '' : ` (${name})`}${earlier}`
    return { inside: { name: own, samples: columns.map((column) => column + 1).sort((a, b) => a - b) } }
  }

  function chooseByHand(): void {
    project.view = { kind: 'new-run', id: dataset.id, analysis: run.kind, from: run.settings, isAboutSamples: true }
  }

  const items = $derived([
    {
      label: `Look inside this ${noun}${inside.length < fewest ? ` (needs ${fewest} samples)` : ''}`,
      disabled: inside.length < fewest || outside.length === 0,
      onselect: () => runOn(within(inside)),
    },
    inside.length <= MOST_OUTLIERS
      ? {
          label: `Leave out ${shortened(formatList(names), 40)}, and run again`,
          disabled: outside.length < fewest,
          onselect: () => runOn({ excludeSamples: [...run.settings.excludeSamples, ...names] }),
        }
      : {
          label: 'Look at the other samples',
          disabled: outside.length < fewest,
          onselect: () => runOn(within(outside, 'outside ')),
        },
    { label: 'Leave out samples, or remove batches…', separated: true, onselect: chooseByHand },
  ])
</script>

<Menu
  label="Narrow down"
  title="Run again on some of the samples"
  icon={Focus}
  variant="secondary"
  disabled={project.readOnly}
  {items}
>
  Narrow down
</Menu>
