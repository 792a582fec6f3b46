<!-- @component Plays and scrubs a trace. It fills its parent. -->
<script lang="ts">
  import { describeChanges } from '../../../engine/tools/view/marks.ts';
  import { describeEvent, openCalls } from '../../../engine/tools/view/moments.ts';
  import type { ShownTrace } from '../../../engine/tools/view/shown.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { MenuItem } from '../../ui/menu.ts';
  import type { TracePlayer } from '../playback/player.svelte.ts';
  import StepStrip from './StepStrip.svelte';
  import Transport from './Transport.svelte';

  interface Props {
    player: TracePlayer;
    /** What to do while there are no steps. */
    hint?: string;
    /** More items for its menu. */
    actions?: readonly MenuItem[];
  }

  let { player, hint = 'This is the start state; no step leads to it.', actions }: Props = $props();

  const mostChanges = 8;
  const seed = $derived(player.trace?.steps[player.moment.step - 1]?.seed);

  function failureText(message: string): string {
    const left = (player.trace?.steps.length ?? 0) - player.length;
    return left > 0 ? `${message} The ${left === 1 ? 'step' : `${left} steps`} after it cannot be taken.` : message;
  }

  function caption(shown: ShownTrace): string {
    const { moment, marked, failure } = player;
    if (shown.steps.length === 0) return hint;
    if (moment.step === 0) return 'The start state.';
    if (failure) return failureText(failure.message);
    const { omitted, events } = shown.steps[moment.step - 1];
    if (moment.event !== undefined) {
      const callers = openCalls(shown, moment).filter((call) => call !== events[moment.event ?? 0]);
      const path = [
        ...callers.slice(-3).map(({ object, label }) => `${object}.${label}`),
        describeEvent(shown, moment),
      ];
      return `${callers.length > 3 ? '… › ' : ''}${path.join(' › ')}${omitted ? ` (${omitted} calls are left out)` : ''}`;
    }
    const changes = marked && !player.baseline ? describeChanges(marked) : [];
    const more = changes.length > mostChanges ? [`${changes.length - mostChanges} more`] : [];
    return [...changes.slice(0, mostChanges), ...more].join('; ') || describeEvent(shown, moment);
  }
</script>

<section aria-label="Timeline">
  {#if player.shown}
    {@const text = caption(player.shown)}
    <Transport {player} {actions} />
    <StepStrip {player} shown={player.shown} />
    <div>
      <p class={['truncate', player.failure ? 'fails' : 'muted']} role="status" title={text}>{text}</p>
      {#if seed !== undefined}<p class="muted numeric">Random walk, seed {seed}</p>{/if}
    </div>
  {:else}
    <EmptyState title={player.isLoading ? 'Replaying the trace…' : 'No trace to play'} />
  {/if}
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    min-height: 0;
    background: var(--bg-panel);
  }
  p {
    flex: none;
    padding: var(--space-1) var(--space-3) 6px;
    font-size: var(--text-sm);
  }
  div {
    display: flex;
    flex: none;
  }
  .truncate {
    flex: 1;
  }
  .fails {
    color: var(--fails);
  }
</style>
