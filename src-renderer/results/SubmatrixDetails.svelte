<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity'
  import { submatrixColour } from '../../src-shared/charts/theme.ts'
  import { samplesOf, type Stage } from '../../src-shared/run.ts'
  import ProjectionPanel from '../exploration/ProjectionPanel.svelte'
  import Heatmap from '../heatmap/Heatmap.svelte'
  import { nameStyle } from '../state/name-style.svelte.ts'
  import Card from '../ui/Card.svelte'
  import KeptPanel from '../ui/KeptPanel.svelte'
  import ProgressBar from '../ui/ProgressBar.svelte'
  import Tabs from '../ui/Tabs.svelte'
  import ValidationPanel from '../validation/ValidationPanel.svelte'
  import { firstValidation, type Validation } from '../validation/validations.ts'
  import EnrichmentPanel from './EnrichmentPanel.svelte'
  import Finding from './Finding.svelte'
  import GeneTable from './GeneTable.svelte'
  import { isActive } from '../state/active.ts'
  import { loadProfile } from './profile.svelte.ts'
  import ProfilePanel from './ProfilePanel.svelte'
  import SampleTable from './SampleTable.svelte'
  import SearchPanel from './SearchPanel.svelte'
  import type { Shown } from './shown.ts'

  const { stage, onselect, ...shown }: Shown & { stage: Stage | null; onselect(index: number): void } = $props()
  const { dataset, run, selected } = $derived(shown)
  const submatrix = $derived(run.submatrices[selected])

  /** With room, the heatmap and the search stay in view beside the tabs. */
  const wide = new MediaQuery('min-width: 1680px')
  let chosen = $state('heatmap')
  // svelte-ignore state_referenced_locally
  let validation = $state<Validation>(firstValidation(dataset, run))
  const tabs = $derived(
    [
      { value: 'heatmap', label: 'Heatmap' },
      { value: 'genes', label: 'Genes', count: submatrix.rows.length },
      { value: 'samples', label: 'Samples', count: samplesOf(submatrix).length },
      { value: 'profile', label: submatrix.subgroup ? 'Scores' : 'Profile' },
      { value: 'projection', label: 'PCA' },
      { value: 'enrichment', label: 'Enrichment' },
      { value: 'validation', label: 'Validation' },
      ...(submatrix.subgroup ? [] : [{ value: 'search', label: 'Progress' }]),
    ].filter(({ value }) => !wide.current || (value !== 'heatmap' && value !== 'search')),
  )
  const tab = $derived(tabs.some(({ value }) => value === chosen) ? chosen : tabs[0].value)
  const profile = loadProfile(
    () => shown,
    () => tab === 'genes' || tab === 'profile',
  )

  function showValidation(kind: Validation): void {
    validation = kind
    chosen = 'validation'
  }
</script>

{#snippet heatmap()}
  <div class="fill"><Heatmap {dataset} {run} {selected} names={nameStyle.value} {onselect} /></div>
{/snippet}

{#snippet search()}
  {#if !submatrix.subgroup}
    <div class="search"><Card grow flush><SearchPanel {...shown} {stage} compact /></Card></div>
  {:else if stage && isActive(run)}
    <ProgressBar {...stage} />
  {/if}
{/snippet}

<div class="column" style:--bar-colour={submatrixColour(selected)}>
  <Finding {...shown} onshow={showValidation} />
  <div class="panes">
    {#if wide.current}
      <div class="column figures">
        <Card grow flush>{@render heatmap()}</Card>
        {@render search()}
      </div>
    {/if}
    <Card grow flush>
      <Tabs label="Sub-matrix" {tabs} bind:value={() => tab, (value) => (chosen = value)}>
        <KeptPanel shown={tab === 'genes'}><GeneTable {...shown} profile={profile.value} {onselect} /></KeptPanel>
        <KeptPanel shown={tab === 'samples'}><SampleTable {...shown} /></KeptPanel>
        {#if tab === 'heatmap'}
          {@render heatmap()}
        {:else if tab === 'profile'}
          <ProfilePanel {...shown} {profile} />
        {:else if tab === 'projection'}
          <ProjectionPanel {...shown} />
        {:else if tab === 'enrichment'}
          <EnrichmentPanel {...shown} />
        {:else if tab === 'validation'}
          <ValidationPanel {...shown} {stage} bind:kind={validation} />
        {:else if tab === 'search'}
          <SearchPanel {...shown} {stage} />
        {/if}
      </Tabs>
    </Card>
  </div>
  {#if !wide.current && isActive(run) && tab === 'heatmap'}{@render search()}{/if}
</div>

<style>
  .column,
  .panes {
    display: flex;
    flex: 1;
    gap: var(--space-3);
    min-width: 0;
    min-height: 0;
  }

  .column {
    flex-direction: column;
  }

  .figures {
    flex: 1.15;
  }

  .search {
    display: flex;
    flex: none;
    height: clamp(170px, 23vh, 260px);
  }
</style>
