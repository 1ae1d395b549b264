<script lang="ts">
  import Paperclip from '@lucide/svelte/icons/paperclip'
  import type { AttachmentKind } from '../../src-shared/dataset.ts'
  import { pickAndAttach } from '../state/actions.ts'
  import { project } from '../state/project.svelte.ts'
  import Button from '../ui/Button.svelte'

  const { datasetId, kind }: { datasetId: number; kind: AttachmentKind } = $props()
  const NOUNS = { samples: 'a sample sheet', 'gene-sets': 'gene sets', 'gene-table': 'a gene table' }
</script>

<Button size="small" icon={Paperclip} disabled={project.readOnly} onclick={() => pickAndAttach(datasetId, kind)}>
  Attach {NOUNS[kind]}
</Button>
