<!-- @component What holds at a player's moment, and why not: invariants, watches, an explanation. It fills its parent. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import type { ExplainedSubject } from '../../../main/host/protocol/traces.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { query } from '../../state/query.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import Section from '../../ui/Section.svelte';
  import type { TracePlayer } from '../playback/player.svelte.ts';
  import { tracesHost } from '../playback/replay.ts';
  import ConstraintList from './ConstraintList.svelte';
  import Findings from './Findings.svelte';
  import WatchList from './WatchList.svelte';

  interface Props {
    player: TracePlayer;
    /** It has room for all its sections. Otherwise the explanation of a failure goes to the top. */
    tall?: boolean;
    /** More sections, after the watches. */
    children?: Snippet;
  }

  let { player, tall = false, children }: Props = $props();

  const inspection = query(
    async (params: Parameters<typeof tracesHost.inspect>[0]) => {
      const { constraints, watches } = await tracesHost.inspect(params);
      return { constraints, readings: new Map(params.watches.map((text, index) => [text, watches[index]])) };
    },
    () => {
      const place = player.placeAt();
      return place && { ...place, watches: doc.watches };
    },
  );

  const subject = $derived.by((): ExplainedSubject | undefined => {
    const step = player.failure && player.trace?.steps[player.moment.step - 1];
    return player.subject ?? (step && { kind: 'step', ...step });
  });
  const findings = query(tracesHost.explain, () => {
    const place = subject && player.placeAt(subject.kind === 'step' ? { step: player.settled } : player.moment);
    return subject && place && { ...place, subject };
  });

  $effect(() => {
    // The first object of a contract's finding is the one that was called.
    player.flagged = (findings.value ?? []).flatMap(({ objects }) => objects.slice(0, 1));
    return () => (player.flagged = []);
  });

  const chosenInvariant = $derived(subject?.kind === 'invariant' ? subject.name : undefined);
  const chosenWatch = $derived(subject?.kind === 'expression' ? subject.text : undefined);
  const explainsFirst = $derived(!tall && player.failure !== undefined);
  const isFailure = $derived(subject?.kind === 'step' || player.flagged.length > 0);
</script>

{#snippet explanation()}
  <Section title={isFailure ? 'Why did it fail?' : 'Explanation'} grow={!explainsFirst}>
    {#snippet actions()}
      {#if player.subject}
        <IconButton small icon={X} label="Close the explanation" onclick={() => (player.subject = undefined)} />
      {/if}
    {/snippet}
    {#if findings.error}
      <p class="error">{findings.error.message}</p>
    {:else if findings.value?.length}
      <Findings findings={findings.value} />
    {:else if findings.value}
      <p class="muted">Nothing in this state breaks it.</p>
    {:else if !subject}
      <p class="muted">Click an invariant, a watch or a refused call to see the value of each of its parts.</p>
    {/if}
  </Section>
{/snippet}

<div class="panel">
  {#if explainsFirst}{@render explanation()}{/if}
  <Section title="Invariants">
    {#if inspection.value}
      <ConstraintList
        constraints={inspection.value.constraints}
        selected={chosenInvariant}
        onselect={(name) => (player.subject = name === chosenInvariant ? undefined : { kind: 'invariant', name })}
      />
    {/if}
  </Section>
  <Section title="Watches">
    <WatchList
      readings={inspection.value?.readings ?? new Map()}
      snapshot={player.trace?.start}
      selected={chosenWatch}
      onselect={(text) => (player.subject = text === chosenWatch ? undefined : { kind: 'expression', text })}
    />
  </Section>
  {@render children?.()}
  {#if !explainsFirst}{@render explanation()}{/if}
</div>

<style>
  .panel {
    display: flex;
    flex: 1;
    flex-direction: column;
    height: 100%;
    min-height: 0;
    overflow: hidden auto;
  }
  p {
    padding: 0 var(--space-3);
  }
  .error {
    color: var(--fails);
  }
</style>
