<!-- @component Whether each invariant holds. Multiplicities are listed one by one only where they do not. -->
<script lang="ts">
  import CircleMinus from '@lucide/svelte/icons/circle-minus';
  import type { ConstraintStatus } from '../../../engine/tools/animate/findings.ts';
  import Badge from '../../ui/Badge.svelte';
  import { moveFocus } from '../../ui/roving.ts';

  interface Props {
    constraints: readonly ConstraintStatus[];
    selected?: string;
    onselect: (name: string) => void;
  }

  let { constraints, selected, onselect }: Props = $props();

  /** A longer list scrolls, so what fails goes to its top. A shorter one keeps still along a trace. */
  const mostInSight = 7;
  const order = { fails: 0, unknown: 1, holds: 2, ignored: 3 };
  const listed = $derived(
    constraints
      .filter(({ isStructural, status }) => !isStructural || status !== 'holds')
      .sort((a, b) => (constraints.length > mostInSight ? order[a.status] - order[b.status] : 0)),
  );
  const structure = $derived(constraints.filter(({ isStructural }) => isStructural));
  const tabStop = $derived(listed.find(({ name }) => name === selected) ?? listed[0]);
</script>

<div
  role="toolbar"
  aria-label="Constraints"
  aria-orientation="vertical"
  tabindex="-1"
  onkeydown={(event) => moveFocus(event, 'button', 'y')}
>
  {#each listed as constraint (constraint.name)}
    {@const { name, status, objects, isStructural } = constraint}
    <button
      type="button"
      class="list-row"
      aria-pressed={name === selected}
      tabindex={constraint === tabStop ? 0 : -1}
      onclick={() => onselect(name)}
    >
      {#if status === 'ignored'}
        <CircleMinus size={14} class="muted" role="img" aria-label="switched off" />
      {:else}
        <Badge
          tone={status === 'unknown' ? 'inconclusive' : status}
          label={status === 'unknown' ? 'cannot be checked' : status}
        />
      {/if}
      <span class="name truncate" class:muted={status === 'ignored'} title={name}>
        {isStructural ? `Links of ${name}` : name}
      </span>
      {#if objects.length > 0}<span class="objects mono truncate">{objects.slice(0, 20).join(', ')}</span>{/if}
    </button>
  {/each}
</div>
{#if structure.length > 0 && structure.every(({ status }) => status === 'holds')}
  <p><Badge tone="holds" /> All multiplicities</p>
{:else if listed.length === 0}
  <p class="muted">No invariants yet. Add them in the Model workspace.</p>
{/if}

<style>
  div {
    max-height: 26vh;
    overflow: auto;
  }
  /* The objects go below a name that leaves them no room. */
  button {
    flex-wrap: wrap;
    align-content: center;
    row-gap: 0;
    padding-block: 3px;
  }
  .name {
    flex: 0 1 auto;
    max-width: calc(100% - 24px);
  }
  .objects {
    flex: 1 1 0;
    min-width: 72px;
    color: var(--fails);
    text-align: right;
  }
  p {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: var(--row-height);
    padding: 0 var(--space-3);
  }
</style>
