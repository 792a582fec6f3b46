<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import { host, HostLost } from '../host/host.svelte.ts';
  import { wantedSession } from '../questions/verify/kept.svelte.ts';
  import { ensureProject } from '../state/files.ts';
  import { workbench } from '../state/workbench.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { showError } from '../ui/notices.svelte.ts';
  import WorkspaceLayout from '../ui/WorkspaceLayout.svelte';
  import { attempt } from './actions.ts';
  import ComparePage from './ComparePage.svelte';
  import { projectPath, sessionsHost } from './host.ts';
  import RerunPage from './RerunPage.svelte';
  import SessionList from './SessionList.svelte';
  import SessionPage from './SessionPage.svelte';
  import { sessionsView } from './view.svelte.ts';

  const view = sessionsView();
  const path = $derived(projectPath());
  const page = $derived(view.page);
  const session = $derived(page?.kind === 'session' ? view.find(page.name) : undefined);

  $effect(() => {
    void host.restarts;
    if (path === undefined) return;
    const controller = new AbortController();
    sessionsHost
      .watch({ path }, { signal: controller.signal, onProgress: (list) => (view.list = list) })
      .catch((error) => error instanceof HostLost || showError(error));
    return () => controller.abort();
  });

  $effect(() => {
    const wanted = view.withId(wantedSession.id);
    if (!wanted) return;
    view.show({ kind: 'session', name: wanted.name });
    wantedSession.id = undefined;
  });

  // Stopping keeps what was found, and the work would otherwise go on unseen.
  $effect(() => () => [view.rerun, view.resume].forEach((job) => job.stop()));
</script>

{#if path === undefined}
  <EmptyState
    icon={History}
    title="Sessions are kept in a project"
    hint="A session holds a search with its model and all its states, to reopen, resume and compare later."
  >
    <Button variant="primary" onclick={() => attempt(ensureProject())}>Save as project…</Button>
  </EmptyState>
{:else}
  <WorkspaceLayout id="sessions" sizes={{ left: 300 }}>
    {#snippet left()}<SessionList {view} {path} />{/snippet}
    {#if page?.kind === 'rerun'}
      <RerunPage {view} />
    {:else if page?.kind === 'compare'}
      {#key page}<ComparePage {view} {path} a={page.a} b={page.b} />{/key}
    {:else if session}
      {#key session.name}<SessionPage {view} {path} {session} />{/key}
    {:else if view.list}
      <EmptyState
        icon={History}
        title="No sessions yet"
        hint="Ask a question in Verify and keep its answer. Then change the model, ask again, and compare the two here."
      >
        <Button variant="primary" onclick={() => (workbench.workspace = 'verify')}>Go to Verify</Button>
      </EmptyState>
    {/if}
  </WorkspaceLayout>
{/if}
