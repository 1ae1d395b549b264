<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up'
  import FlaskConical from '@lucide/svelte/icons/flask-conical'
  import { openExample, openMatrix } from '../state/actions.ts'
  import { project } from '../state/project.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Illustration from './Illustration.svelte'
</script>

<div class="welcome">
  <Illustration />
  <div>
    <h1 tabindex="-1">Which genes are high in which samples?</h1>
    <p class="lead muted">
      Maxsum finds the subgroups among the samples of an expression matrix, and the genes that mark each of them.
    </p>
  </div>
  <div class="inline">
    <Button
      variant="primary"
      size="large"
      icon={FileUp}
      disabled={project.readOnly}
      onclick={() => openMatrix('matrix')}
    >
      Open a file
    </Button>
    <Button size="large" icon={FlaskConical} disabled={project.readOnly} onclick={openExample}>
      Try the leukaemia example
    </Button>
  </div>
  <p class="hint">Or drop a file on this window: TSV, CSV, Excel, GCT, GEO, 10x, h5ad and more.</p>
</div>

<style>
  .welcome {
    display: grid;
    justify-items: center;
    gap: var(--space-5);
    margin: auto;
    padding: var(--space-5) var(--space-5) var(--space-7);
    text-align: center;
  }

  h1 {
    margin: var(--space-2) 0;
    outline: none;
    font-size: var(--text-2xl);
    letter-spacing: -0.025em;
  }

  .lead {
    max-width: 480px;
    margin: auto;
    font-size: var(--text-lg);
  }
</style>
