<!-- A test that has yet to be run: what it asks, its few choices, and the button. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import { project } from '../state/project.svelte.ts'
  import { Task } from '../state/task.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Callout from '../ui/Callout.svelte'
  import { withoutFlags } from '../ui/without-flags.ts'

  interface Props {
    title: string
    description: string
    action: string
    isReady: boolean
    /** The run is under way, and takes no other task until it ends. */
    isWaiting: boolean
    ontest(): Promise<void>
    children: Snippet
  }

  const { title, description, action, isReady, isWaiting, ontest, children }: Props = $props()
  const asking = new Task()

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    void asking.run(action, ontest)
  }
</script>

<form class="stack" aria-label={title} onsubmit={submit} oninput={() => (asking.error = null)}>
  <div>
    <strong>{title}</strong>
    <p class="muted">{description}</p>
  </div>
  {@render children()}
  {#if asking.error}<Callout tone="danger">{withoutFlags(asking.error)}</Callout>{/if}
  <div class="inline">
    <Button
      type="submit"
      variant="primary"
      busy={isWaiting || asking.stage !== null}
      disabled={!isReady || project.readOnly}
    >
      {action}
    </Button>
  </div>
</form>

<style>
  form {
    gap: var(--space-3);
    max-width: 560px;
    padding: var(--space-1) var(--space-4) var(--space-4);
  }
</style>
