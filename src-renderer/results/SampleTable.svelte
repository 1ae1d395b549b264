<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy'
  import { columnsByScore, sideFinder } from '../../src-shared/findings/subgroup.ts'
  import { formatCount } from '../../src-shared/format.ts'
  import { columnLabels, samplesOf, type Participation, type SubgroupEvidence } from '../../src-shared/run.ts'
  import { annotationColumns } from '../dataset/annotations.ts'
  import { copyNames } from '../state/actions.ts'
  import Button from '../ui/Button.svelte'
  import SearchableTable from '../ui/SearchableTable.svelte'
  import Segmented from '../ui/Segmented.svelte'
  import type { Column } from '../ui/types.ts'
  import { contributionColumn, numberColumn } from './columns.ts'
  import type { Shown } from './shown.ts'

  const { dataset, run, selected }: Shown = $props()
  const VIEWS = [
    { value: false, label: 'By sample' },
    { value: true, label: 'By pair' },
  ]
  const SCOPES = [
    { value: false, label: 'Its samples' },
    { value: true, label: 'All samples' },
  ]
  const NAME_WIDTH = 'minmax(160px, 1.4fr)'

  let byPair = $state(false)
  let showsAll = $state(false)
  const submatrix = $derived(run.submatrices[selected])
  const { columns, columnContributions, participation, subgroup } = $derived(submatrix)
  const { contrast } = $derived(run.settings)
  const names = $derived(columnLabels(dataset.columnNames, run.weighting))

  const weightColumns: Column<number>[] = $derived([
    { label: contrast ? 'Pair' : 'Sample', value: (place) => names[columns[place]], width: NAME_WIDTH },
    contributionColumn(columnContributions, contrast ? 'pair' : 'sample'),
    ...annotationColumns<number>(contrast ? [] : dataset.columnAnnotations, (place) => columns[place]),
  ])

  function participationColumns(samples: Participation[]): Column<number>[] {
    const shareAt = (place: number): number => samples[place].pairs / samples[place].possiblePairs
    const otherAnnotations = dataset.columnAnnotations.filter(({ name }) => name !== contrast?.field)
    return [
      { label: 'Sample', value: (place) => dataset.columnNames[samples[place].column], width: NAME_WIDTH },
      { label: 'Group', value: (place) => contrast?.[samples[place].group] ?? null },
      {
        label: 'Pairs it is in',
        hint: 'Of its pairs with the samples of the other group, those in which the genes differ',
        numeric: true,
        width: 'minmax(160px, 1.2fr)',
        value: shareAt,
        bar: shareAt,
        text: (place) => `${formatCount(samples[place].pairs)} of ${formatCount(samples[place].possiblePairs)}`,
      },
      ...annotationColumns<number>(otherAnnotations, (place) => samples[place].column),
    ]
  }

  /** Its rows are the dataset's columns. */
  function scoreColumns(evidence: SubgroupEvidence): Column<number>[] {
    return [
      { label: 'Sample', value: (column) => dataset.columnNames[column], width: NAME_WIDTH },
      numberColumn('Score', 'A weighted sum over the genes. Samples above the cut are inside', evidence.sampleScores),
      {
        label: 'Side',
        hint: 'A borderline sample often changes sides when genes and samples are resampled',
        width: 'minmax(140px, 1fr)',
        value: sideFinder(submatrix, evidence),
      },
      ...annotationColumns<number>(dataset.columnAnnotations, (column) => column),
    ]
  }

  const table = $derived.by(() => {
    if (subgroup) return { rows: showsAll ? columnsByScore(subgroup) : columns, columns: scoreColumns(subgroup) }
    if (participation && !byPair)
      return { rows: [...participation.keys()], columns: participationColumns(participation) }
    return { rows: [...columns.keys()], columns: weightColumns }
  })

  const copySamples = (): Promise<void> =>
    copyNames(
      samplesOf(submatrix).map((column) => dataset.columnNames[column]),
      'sample',
    )
</script>

<SearchableTable label={byPair ? 'Pairs' : 'Samples'} {...table}>
  {#if participation}<Segmented label="List" size="small" options={VIEWS} bind:value={byPair} />{/if}
  {#if subgroup}<Segmented label="List" size="small" options={SCOPES} bind:value={showsAll} />{/if}
  <Button size="small" variant="ghost" icon={Copy} onclick={copySamples}>Copy samples</Button>
</SearchableTable>
