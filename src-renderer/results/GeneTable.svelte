<script lang="ts">
  import { describeShare, groupShares, sideNames } from '../../src-shared/findings/sides.ts'
  import { directionAt, EFFECT_NOTE } from '../../src-shared/findings/subgroup.ts'
  import { formatPercent } from '../../src-shared/format.ts'
  import { differencesOf, type GeneProfile } from '../../src-shared/run.ts'
  import { annotationColumns, geneNameColumns, otherGeneAnnotations } from '../dataset/annotations.ts'
  import GeneDialog from '../exploration/GeneDialog.svelte'
  import SearchableTable from '../ui/SearchableTable.svelte'
  import type { Column } from '../ui/types.ts'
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
  const submatrix = $derived(run.submatrices[selected])
  const { rows, rowContributions, subgroup } = $derived(submatrix)
  const { contrast } = $derived(run.settings)
  let opened = $state<number | null>(null)

  const columns = $derived.by(() => {
    const rowAt = (place: number): number => rows[place]
    const [inside, outside] = sideNames(run, submatrix)
    const [name, ...id] = geneNameColumns(dataset, rowAt, (row) => (opened = row))
    const mean = (label: string, side: string, means: (number | null)[] = []): Column<number> =>
      numberColumn(contrast ? `In ${side}` : label, `The gene’s mean in ${side}`, means)
    const difference = numberColumn(
      'Difference',
      `The gene’s mean in ${inside} less its mean in ${outside}`,
      profile ? differencesOf(profile) : [],
    )
    const leading: Column<number>[] = subgroup
      ? [
          {
            label: 'Direction',
            hint: 'In its samples',
            width: 'minmax(80px, 0.6fr)',
            value: (place) => directionAt(submatrix, place),
          },
          numberColumn('Effect size', EFFECT_NOTE, subgroup.rowEffects),
          {
            ...contributionColumn(rowContributions, 'gene'),
            label: 'Weight',
            hint: 'Its share of each sample’s score',
            text: (place) => (rowContributions[place] < 1e-4 ? '< 0.01%' : formatPercent(rowContributions[place])),
          },
          difference,
        ]
      : [
          contributionColumn(rowContributions, 'gene'),
          difference,
          numberColumn('Effect size', `Cohen’s d, of ${inside} against ${outside}`, profile?.effects ?? []),
        ]
    const wholeGroups = (groupShares(run, submatrix) ?? []).flatMap((share, side) =>
      share.taking < share.size
        ? mean('', describeShare({ ...share, taking: share.size }), profile?.wholeGroups?.[side])
        : [],
    )
    return [
      name,
      ...leading,
      mean('Mean inside', inside, profile?.inside),
      mean('Mean outside', outside, profile?.outside),
      ...wholeGroups,
      ...id,
      ...annotationColumns(otherGeneAnnotations(dataset), rowAt),
    ]
  })
</script>

<SearchableTable label="Genes" rows={[...rows.keys()]} {columns}>
  {#snippet aboutQuery(query)}<GeneWhereabouts {dataset} {run} {selected} {query} {onselect} />{/snippet}
</SearchableTable>
<GeneDialog {dataset} {run} {selected} {rows} bind:row={opened} />
