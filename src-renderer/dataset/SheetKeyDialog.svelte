<script lang="ts">
  import type { PickedFile } from '../../src-shared/api/bridge.ts'
  import { attachFile } from '../state/actions.ts'
  import Button from '../ui/Button.svelte'
  import Dialog from '../ui/Dialog.svelte'
  import Field from '../ui/Field.svelte'
  import Select from '../ui/Select.svelte'

  interface Props {
    datasetId: number
    file: PickedFile
    columns: string[]
    onclose(): void
  }

  const { datasetId, file, columns, onclose }: Props = $props()
  let chosen = $derived(columns[0])

  function attach(): void {
    void attachFile(datasetId, 'samples', file, chosen)
    onclose()
  }
</script>

<Dialog title="Which column names the samples?" description={file.name} width={460} {onclose} onsubmit={attach}>
  <p>
    The samples’ names stand in {columns.length} columns of this sheet, in different orders. The wrong one would give samples
    each other’s annotations.
  </p>
  <Field label="Column">
    <Select
      value={chosen}
      options={columns.map((value) => ({ value, label: value }))}
      onchange={(column) => (chosen = column)}
    />
  </Field>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit">Attach</Button>
  {/snippet}
</Dialog>
