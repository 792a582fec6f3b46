<!-- @component The snapshots and the saved traces. One of them is what the workspace starts from. -->
<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Plus from '@lucide/svelte/icons/plus';
  import Route from '@lucide/svelte/icons/route';
  import type { NamedSnapshot, NamedTrace } from '../../main/store/document-data.ts';
  import { generateSnapshot, generateTitle } from '../questions/find/generate.ts';
  import { doc } from '../state/document.svelte.ts';
  import { findNamed } from '../state/named.ts';
  import type { Icon } from '../ui/icon.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { type MenuItem, showMenu } from '../ui/menu.ts';
  import { moveFocus } from '../ui/roving.ts';
  import Section from '../ui/Section.svelte';
  import type { Session } from './session.svelte.ts';
  import { importSnapshot, newSnapshot, saveState, snapshotMenu, traceMenu } from './snapshot-actions.ts';

  let { session }: { session: Session } = $props();

  interface Row {
    readonly name: string;
    readonly icon: Icon;
    readonly isCurrent: boolean;
    readonly menu: MenuItem[];
    open?(): void;
  }

  const snapshotRow = (snapshot: NamedSnapshot): Row => ({
    name: snapshot.name,
    icon: Camera,
    isCurrent: snapshot === session.snapshot,
    menu: snapshotMenu(session, snapshot),
    open: () => session.showSnapshot(snapshot.name),
  });

  const traceRow = (saved: NamedTrace): Row => ({
    name: saved.name,
    icon: Route,
    isCurrent: session.visit?.isSaved === true && session.visit.title === saved.name,
    menu: traceMenu(session, saved),
    open: () => session.showSavedTrace(saved.name),
  });

  const rows = $derived.by(() => {
    const { visit } = session;
    const close = { label: 'Close', shortcut: 'Delete', run: () => (session.visit = undefined) };
    const isUnlisted = visit && !(visit.isSaved && findNamed(doc.traces, visit.title));
    const visited: Row[] = isUnlisted ? [{ name: visit.title, icon: Route, isCurrent: true, menu: [close] }] : [];
    return [...doc.snapshots.map(snapshotRow), ...doc.traces.map(traceRow), ...visited];
  });
  const tabStop = $derived(rows.find(({ isCurrent }) => isCurrent) ?? rows[0]);

  const newItems = (): MenuItem[] => [
    { label: 'Save this state as a snapshot…', disabled: !session.place, run: () => saveState(session) },
    { label: 'New empty snapshot…', run: () => newSnapshot(session) },
    { label: generateTitle, run: generateSnapshot },
    { label: 'Import a script…', run: () => importSnapshot(session) },
  ];

  function onkeydown(event: KeyboardEvent, { menu }: Row): void {
    for (const item of menu) if (item !== 'separator' && item.shortcut === event.key) item.run?.();
  }
</script>

<Section title="Snapshots">
  {#snippet actions()}
    <IconButton
      small
      icon={Plus}
      label="Add a snapshot"
      aria-haspopup="menu"
      onclick={(event) => showMenu(event, newItems())}
    />
  {/snippet}
  {#if rows.length === 0}
    <p class="muted">None yet. The first object that you create starts one.</p>
  {:else}
    <div
      class="rows"
      role="toolbar"
      aria-label="Snapshots and traces"
      aria-orientation="vertical"
      tabindex="-1"
      onkeydown={(event) => moveFocus(event, '.list-row', 'y')}
    >
      {#each rows as row, index (index)}
        {@const tabindex = row === tabStop ? 0 : -1}
        <div class="row" class:current={row.isCurrent}>
          <button
            type="button"
            class="list-row"
            aria-current={row.isCurrent}
            {tabindex}
            onclick={() => row.open?.()}
            oncontextmenu={(event) => showMenu(event, row.menu)}
            onkeydown={(event) => onkeydown(event, row)}
          >
            <row.icon size={14} class="muted" /><span class="truncate">{row.name}</span>
          </button>
          <span class="more">
            <IconButton
              small
              icon={Ellipsis}
              label="Actions for {row.name}"
              aria-haspopup="menu"
              {tabindex}
              onclick={(event) => showMenu(event, row.menu)}
            />
          </span>
        </div>
      {/each}
    </div>
  {/if}
</Section>

<style>
  .rows {
    max-height: 24vh;
    overflow: auto;
  }
  .row {
    position: relative;
  }
  .list-row {
    padding-right: var(--space-6);
  }
  .more {
    position: absolute;
    top: 0;
    right: 6px;
    bottom: 0;
    display: flex;
    align-items: center;
  }
  .row:not(.current, :hover, :focus-within) .more {
    opacity: 0;
  }
  p {
    padding: 0 var(--space-3);
  }
</style>
