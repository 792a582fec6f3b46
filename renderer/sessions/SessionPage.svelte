<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import GitCompare from '@lucide/svelte/icons/git-compare-arrows';
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import { kindNamed } from '../../engine/questions/kinds.ts';
  import GraphProperty from '../questions/ltl/GraphProperty.svelte';
  import GraphBrowser from '../questions/state-graph/GraphBrowser.svelte';
  import { query } from '../state/query.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { showMenu } from '../ui/menu.ts';
  import { messageOf } from '../ui/notices.svelte.ts';
  import Panel from '../ui/Panel.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { attempt, canChange, compareItems, resume, saveReport, sessionMenu, type Subject } from './actions.ts';
  import { sessionsHost } from './host.ts';
  import SessionInputs from './SessionInputs.svelte';
  import SessionSummary from './SessionSummary.svelte';
  import SessionTraces from './SessionTraces.svelte';

  let { view, path, session }: Subject = $props();

  type Tab = 'summary' | 'traces' | 'graph' | 'temporal' | 'model';

  const subject = $derived({ view, path, session });
  const { name, running, complete, hasGraph } = $derived(session);
  /** Changes when a search of this session has ended, here or in another process. */
  const version = $derived(running ? 'running' : `${session.created} ${session.transitions} ${session.stoppedBy}`);
  const detail = query(sessionsHost.read, () => ({ path, name, version }));
  const isResuming = $derived(view.resume.isRunning && view.resumed === name);
  const isSettled = $derived(complete || kindNamed(session.kind)?.exploration?.isSettled?.(session));
  const canResume = $derived(hasGraph && !isSettled && !running && session.stoppedBy !== 'unexplored');

  let tab = $state<Tab>('summary');
  let trace = $state(0);
  const tabs = $derived<{ value: Tab; label: string; count?: number }[]>([
    { value: 'summary', label: 'Summary' },
    { value: 'traces', label: 'Traces', count: detail.value?.traces.length },
    ...(hasGraph
      ? [
          { value: 'graph' as const, label: 'State graph' },
          { value: 'temporal' as const, label: 'Temporal' },
        ]
      : []),
    { value: 'model', label: 'Model' },
  ]);

  function showTrace(index: number): void {
    trace = index;
    tab = 'traces';
  }
</script>

<Panel title="Session {name}">
  {#snippet header()}
    <h2 class="truncate">{name}</h2>
    <Tabs bind:value={tab} options={tabs} label="Parts of the session" />
  {/snippet}
  {#snippet actions()}
    {#if isResuming}
      <Button small icon={Square} onclick={() => view.resume.stop()}>Stop</Button>
    {:else if canResume}
      <Button
        small
        variant={session.verdict === 'inconclusive' ? 'primary' : 'ghost'}
        icon={Play}
        disabled={!canChange(subject) || view.resume.isRunning}
        onclick={() => attempt(resume(subject))}
      >
        Resume…
      </Button>
    {/if}
    <Button
      small
      variant="ghost"
      icon={GitCompare}
      aria-haspopup="menu"
      disabled={view.sessions.length < 2}
      onclick={(event) => showMenu(event, compareItems(subject), 'Compare with')}
    >
      Compare with
    </Button>
    <Button small variant="ghost" icon={Download} onclick={() => attempt(saveReport(subject))}>Report</Button>
    <IconButton icon={Ellipsis} label="More actions" onclick={(event) => showMenu(event, sessionMenu(subject))} />
  {/snippet}
  {#if detail.error}
    <EmptyState title="This session cannot be read" hint={messageOf(detail.error)} />
  {:else if detail.value && tab === 'summary'}
    <SessionSummary {...subject} detail={detail.value} onshow={showTrace} />
  {:else if detail.value && tab === 'traces'}
    <SessionTraces detail={detail.value} bind:selected={trace} />
  {:else if detail.value && tab === 'model'}
    <SessionInputs inputs={detail.value.inputs} />
  {:else if tab === 'temporal'}
    {#key version}<GraphProperty source={{ kind: 'session', project: path, name }} />{/key}
  {:else if detail.value && tab === 'graph'}
    {@const first = detail.value.traces.at(trace)}
    {#key version}<GraphBrowser source={{ kind: 'session', project: path, name }} {first} />{/key}
  {/if}
</Panel>

<style>
  h2 {
    margin-right: var(--space-4);
  }
</style>
