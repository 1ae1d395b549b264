<script lang="ts">
  import { commonSideNames } from '../../src-shared/findings/sides.ts'
  import ProfileChart from '../charts/ProfileChart.svelte'
  import { nameStyle } from '../state/name-style.svelte.ts'
  import Pending from '../ui/Pending.svelte'
  import FigureMenu from './FigureMenu.svelte'
  import type { Profile } from './profile.svelte.ts'
  import type { Shown } from './shown.ts'

  const { dataset, run, selected, profile }: Shown & { profile: Profile } = $props()
</script>

<div class="toolbar">
  <p class="hint">
    {#if run.submatrices[selected].subgroup}
      Each sample’s score with the cut, and the leading genes on either side of it.
    {:else}
      How these genes behave in {commonSideNames(run).join(' and in ')}.
    {/if}
  </p>
  <FigureMenu runId={run.id} submatrix={selected} figure="profile" />
</div>
{#if profile.value}
  <div class="fill plot" style:max-height="none">
    <ProfileChart
      {dataset}
      submatrix={run.submatrices[selected]}
      profile={profile.value}
      names={nameStyle.value}
      {run}
    />
  </div>
{:else}
  <Pending what="the profile" error={profile.error} />
{/if}
