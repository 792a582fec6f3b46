<!-- @component The event that the model does not allow, why not, and what led to it. -->
<script lang="ts">
  import type { ConformQuestion, ConformResult, PastEvent } from '../../../engine/checkers/conform/data.ts';
  import { formatCount } from '../../../engine/language/values/counts.ts';
  import ExplanationTree from '../../diagrams/explanation/ExplanationTree.svelte';
  import CodeText from '../../editor/CodeText.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Section from '../../ui/Section.svelte';
  import type { ViewProps } from '../answer/view.ts';

  let { result, player }: ViewProps<ConformQuestion, ConformResult> = $props();

  const { departure, trace } = $derived(result);
  /** A call that the system refused is no step, so the state before it is shown. */
  const stepOf = (line: number): number => trace?.lines.filter((each) => each <= line).length ?? 0;
</script>

{#snippet event({ line, call }: PastEvent)}
  <Button
    small
    variant="ghost"
    disabled={!trace || line < trace.lines[0]}
    onclick={() => player.goTo({ step: stepOf(line) })}
  >
    Line {formatCount(line)}
  </Button>
  <CodeText text={call} />
{/snippet}

{#if departure}
  <div class="scroll">
    <Section title="The event" padded>
      <p>
        {@render event(departure)}<Badge tone="fails">
          {departure.kind === 'accepts' ? 'Refused by the system' : 'Not allowed'}
        </Badge>
      </p>
      {#each departure.reasons as { name, explanation }, index (index)}
        {#if explanation}<ExplanationTree {explanation} label={name} />{/if}
      {/each}
    </Section>
    <Section title="Earlier events on these objects" count={departure.earlier.length} padded>
      <ul>
        {#each departure.earlier as past (past.line)}
          <li>{@render event(past)}</li>
        {:else}
          <li class="muted">None: they are as in the start state.</li>
        {/each}
      </ul>
      {#if !trace}
        <p class="muted">The state has too many objects to play this log in the timeline.</p>
      {:else if trace.start !== undefined}
        <p class="muted">The timeline has the last calls, from line {formatCount(trace.lines[0])}.</p>
      {/if}
    </Section>
  </div>
{/if}

<style>
  .scroll {
    height: 100%;
    overflow: auto;
  }
  p,
  li {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    overflow-wrap: anywhere;
  }
</style>
