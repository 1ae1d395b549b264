<script lang="ts">
  import Field from '../ui/Field.svelte'
  import TextInput from '../ui/TextInput.svelte'
  import Chip from './Chip.svelte'

  let { names, excluded = $bindable() }: { names: string[]; excluded: string[] } = $props()
  const MOST_OFFERED = 50
  const listId = $props.id()

  let typed = $state('')
  let error = $state<string | null>(null)
  const offered = $derived(
    [...new Set(names)]
      .filter((name) => name.toLowerCase().includes(typed.toLowerCase()) && !excluded.includes(name))
      .slice(0, MOST_OFFERED),
  )

  /** A pasted list may have spaces or commas between its names. */
  function add(): void {
    const wanted = names.includes(typed) ? [typed] : typed.split(/[\s,;]+/).filter(Boolean)
    const unknown = wanted.filter((name) => !names.includes(name))
    excluded = [...new Set([...excluded, ...wanted.filter((name) => names.includes(name))])]
    error = unknown.length > 0 ? `No sample is called “${unknown[0]}”.` : null
    typed = unknown.join(' ')
  }

  function addOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || typed === '') return
    event.preventDefault()
    add()
  }
</script>

<div class="stack">
  <Field label="Leave out" {error}>
    <TextInput list={listId} placeholder="A sample’s name" bind:value={typed} onchange={add} onkeydown={addOnEnter} />
  </Field>
  <datalist id={listId}>
    {#each offered as name (name)}<option value={name}></option>{/each}
  </datalist>
  {#if excluded.length > 0}
    <div class="inline chips">
      {#each excluded as name (name)}
        <Chip text={name} undo="Put {name} back" onundo={() => (excluded = excluded.filter((each) => each !== name))} />
      {/each}
    </div>
  {/if}
</div>

<style>
  .stack {
    gap: var(--space-2);
  }

  .chips {
    flex-wrap: wrap;
    max-height: 132px;
    overflow-y: auto;
  }
</style>
