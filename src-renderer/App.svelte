<script lang="ts">
  import { onMount } from 'svelte'
  import { bridge } from './bridge/bridge.ts'
  import ActivityNote from './shell/ActivityNote.svelte'
  import { obey } from './shell/commands.ts'
  import Dialogs from './shell/Dialogs.svelte'
  import DropZone from './shell/DropZone.svelte'
  import MainArea from './shell/MainArea.svelte'
  import Sidebar from './shell/Sidebar.svelte'
  import { onEvent, passEventsOn } from './state/api.svelte.ts'
  import { project } from './state/project.svelte.ts'
  import { theme } from './state/theme.svelte.ts'
  import { toasts } from './state/toasts.svelte.ts'
  import Toasts from './ui/Toasts.svelte'

  onMount(() => project.follow())
  onMount(() => bridge.onCommand(obey))
  onMount(() => onEvent('notice', ({ message }) => toasts.error(message)))
  onMount(passEventsOn)

  // Before the views draw, since canvases read their colours from the page.
  $effect.pre(() => {
    document.documentElement.dataset.theme = theme.dark ? 'dark' : 'light'
  })
</script>

<svelte:head><title>{project.outline ? `${project.outline.name} – Maxsum` : 'Maxsum'}</title></svelte:head>

<div>
  <Sidebar />
  <MainArea />
</div>
<Dialogs />
<DropZone />
<ActivityNote />
<Toasts />

<style>
  div {
    display: grid;
    grid-template: 100vh / clamp(216px, 16vw, 280px) minmax(0, 1fr);
  }
</style>
