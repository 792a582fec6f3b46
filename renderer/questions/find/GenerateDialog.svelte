<!-- @component Finds snapshots one after another, until the user keeps one. -->
<script lang="ts">
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import { onDestroy } from 'svelte';
  import type { FindOptions, FindResult } from '../../../engine/checkers/solver/data/question.ts';
  import ObjectDiagram from '../../diagrams/object-diagram/ObjectDiagram.svelte';
  import { TracePlayer } from '../../diagrams/playback/player.svelte.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Spinner from '../../ui/Spinner.svelte';
  import { Run } from '../answer/run.svelte.ts';
  import RunError from '../answer/RunError.svelte';
  import VerdictBanner from '../answer/VerdictBanner.svelte';
  import { keepSnapshot } from '../solver/actions.ts';
  import ScopeFields from '../solver/ScopeFields.svelte';
  import GoalField from './GoalField.svelte';
  import findKind from './question-view.ts';

  let { onclose }: { onclose: () => void } = $props();

  const player = new TracePlayer();
  const current = { name: workbench.snapshot?.name ?? 'The current state', script: workbench.script };

  let options = $state.raw<FindOptions>({});
  let completes = $state(false);
  let run = $state.raw<Run>();
  /** The snapshots that these options have given. The last is in view. */
  let seen = $state.raw<readonly string[]>([]);
  let shown = $state<string>();

  onDestroy(() => run?.stop());

  function change(changed: Partial<FindOptions>): void {
    run?.stop();
    [options, seen, run, shown] = [{ ...options, ...changed }, [], undefined, undefined];
  }

  async function generate(): Promise<void> {
    if (run?.isRunning) return run.stop();
    const question = {
      kind: findKind.name,
      name: 'Generate a snapshot',
      snapshot: completes ? current.name : undefined,
      options: { ...options, unlike: seen.map((script) => ({ script })) },
    };
    // It is no saved question, so its answers are not kept as sessions.
    const started = new Run(findKind, { model: doc.model, snapshots: [current], ignored: doc.ignored, question });
    run = started;
    await started.start();
    if (run !== started) return;
    const { snapshot } = (run.answer?.result ?? {}) as Partial<FindResult>;
    if (snapshot === undefined) return void (shown = seen.at(-1));
    seen = [...seen, snapshot];
    shown = snapshot;
    player.open(run.trace);
  }

  function keep(script: string): void {
    keepSnapshot(script);
    onclose();
  }
</script>

<Dialog title="Generate a snapshot" width={1040} onsubmit={generate} {onclose}>
  <div class="columns">
    <div class="fields">
      <GoalField {options} {change} context={{ snapshot: completes ? current.script : '' }} onSubmit={generate} />
      <ScopeFields {options} {change} />
      <Checkbox
        label="Complete the current state"
        disabled={current.script === ''}
        bind:checked={completes}
        onchange={() => change({})}
      />
    </div>
    <div class="outcome">
      {#if run?.error}
        <RunError error={run.error} />
      {:else}
        {#if run?.answer}
          <VerdictBanner
            verdict={run.answer.verdict}
            finding={findKind.describe(run.answer.options, run.answer.result)}
          />
        {/if}
        {#if shown !== undefined}
          <ObjectDiagram {player} />
        {:else}
          <EmptyState
            icon={Sparkles}
            title={run?.answer ? 'No snapshot' : 'No snapshot yet'}
            hint={run?.answer
              ? 'Try a wider scope, or another goal.'
              : 'Clew looks for objects, values and links that meet all invariants and multiplicities.'}
          />
        {/if}
      {/if}
    </div>
  </div>
  {#snippet footer()}
    {#if run?.isRunning}<Spinner />{/if}
    <Button variant="ghost" onclick={onclose}>Cancel</Button>
    <Button type="submit" variant={shown === undefined ? 'primary' : 'default'}>
      {run?.isRunning ? 'Stop' : seen.length > 0 ? 'Next' : 'Generate'}
    </Button>
    {#if shown !== undefined && !run?.error}
      {@const script = shown}
      <Button variant="primary" onclick={() => keep(script)}>Keep</Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: 272px minmax(0, 1fr);
    gap: var(--space-4);
    height: min(60vh, 640px);
  }
  .fields {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    /* Room for the focus ring, which scrolling would cut off. */
    margin: -3px;
    padding: 3px;
    overflow-y: auto;
  }
  .outcome {
    display: flex;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--bg);
  }
</style>
