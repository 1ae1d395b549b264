<script lang="ts">
  import { sideNames } from '../../src-shared/findings/sides.ts'
  import { differencesOf, type GeneProfile } from '../../src-shared/run.ts'
  import { annotationColumns, geneNameColumns, otherGeneAnnotations } from '../dataset/annotations.ts'
  import GeneDialog from '../exploration/GeneDialog.svelte'
  import SearchableTable from '../ui/SearchableTable.svelte'
  import { contributionColumn, numberColumn } from './columns.ts'
  import GeneWhereabouts from './GeneWhereabouts.svelte'
  import type { Shown } from './shown.ts'

  const {
    dataset,
    run,
    selected,
    profile,
    onselect,
  }: Shown & { profile: GeneProfile | null; onselect(index: number): void } = $props()
  const { rows, rowContributions } = $derived(run.submatrices[selected])
  const { contrast } = $derived(run.settings)
  let opened = $state<number | null>(null)

  const columns = $derived.by(() => {
    const rowAt = (place: number): number => rows[place]
    const [inside, outside] = sideNames(run, run.submatrices[selected])
    const [name, ...id] = geneNameColumns(dataset, rowAt, (row) => (opened = row))
    return [
      name,
      contributionColumn(rowContributions, 'gene'),
      numberColumn(
        'Difference',
        `The gene’s mean in ${inside} less its mean in ${outside}`,
        profile ? differencesOf(profile) : [],
      ),
      numberColumn('Effect size', 'Cohen’s d: the difference, in pooled standard deviations', profile?.effects ?? []),
      numberColumn(contrast ? `In ${inside}` : 'Mean inside', `The gene’s mean in ${inside}`, profile?.inside ?? []),
      numberColumn(
        contrast ? `In ${outside}` : 'Mean outside',
        `The gene’s mean in ${outside}`,
        profile?.outside ?? [],
      ),
      ...id,
      ...annotationColumns(otherGeneAnnotations(dataset), rowAt),
    ]
  })
</script>

<SearchableTable label="Genes" rows={[...rows.keys()]} {columns}>
  {#snippet aboutQuery(query)}<GeneWhereabouts {dataset} {run} {selected} {query} {onselect} />{/snippet}
</SearchableTable>
<GeneDialog {dataset} {run} {selected} {rows} bind:row={opened} />
