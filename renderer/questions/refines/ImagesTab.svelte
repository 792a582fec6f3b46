<!-- @component The detailed trace beside what it is to the abstract model, over the abstract state at the timeline's position. -->
<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import { untrack } from 'svelte';
  import type { RefinementResult } from '../../../engine/checkers/refinement/question.ts';
  import { traceOf } from '../../../engine/questions/refines/kind.ts';
  import type { RefinementOptions } from '../../../engine/questions/refines/options.ts';
  import { abstractStepText } from '../../../engine/questions/refines/wording.ts';
  import ObjectDiagram from '../../diagrams/object-diagram/ObjectDiagram.svelte';
  import { TracePlayer } from '../../diagrams/playback/player.svelte.ts';
  import CodeText from '../../editor/CodeText.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Split from '../../ui/Split.svelte';
  import type { ViewProps } from '../answer/view.ts';

  let { options, result, run, player }: ViewProps<RefinementOptions, RefinementResult> = $props();

  const { images, steps, reasons, verdict } = $derived(result);
  const isShown = $derived(
    run.chosen.start === result.start && run.chosen.steps.map(({ text }) => text).join() === steps.join(),
  );
  const current = $derived(Math.min(player.moment.step, steps.length));
  const snapshot = $derived(images[current].snapshot);
  const abstractPlayer = new TracePlayer();

  $effect(() => {
    const [start, source] = [snapshot, options.abstract];
    untrack(() =>
      start === undefined ? abstractPlayer.close() : abstractPlayer.open({ start, steps: [] }, { source }),
    );
  });
</script>

{#snippet abstractState()}
  <Panel title="Abstract state">
    {#snippet header()}<h2>{result.abstract} {current === 0 ? 'at the start' : `after step ${current}`}</h2>{/snippet}
    {#if snapshot === undefined}
      <EmptyState
        title="The mapping gives no state here"
        hint="Choose an earlier step to see the last that it gives."
      />
    {:else}
      <ObjectDiagram player={abstractPlayer} />
    {/if}
  </Panel>
{/snippet}

{#if isShown}
  <Split id="refines.image" side="bottom" size={200} pane={abstractState}>
    <div class="sheet">
      <table aria-label="The trace in both models">
        <thead>
          <tr><th scope="col">Step</th><th scope="col">In {result.abstract}</th></tr>
        </thead>
        <tbody>
          {#each images as { call, changes }, step (step)}
            {@const isLast = step === steps.length}
            <tr class:current={step === current}>
              <th scope="row">
                <button
                  type="button"
                  aria-current={step === current ? 'step' : undefined}
                  onclick={() => player.goTo({ step })}
                >
                  <span class="muted numeric">{step}</span>
                  {#if step === 0}The start state{:else}<CodeText text={steps[step - 1]} />{/if}
                </button>
              </th>
              <td>
                {#if isLast}<Badge tone={verdict}>{abstractStepText(result, step)}</Badge>
                {:else if call}<CodeText text={call} />
                {:else}<span class="muted">{abstractStepText(result, step)}</span>{/if}
                {#each changes as text, index (index)}<p><CodeText {text} /></p>{/each}
                {#each isLast ? reasons : [] as reason, index (index)}<p class="reason">{reason}</p>{/each}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  </Split>
{:else}
  <EmptyState icon={Layers} title="Another trace is in the timeline" hint="It was chosen in the state graph.">
    <Button onclick={() => (run.chosen = traceOf(result))}>Back to the counterexample</Button>
  </EmptyState>
{/if}

<style>
  .sheet {
    flex: 1;
    min-height: 0;
    overflow: auto;
    font-size: var(--text-sm);
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  th,
  td {
    padding: 5px var(--space-4);
    border-bottom: 1px solid var(--border);
    font-weight: 400;
    text-align: left;
    vertical-align: top;
    overflow-wrap: anywhere;
  }
  thead th {
    color: var(--text-muted);
    font-weight: 500;
  }
  tbody th {
    width: 40%;
    padding: 0;
  }
  button {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    width: 100%;
    padding: 5px var(--space-4);
    outline-offset: -2px;
    text-align: left;
  }
  tbody tr:hover {
    background: var(--bg-hover);
  }
  tbody tr.current {
    background: var(--accent-soft);
  }
  p {
    margin-top: 2px;
  }
  .reason {
    margin-top: var(--space-1);
  }
  h2 {
    font-size: var(--text-sm);
  }
</style>
