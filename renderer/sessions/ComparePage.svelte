<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import X from '@lucide/svelte/icons/x';
  import type { Side, SideTrace } from '../../engine/checkers/compare/comparison.ts';
  import { stepsOf } from '../../engine/checkers/explicit/data/question.ts';
  import { query } from '../state/query.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { messageOf } from '../ui/notices.svelte.ts';
  import Panel from '../ui/Panel.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import ComparisonSheet from './ComparisonSheet.svelte';
  import { sessionsHost } from './host.ts';
  import TracePlayback from './TracePlayback.svelte';
  import type { SessionsView } from './view.svelte.ts';

  let { view, path, a, b }: { view: SessionsView; path: string; a: string; b: string } = $props();

  const comparison = query(sessionsHost.compare, () => ({ path, a, b }));
  const details = {
    A: query(sessionsHost.read, () => ({ path, name: a })),
    B: query(sessionsHost.read, () => ({ path, name: b })),
  };
  const error = $derived(comparison.error ?? details.A.error ?? details.B.error);
  const options = $derived(view.sessions.map(({ name }) => ({ value: name, label: name })));
  const compare = (a: string, b: string) => view.show({ kind: 'compare', a, b });

  let played = $state.raw<SideTrace>();
  let side = $state<Side>('A');
  const sides = $derived<{ value: Side; label: string }[]>([
    { value: 'A', label: `In A: ${a}` },
    { value: 'B', label: `In B: ${b}` },
  ]);
  /** The outcomes of calls without a body are those of one model, and mean nothing in the other. */
  const trace = $derived(
    played && { start: played.start, steps: stepsOf(side === played.only ? played : { steps: played.steps }) },
  );

  function play(chosen: SideTrace): void {
    [played, side] = [chosen, chosen.only];
  }
</script>

<Panel title="Comparison">
  {#snippet header()}
    {#if played}
      <Button small variant="ghost" icon={ArrowLeft} onclick={() => (played = undefined)}>Comparison</Button>
      <Segmented bind:value={side} options={sides} label="The model to play the trace in" />
    {:else}
      <Badge tone="accent">A</Badge>
      <div class="choice"><Select label="Session A" value={a} {options} onchange={(name) => compare(name, b)} /></div>
      <IconButton icon={ArrowLeftRight} label="Swap the sides" onclick={() => compare(b, a)} />
      <Badge tone="accent">B</Badge>
      <div class="choice"><Select label="Session B" value={b} {options} onchange={(name) => compare(a, name)} /></div>
    {/if}
  {/snippet}
  {#snippet actions()}
    <IconButton icon={X} label="Close the comparison" onclick={() => view.show({ kind: 'session', name: b })} />
  {/snippet}
  {#if error}
    <EmptyState title="These sessions cannot be compared" hint={messageOf(error)} />
  {:else if !comparison.value || !details.A.value || !details.B.value}
    <EmptyState title="Comparing…"><Spinner /></EmptyState>
  {:else if trace}
    {#key side}<TracePlayback detail={side === 'A' ? details.A.value : details.B.value} {trace} />{/key}
  {:else}
    <ComparisonSheet comparison={comparison.value} a={details.A.value} b={details.B.value} onplay={play} />
  {/if}
</Panel>

<style>
  .choice {
    flex: 0 1 260px;
    min-width: 0;
  }
</style>
