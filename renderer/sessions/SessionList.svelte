<script lang="ts">
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import { counted } from '../../engine/language/values/counts.ts';
  import { formatBytes, toneOf, verdictLabel } from '../../engine/questions/common/comparison-wording.ts';
  import { countedStates } from '../../engine/questions/common/wording.ts';
  import { kindNamed } from '../../engine/questions/kinds.ts';
  import type { SessionSummary } from '../../main/store/session.ts';
  import { doc } from '../state/document.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { showMenu } from '../ui/menu.ts';
  import Panel from '../ui/Panel.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import { attempt, canChange, reclaim, remove, rename, sessionMenu } from './actions.ts';
  import { formatMoment } from './format.ts';
  import type { SessionsView } from './view.svelte.ts';

  let { view, path }: { view: SessionsView; path: string } = $props();

  const { page, sessions, list, rerun } = $derived(view);
  const selected = $derived(sessions.findIndex(({ name }) => page?.kind === 'session' && page.name === name));
  const show = ({ name }: SessionSummary) => view.show({ kind: 'session', name });
  const sideOf = (name: string) => page?.kind === 'compare' && (page.a === name ? 'A' : page.b === name && 'B');

  function onkeydown({ key }: KeyboardEvent): void {
    const action = key === 'F2' ? rename : key === 'Delete' ? remove : undefined;
    if (action && selected >= 0 && canChange({ view })) attempt(action({ view, path, session: sessions[selected] }));
  }
</script>

<Panel title="Sessions">
  {#snippet actions()}
    {#if page?.kind !== 'rerun' && (rerun.isRunning || view.reruns.length > 0)}
      <Button small variant="ghost" onclick={() => view.show({ kind: 'rerun' })}>Last run</Button>
    {/if}
    <Button
      small
      variant="ghost"
      icon={RotateCw}
      title="Ask every saved question of the model as it is now"
      disabled={doc.questions.length === 0 || rerun.isRunning}
      onclick={() => attempt(view.rerunAll())}
    >
      Re-run all
    </Button>
  {/snippet}
  {#if sessions.length > 0}
    <div class="list" role="presentation" {onkeydown}>
      <VirtualList items={sessions} label="Sessions" rowHeight={50} {selected} onselect={show}>
        {#snippet row(session)}
          {@const side = sideOf(session.name)}
          <div
            class="session"
            role="presentation"
            oncontextmenu={(event) => showMenu(event, sessionMenu({ view, path, session }))}
          >
            {#if session.running}
              <Spinner label="Running" />
            {:else}
              <Badge tone={toneOf(session)} label={verdictLabel(session)} />
            {/if}
            <p>
              <span class="name truncate">{session.name}</span>
              {#if side}<Badge tone="accent">{side}</Badge>{/if}
              {#if session.modelChanged}<Badge>Model changed</Badge>{/if}
            </p>
            <p class="detail muted numeric">
              <span class="truncate" title={session.symmetry ? 'Counted up to symmetry' : undefined}>
                {session.states === undefined
                  ? (kindNamed(session.kind)?.label ?? session.kind)
                  : countedStates(session.states)}
              </span>
              <time datetime={session.created}>{formatMoment(session.created)}</time>
            </p>
          </div>
        {/snippet}
      </VirtualList>
    </div>
  {:else if list}
    <EmptyState title="None yet" hint="Saved searches are listed here." />
  {/if}
  {#if list}
    <footer class="muted">
      <span>
        {counted(sessions.length, 'session')} · {formatBytes(list.bytes)}{list.readOnly ? ' · read-only' : ''}
      </span>
      {#if list.freeBytes > 0 && !list.readOnly}
        <Button small variant="ghost" onclick={() => attempt(reclaim(path))}>
          Reclaim {formatBytes(list.freeBytes)}
        </Button>
      {/if}
    </footer>
  {/if}
</Panel>

<style>
  .list {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .session {
    display: grid;
    flex: 1;
    grid-template-columns: 14px minmax(0, 1fr);
    align-content: center;
    align-items: center;
    align-self: stretch;
    gap: 1px var(--space-2);
  }
  p {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  p > :first-child {
    flex: 1;
  }
  .name {
    font-weight: 550;
  }
  .detail {
    grid-column: 2;
    font-size: var(--text-sm);
    white-space: nowrap;
  }
  footer {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    height: var(--header-height);
    padding: 0 6px 0 var(--space-3);
    border-top: 1px solid var(--border);
    font-size: var(--text-sm);
  }
</style>
