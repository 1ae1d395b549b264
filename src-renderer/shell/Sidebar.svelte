<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line'
  import Dices from '@lucide/svelte/icons/dices'
  import FileUp from '@lucide/svelte/icons/file-up'
  import FlaskConical from '@lucide/svelte/icons/flask-conical'
  import FolderOpen from '@lucide/svelte/icons/folder-open'
  import Plus from '@lucide/svelte/icons/plus'
  import Table2 from '@lucide/svelte/icons/table-2'
  import { answerNouns } from '../../src-shared/findings/subgroup.ts'
  import { countOf, formatCount } from '../../src-shared/format.ts'
  import { RUN_STATUS_WORDING } from '../../src-shared/wording.ts'
  import { openExample, openMatrix } from '../state/actions.ts'
  import { dialogs } from '../state/dialogs.svelte.ts'
  import { project } from '../state/project.svelte.ts'
  import IconButton from '../ui/IconButton.svelte'
  import Menu from '../ui/Menu.svelte'
  import ProjectMenu from './ProjectMenu.svelte'
  import SidebarFooter from './SidebarFooter.svelte'
  import SidebarItem from './SidebarItem.svelte'
  import { STATUS_LOOKS } from '../ui/run-status.ts'

  const { datasets, comparisons } = $derived(project.outline ?? { datasets: [], comparisons: [] })

  const SOURCES = [
    { label: 'Open a file…', icon: FileUp, onselect: () => openMatrix('matrix') },
    { label: 'Open a folder…', icon: FolderOpen, onselect: () => openMatrix('matrix-folder') },
    { label: 'Leukaemia example', icon: FlaskConical, separated: true, onselect: openExample },
    { label: 'Generate a dataset…', icon: Dices, onselect: () => dialogs.open({ kind: 'generate' }) },
  ]
</script>

<nav aria-label="Project">
  <ProjectMenu />
  <div class="lists">
    <div class="heading">
      <h2>Datasets</h2>
      <Menu label="Add a dataset" icon={Plus} items={SOURCES} disabled={project.readOnly} />
    </div>
    {#if datasets.length === 0}<p class="hint">Files that you open are listed here, with their runs.</p>{/if}
    <ul aria-label="Datasets">
      {#each datasets as { id, name, rows, columns, runs } (id)}
        <li class="dataset">
          <SidebarItem
            item={{ kind: 'dataset', id }}
            {name}
            icon={Table2}
            detail="{formatCount(rows)} × {formatCount(columns)}"
          />
          <ul aria-label="Runs of {name}" class="runs">
            {#each runs as run (run.id)}
              {@const { icon } = STATUS_LOOKS[run.status]}
              {@const { label } = RUN_STATUS_WORDING[run.status]}
              <li>
                <SidebarItem
                  item={{ kind: 'run', id: run.id }}
                  name={run.name}
                  {icon}
                  detail={run.status === 'done' ? countOf(run.submatrices, ...answerNouns(run)) : label}
                />
              </li>
            {/each}
          </ul>
        </li>
      {/each}
    </ul>

    <div class="heading">
      <h2>Solver comparisons</h2>
      <IconButton
        label="Compare solvers"
        icon={Plus}
        disabled={project.readOnly}
        onclick={() => (project.view = { kind: 'new-comparison' })}
      />
    </div>
    <ul aria-label="Comparisons">
      {#each comparisons as { id, name, status } (id)}
        {@const { icon } = STATUS_LOOKS[status]}
        {@const { label } = RUN_STATUS_WORDING[status]}
        <li>
          <SidebarItem
            item={{ kind: 'comparison', id }}
            {name}
            icon={status === 'done' ? ChartLine : icon}
            detail={label}
          />
        </li>
      {/each}
    </ul>
  </div>
  <SidebarFooter />
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--border);
    background: var(--sidebar);
  }

  .lists {
    flex: 1;
    padding: 0 var(--space-2) var(--space-2);
    overflow: auto;
  }

  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-top: var(--space-2);
    padding-left: var(--space-2);
  }

  h2 {
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
  }

  p {
    padding: var(--space-1) var(--space-2) var(--space-2);
  }

  ul {
    list-style: none;
  }

  .dataset {
    margin-bottom: var(--space-1);
  }

  .runs {
    margin-left: 15px;
    padding-left: var(--space-1);
    border-left: 1px solid var(--border-strong);
  }
</style>
