<script lang="ts">
  import type { Settings } from '../../src-shared/settings.ts'
  import Field from '../ui/Field.svelte'
  import NumberInput from '../ui/NumberInput.svelte'

  let { settings = $bindable() }: { settings: Settings } = $props()
</script>

<div class="fields">
  <Field label="Cores" hint="Fewer leave room for other work on this computer.">
    <NumberInput min={1} max={256} step={1} placeholder="All" bind:value={settings.threads} />
  </Field>
  <Field label="Seed" hint="Fixes the random choices, so that a run can be repeated.">
    <NumberInput min={0} step={1} required bind:value={settings.seed} />
  </Field>
</div>
