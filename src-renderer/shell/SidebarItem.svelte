<script lang="ts">
  import Boxes from '@lucide/svelte/icons/boxes'
  import Ellipsis from '@lucide/svelte/icons/ellipsis'
  import Play from '@lucide/svelte/icons/play'
  import { findSubgroups } from '../state/analyses.ts'
  import { dialogs } from '../state/dialogs.svelte.ts'
  import { itemMenu } from '../state/menus.ts'
  import { project } from '../state/project.svelte.ts'
  import type { Item } from '../state/views.ts'
  import Menu from '../ui/Menu.svelte'
  import type { Icon } from '../ui/types.ts'

  const { item, name, icon: Glyph, detail }: { item: Item; name: string; icon: Icon; detail: string } = $props()

  const current = $derived.by(() => {
    const { view } = project
    return 'id' in view && view.id === item.id && (view.kind === 'new-run' ? 'dataset' : view.kind) === item.kind
  })
  const discover = $derived({
    label: 'Find subgroups',
    icon: Boxes,
    disabled: project.readOnly,
    onselect: () => findSubgroups(item.id),
  })
  const newRun = $derived({
    label: 'New run',
    icon: Play,
    disabled: project.readOnly,
    onselect: () => (project.view = { kind: 'new-run', id: item.id }),
  })

  function onkeydown({ key }: KeyboardEvent): void {
    if (project.readOnly) return
    if (key === 'F2') dialogs.open({ kind: 'rename', item })
    if (key === 'Delete') dialogs.open({ kind: 'delete', item })
  }
</script>

<div class="item" class:current>
  <button
    type="button"
    title={name}
    aria-current={current ? 'page' : undefined}
    onclick={() => (project.view = item)}
    {onkeydown}
  >
    <span class="icon"><Glyph size={15} /></span>
    <span class="name">
      {#each name.split(/(?<=_)/) as part, at (at)}{part}<wbr />{/each}
    </span>
    <span class="detail truncate">{detail}</span>
  </button>
  <div class="more">
    <Menu
      label="Actions for {name}"
      icon={Ellipsis}
      items={itemMenu(item, item.kind === 'dataset' ? [discover, newRun] : [])}
    />
  </div>
</div>

<style>
  .item {
    position: relative;
    display: flex;
    align-items: center;
    border-radius: var(--radius);
  }

  .item:hover {
    background: var(--hover);
  }

  .item.current {
    background: var(--surface);
    box-shadow:
      var(--shadow),
      0 0 0 1px var(--border);
  }

  button {
    display: grid;
    flex: 1;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    column-gap: var(--space-2);
    min-width: 0;
    padding: var(--space-1) var(--space-2);
    border-radius: inherit;
    outline-offset: -2px;
    text-align: left;
  }

  .icon {
    display: flex;
    align-self: start;
    margin-top: 2px;
    color: var(--text-muted);
  }

  .current .icon {
    color: var(--accent-text);
  }

  /* Two lines, since runs often differ only at the end of their names. */
  .name {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
    font-weight: 500;
  }

  .detail {
    grid-column: 2;
    color: var(--text-muted);
    font-size: var(--text-xs);
  }

  /* At the end of the last line, so that it takes no room from the name. */
  .more {
    position: absolute;
    right: 0;
    bottom: 0;
    display: flex;
    --control-height-sm: 24px;
  }

  .item:not(:hover, :focus-within) .more {
    opacity: 0;
  }
</style>
