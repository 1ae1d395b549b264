<script lang="ts">
  import { describeFinding } from '../../src-shared/findings/finding.ts'
  import type { Run } from '../../src-shared/run.ts'
  import { call } from '../state/api.svelte.ts'
  import { Task } from '../state/task.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Dialog from '../ui/Dialog.svelte'
  import Field from '../ui/Field.svelte'
  import TextArea from '../ui/TextArea.svelte'
  import TextInput from '../ui/TextInput.svelte'

  const { run, index, onclose }: { run: Run; index: number; onclose(): void } = $props()
  const saving = new Task()
  // svelte-ignore state_referenced_locally
  const written = $state({ name: run.submatrices[index].name ?? '', note: run.submatrices[index].note ?? '' })
  const unnamed = $derived(
    describeFinding({ ...run, submatrices: run.submatrices.map((one) => ({ ...one, name: null })) }, index),
  )

  async function save(): Promise<void> {
    await saving.run('Saving', () => call('remark', { runId: run.id, submatrix: index, ...written }))
    if (!saving.error) onclose()
  }
</script>

<Dialog title="Name or note" description={unnamed.number} width={480} onsubmit={save} {onclose}>
  <Field label="Name" hint="Left empty, it is named by its samples.">
    <TextInput bind:value={written.name} maxlength={200} placeholder={unnamed.name ?? unnamed.number} />
  </Field>
  <Field label="Note" hint="Both are kept in the project, and go into its exports." error={saving.error}>
    <TextArea bind:value={written.note} maxlength={10_000} rows={5} />
  </Field>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" busy={saving.stage !== null}>Save</Button>
  {/snippet}
</Dialog>
