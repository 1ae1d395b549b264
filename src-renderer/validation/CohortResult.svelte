<script lang="ts">
  import type { Replication } from '../../src-shared/assessments/replication.ts'
  import { cohortScoresOption } from '../../src-shared/charts/cohort-scores.ts'
  import { chartTheme } from '../../src-shared/charts/theme.ts'
  import { describeScaling } from '../../src-shared/discovery.ts'
  import { describeReplication, REPLICATION_CAVEAT } from '../../src-shared/findings/replication.ts'
  import Chart from '../charts/Chart.svelte'
  import { theme } from '../state/theme.svelte.ts'
  import Evidence from './Evidence.svelte'
  import SurvivalResult from './SurvivalResult.svelte'

  const { replication, colour }: { replication: Replication; colour: string } = $props()
  const { cohort, coherence, survival } = $derived(replication)
  const { headline, genes, samples, cautions } = $derived(describeReplication(replication))
  const scaling = $derived(cohort.scaling.scale === 'as-is' ? [] : [describeScaling(cohort.scaling)])
</script>

{#snippet chart()}
  <Chart
    option={cohortScoresOption(replication, colour, chartTheme(theme.dark))}
    label="The samples of {cohort.name}, by falling score"
  />
{/snippet}

<Evidence
  {headline}
  text={[genes, samples ?? []].flat().join(' ')}
  warnings={[...cautions, ...cohort.warnings]}
  details={coherence ? [...scaling, REPLICATION_CAVEAT] : []}
  chart={coherence ? chart : undefined}
/>
{#if survival}<SurvivalResult {survival} {colour} cohort={cohort.name} />{/if}
