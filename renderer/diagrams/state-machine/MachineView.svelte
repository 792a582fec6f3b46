<!-- @component The state machine of one object at a player's moment. It fills its parent. -->
<script lang="ts">
  import type { TraceStep } from '../../../engine/execution/runtime/step.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { query } from '../../state/query.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Select from '../../ui/Select.svelte';
  import { statesHost } from '../object-diagram/focus.svelte.ts';
  import type { TracePlayer } from '../playback/player.svelte.ts';
  import MarkedMachine from './MarkedMachine.svelte';

  /** Without `ontake`, the transitions can only be looked at. */
  let { player, ontake }: { player: TracePlayer; ontake?: (step: TraceStep) => void } = $props();

  /** Until the user chooses, the view follows the object that was called. */
  let chosen = $state<string>();

  const machines = $derived(
    (player.state?.objects ?? []).flatMap(({ name: object, slots }) =>
      slots
        .filter(({ kind }) => kind === 'machine')
        .map(({ name: machine, text: current }) => ({ id: `${object} ${machine}`, object, machine, current })),
    ),
  );
  const called = $derived(player.shown?.steps[player.moment.step - 1]?.events.find((event) => event.kind === 'call'));
  const shown = $derived(
    machines.find(({ id }) => id === chosen) ??
      machines.find(({ object }) => object === called?.object) ??
      machines.at(0),
  );
  const options = $derived(
    machines.map(({ id, object, machine, current }) => ({
      value: id,
      label: `${object}: ${machine} is in ${current}`,
    })),
  );

  const marks = query(statesHost.machine, () => {
    const place = player.placeAt({ step: player.settled });
    return place && shown && { ...place, object: shown.object, machine: shown.machine, domains: doc.domains };
  });
  /** Inside a call, and in a state that was rejected, no step can be taken. */
  const isSettled = $derived(player.settled === player.moment.step);
  const isCurrent = $derived(isSettled && !marks.loading && !player.isLoading);
  const count = $derived(new Set(marks.value?.firings.map(({ transition }) => transition)).size);

  const summary = $derived.by(() => {
    if (!isSettled) return 'Transitions are marked only between steps.';
    if (!isCurrent) return '';
    const found =
      ['No transition is enabled', '1 transition is enabled'].at(count) ?? `${count} transitions are enabled`;
    return `${found}${marks.value?.isComplete ? '' : ' with the values tried'}.${ontake && count > 0 ? ' Click to take one.' : ''}`;
  });
</script>

{#if shown}
  <div class="bar">
    <Select label="Object" value={shown.id} {options} onchange={(id) => (chosen = id)} />
    <span class="muted" role="status">{marks.value ? summary : ''}</span>
  </div>
{/if}
{#if marks.error}
  <EmptyState title="The state machine cannot be shown" hint={marks.error.message} />
{:else if shown && marks.value}
  {@const { owner, machine, firings } = marks.value}
  {#key `${owner}::${machine.name}`}
    <MarkedMachine
      {owner}
      {machine}
      firings={isCurrent ? firings : []}
      current={shown.current}
      ontake={ontake && ((step) => ((chosen = shown.id), ontake(step)))}
    />
  {/key}
{:else if !marks.loading}
  <EmptyState title="No object here has a state machine" />
{/if}

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-2);
    border-bottom: 1px solid var(--border);
    font-size: var(--text-sm);
  }
</style>
