<script lang="ts">
  import { geneProfileOption, profileLabelling, type ProfileData } from '../../src-shared/charts/gene-profile.ts'
  import { chartTheme } from '../../src-shared/charts/theme.ts'
  import type { Run } from '../../src-shared/run.ts'
  import { theme } from '../state/theme.svelte.ts'
  import Chart from './Chart.svelte'

  const { run, ...data }: Pick<ProfileData, 'dataset' | 'submatrix' | 'profile' | 'names'> & { run: Run } = $props()
  let height = $state(0)
</script>

<Chart
  option={geneProfileOption({ ...data, ...profileLabelling(run, data.submatrix), height }, chartTheme(theme.dark))}
  label="Profile: the score of each sample, and the leading genes inside and outside the sub-matrix"
  bind:height
/>
