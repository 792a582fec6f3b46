<!-- @component The snapshots and the saved traces. One of them is what the workspace starts from. -->
<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Plus from '@lucide/svelte/icons/plus';
  import Route from '@lucide/svelte/icons/route';
  import type { NamedSnapshot, NamedTrace } from '../../main/store/document-data.ts';
  import { generateSnapshot, generateTitle } from '../questions/find/generate.ts';
  import { doc } from '../state/document.svelte.ts';
  import type { Timeline, TimelineOrigin } from '../state/pending.ts';
  import { storage } from '../state/storage.svelte.ts';
  import { isSameOrigin } from '../state/timelines.ts';
  import type { Icon } from '../ui/icon.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { type MenuItem, showMenu } from '../ui/menu.ts';
  import { moveFocus } from '../ui/roving.ts';
  import Section from '../ui/Section.svelte';
  import type { Session } from './session.svelte.ts';
  import { importSnapshot, newSnapshot, saveState, snapshotMenu, traceMenu } from './snapshot-actions.ts';

  let { session }: { session: Session } = $props();

  interface Row {
    readonly origin: TimelineOrigin;
    readonly icon: Icon;
    readonly menu: MenuItem[];
    open?(): void;
  }

  const snapshotRow = (snapshot: NamedSnapshot): Row => ({
    origin: { kind: 'snapshot', name: snapshot.name },
    icon: Camera,
    menu: snapshotMenu(session, snapshot),
    open: () => session.showSnapshot(snapshot.name),
  });

  const traceRow = (saved: NamedTrace): Row => ({
    origin: { kind: 'trace', name: saved.name },
    icon: Route,
    menu: traceMenu(session, saved),
    open: () => session.showTrace({ title: saved.name, isSaved: true, trace: saved.trace, options: { at: 'start' } }),
  });

  const isCurrent = ({ origin }: Pick<Row, 'origin'>): boolean => isSameOrigin(origin, session.origin);
  const isUnsaved = (row: Row): boolean =>
    storage.unsavedTimelines.some(({ origin }) => isSameOrigin(origin, row.origin));

  /** For a trace from elsewhere, or one that was deleted. It is listed while it is in view, or has steps of its own. */
  function passingRow({ origin, base }: Pick<Timeline, 'origin' | 'base'>): Row {
    function close(): void {
      if (isCurrent({ origin })) session.visit = undefined;
      session.revert(origin);
    }
    function open(): void {
      if (!base || isCurrent({ origin })) return;
      session.showTrace({ title: origin.name ?? '', isSaved: origin.kind === 'trace', trace: { ...base, steps: [] } });
    }
    return { origin, icon: Route, menu: [{ label: 'Close', shortcut: 'Delete', run: close }], open };
  }

  const rows = $derived.by(() => {
    const all = [...doc.snapshots.map(snapshotRow), ...doc.traces.map(traceRow)];
    for (const other of [...doc.timelines, { origin: session.origin }]) {
      const isListed = all.some(({ origin }) => isSameOrigin(origin, other.origin));
      if (!isListed && other.origin.kind !== 'snapshot') all.push(passingRow(other));
    }
    return all;
  });
  const tabStop = $derived(rows.find(isCurrent) ?? rows[0]);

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
        <div class="row" class:current={isCurrent(row)}>
          <button
            type="button"
            class="list-row"
            aria-current={isCurrent(row)}
            {tabindex}
            onclick={() => row.open?.()}
            oncontextmenu={(event) => showMenu(event, row.menu)}
            onkeydown={(event) => onkeydown(event, row)}
          >
            <row.icon size={14} class="muted" /><span class="truncate">{row.origin.name}</span>
            {#if isUnsaved(row)}<span class="unsaved" aria-hidden="true" title="It has steps that are in no saved trace"
              ></span>{/if}
          </button>
          <span class="more">
            <IconButton
              small
              icon={Ellipsis}
              label="Actions for {row.origin.name}"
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
  .unsaved {
    flex: none;
    width: 6px;
    height: 6px;
    border-radius: 50%;
    background: var(--text-muted);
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
