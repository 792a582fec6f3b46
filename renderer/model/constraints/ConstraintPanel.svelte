<!-- @component The constraints of an operation, a class or an association, or else all invariants. It does not scroll. -->
<script lang="ts">
  import { tracesHost } from '../../diagrams/playback/replay.ts';
  import { checked } from '../../state/checked.svelte.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { findNamed } from '../../state/named.ts';
  import { described } from '../../state/outline.svelte.ts';
  import { query } from '../../state/query.svelte.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Section from '../../ui/Section.svelte';
  import ConditionList from './ConditionList.svelte';
  import { switchConstraint } from './ignored.ts';
  import InvariantList from './InvariantList.svelte';
  import OperationBody from './OperationBody.svelte';

  let { className, operation, association }: { className?: string; operation?: string; association?: string } =
    $props();

  const classes = $derived(described.outline?.classes ?? []);
  const owner = $derived(findNamed(classes, className));
  const member = $derived(owner && findNamed(owner.operations, operation));

  const inspection = query(tracesHost.inspect, () =>
    checked.good && operation === undefined
      ? { model: checked.good, trace: { start: workbench.script, steps: [], ignore: doc.ignored }, watches: [] }
      : undefined,
  );
  // What held in the last text without errors says nothing about the one on the screen.
  const isOutdated = $derived(checked.diagnostics.some(({ severity }) => severity === 'error'));
  const statuses = $derived(new Map(isOutdated ? [] : inspection.value?.constraints.map((one) => [one.name, one])));
  const hasInvariants = $derived(
    !member && !association && (owner ? [owner] : classes).some(({ invariants }) => invariants.length > 0),
  );

  function basisOfStatuses(): string {
    if (isOutdated) return 'They are checked once the model has no errors.';
    if (inspection.error) return `They cannot be checked in the current snapshot: ${inspection.error.message}`;
    if (workbench.animatedScript !== undefined) return 'Checked in the state that Animate shows.';
    return workbench.snapshot
      ? `Checked in the snapshot ‘${workbench.snapshot.name}’.`
      : 'Checked in the empty state. Make snapshots in Animate.';
  }
</script>

{#if association}
  <Section title="Multiplicities" padded>
    <Checkbox
      label="Check them in animation and search"
      checked={!doc.ignored.includes(association)}
      onchange={(isOn) => switchConstraint(association, isOn)}
    />
  </Section>
{/if}

<!-- Each element has fields of its own, so that what was typed for one is never written to the next. -->
{#each owner && member ? [{ owner, member }] : [] as shown (`${shown.owner.name}::${shown.member.name}`)}
  {@const target = { kind: 'operation', owner: shown.owner.name, name: shown.member.name } as const}
  <ConditionList operation={target} when="pre" conditions={shown.member.pre} />
  <OperationBody {target} operation={shown.member} />
  <ConditionList operation={target} when="post" conditions={shown.member.post} />
{/each}

{#each owner && !member ? [owner] : [] as shown (shown.name)}
  <InvariantList owner={shown} {statuses} />
{/each}

{#if className === undefined && association === undefined}
  {#each classes.filter(({ invariants }) => invariants.length > 0) as shown (shown.name)}
    <InvariantList owner={shown} {statuses} title="Invariants of {shown.name}" />
  {:else}
    <p class="muted">Select a class to give it invariants, or an operation for its contract and body.</p>
  {/each}
{/if}

{#if hasInvariants}<p class="muted">{basisOfStatuses()}</p>{/if}

<style>
  p {
    padding: var(--space-3);
    font-size: var(--text-sm);
  }
</style>
