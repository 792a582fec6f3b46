<!-- @component The value of each subformula at each step of a counterexample. It follows the player, and moves it. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Repeat from '@lucide/svelte/icons/repeat';
  import X from '@lucide/svelte/icons/x';
  import type { TemporalResult } from '../../../engine/checkers/temporal/question.ts';
  import type { TracePlayer } from '../../diagrams/playback/player.svelte.ts';
  import CodeText from '../../editor/CodeText.svelte';

  let { result, player }: { result: TemporalResult; player: TracePlayer } = $props();

  /** Of a long run, the page that holds the current step is drawn. */
  const stepsPerPage = 50;
  const mostRows = 200;

  const { prefix, cycle, ending, subformulas, bindings } = $derived(result);
  const steps = $derived(['The start state', ...prefix, ...cycle]);
  const current = $derived(player.moment.step);
  const first = $derived(current - (current % stepsPerPage));
  const positions = $derived([...steps.keys()].slice(first, first + stepsPerPage));
  const firstRepeated = $derived(ending === 'any' ? Infinity : Math.min(prefix.length + 1, steps.length - 1));
  const remarks = $derived([
    bindings.length > 0 && `For ${bindings.join(', ')}.`,
    ending === 'cycle' && `After step ${steps.length - 1} the run goes on with step ${firstRepeated}, for ever.`,
    (ending === 'stuck' || ending === 'stutter') && 'The last state stays for ever.',
    ending === 'any' && 'A question mark stands where the value depends on how the run goes on.',
    steps.length > stepsPerPage && `Steps ${first} to ${positions.at(-1)} are shown; the timeline leads to the others.`,
    subformulas.length > mostRows && `The first ${mostRows} subformulas are shown.`,
  ]);
</script>

<div class="sheet">
  <table aria-label="Subformulas at each step">
    <thead>
      <tr>
        <th scope="col" class="formula muted">After step</th>
        {#each positions as step (step)}
          <th scope="col" class={{ current: step === current, repeated: step >= firstRepeated }}>
            <button
              type="button"
              class="numeric"
              title={steps[step]}
              aria-label="Step {step}: {steps[step]}"
              aria-current={step === current ? 'step' : undefined}
              onclick={() => player.goTo({ step })}
            >
              {#if step === firstRepeated}<Repeat size={11} />{/if}{step}
            </button>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each subformulas.slice(0, mostRows) as { text, level, values }, index (index)}
        <tr>
          <th scope="row" class="formula" style:--level={level}><div><CodeText {text} /></div></th>
          {#each positions as step (step)}
            <td class={{ current: step === current, holds: values[step] === true, fails: values[step] === false }}>
              {#if values[step] === null}
                <span role="img" aria-label="open">?</span>
              {:else if values[step]}
                <Check size={14} role="img" aria-label="true" />
              {:else}
                <X size={14} role="img" aria-label="false" />
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  <p class="muted">{remarks.filter(Boolean).join(' ')}</p>
</div>

<style>
  .sheet {
    flex: 1;
    min-height: 0;
    overflow: auto;
    font-size: var(--text-sm);
  }
  table {
    border-spacing: 0;
  }
  th,
  td {
    height: var(--row-height);
    padding: 0;
    border-bottom: 1px solid var(--border);
    font-weight: 400;
    text-align: center;
  }
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--bg);
  }
  .formula {
    position: sticky;
    left: 0;
    padding: var(--space-1) var(--space-3) var(--space-1)
      calc(var(--space-4) + min(var(--level, 0), 8) * var(--space-3));
    background: var(--bg);
    text-align: left;
  }
  thead .formula {
    z-index: 2;
    text-align: right;
  }
  .formula div {
    width: max-content;
    max-width: 24vw;
    overflow-wrap: anywhere;
  }
  button {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 2px;
    width: 100%;
    min-width: 34px;
    height: var(--row-height);
    outline-offset: -2px;
  }
  button:hover {
    background: var(--bg-hover);
  }
  td :global(svg) {
    vertical-align: middle;
  }
  .repeated {
    box-shadow: inset 0 -3px var(--accent);
  }
  table .current {
    background: var(--accent-soft);
    font-weight: 600;
  }
  .holds {
    color: var(--holds);
  }
  .fails {
    color: var(--fails);
  }
  p {
    position: sticky;
    left: 0;
    padding: var(--space-2) var(--space-4);
  }
</style>
