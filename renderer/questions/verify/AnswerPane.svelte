<!-- @component The centre of Verify: what to do, how far a run has come, why it failed, or its answer. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Route from '@lucide/svelte/icons/route';
  import type { TracePlayer } from '../../diagrams/playback/player.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import RunError from '../answer/RunError.svelte';
  import VerdictBanner from '../answer/VerdictBanner.svelte';
  import AnswerViews from './AnswerViews.svelte';
  import type { Desk } from './desk.svelte.ts';
  import LaterAnswer from './LaterAnswer.svelte';
  import OfferBar from './OfferBar.svelte';
  import RunProgress from './RunProgress.svelte';

  let { desk, player }: { desk: Desk; player: TracePlayer } = $props();

  const { run, question } = $derived(desk);
  const change = $derived(run?.changeSince(question));
  const cannotRun = $derived(!desk.kind || desk.running !== undefined);
  const announcement = $derived(run?.isRunning ? 'Running' : (run?.answer?.summary ?? ''));
</script>

{#snippet runButton()}
  <Button icon={Play} disabled={cannotRun} onclick={() => desk.start()}>Run ‘{question.name}’</Button>
{/snippet}

<section aria-label="Answer">
  <p class="visually-hidden" role="status">{announcement}</p>
  {#if desk.later}
    <LaterAnswer session={desk.later}>{@render runButton()}</LaterAnswer>
  {:else if !run}
    <EmptyState
      icon={Route}
      title="No answer yet"
      hint="Say on the left what you want to know, and run the question. Its verdict and traces appear here."
    >
      {@render runButton()}
    </EmptyState>
  {:else if run.error}
    <RunError error={run.error} />
  {:else if !run.answer}
    <RunProgress {run} />
  {:else}
    {@const { answer } = run}
    {@const finding = run.kind.describe(answer.options, answer.result)}
    {@const offer = run.kind.offer?.(answer.options, answer.result)}
    {#if change}
      <div class="outdated">
        <span>{change} since this answer.</span>
        <Button small disabled={cannotRun} onclick={() => desk.start()}>Run again</Button>
      </div>
    {/if}
    <VerdictBanner
      verdict={answer.verdict}
      caveats={answer.caveats}
      {finding}
      start={run.kind.hasStart ? (run.request.question.snapshot ?? null) : undefined}
      footnote={desk.kept.footnote(run)}
    />
    {#key run}<AnswerViews {run} {answer} {player} bind:isWide={desk.wantsWide} />{/key}
    {#if offer && !cannotRun}<OfferBar {offer} after={run.request.question} />{/if}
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
  }
  .outdated {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-4);
    background: var(--changed-soft);
    color: var(--changed);
    font-size: var(--text-sm);
  }
</style>
