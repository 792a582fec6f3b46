<!-- @component What the search never exercised. A property may hold only because nothing could happen. -->
<script lang="ts">
  import type { Question, SearchResult } from '../../../engine/checkers/explicit/data/question.ts';
  import Badge from '../../ui/Badge.svelte';
  import Section from '../../ui/Section.svelte';
  import type { ViewProps } from '../answer/view.ts';

  let { result }: ViewProps<Question, SearchResult> = $props();

  const { operations = [], neverTrue = [] } = $derived(result.coverage ?? {}) as Partial<
    NonNullable<SearchResult['coverage']>
  >;
  const namesOf = (ran: boolean) => operations.filter((one) => one.ran === ran).map(({ name }) => name);
</script>

{#snippet list(title: string, names: readonly string[], tone: 'holds' | 'warning', none: string)}
  <Section {title} count={names.length} padded>
    <ul>
      {#each names as name (name)}
        <li><Badge {tone} label={tone === 'holds' ? 'Covered' : 'Not covered'} /><code>{name}</code></li>
      {:else}
        <li class="muted">{none}</li>
      {/each}
    </ul>
  </Section>
{/snippet}

{#if !result.complete}<p class="muted">The search was not complete: this is about the part that was searched.</p>{/if}
{@render list('Operations that never ran', namesOf(false), 'warning', 'None: each operation that was tried also ran.')}
{@render list(
  'Preconditions that were never true',
  neverTrue,
  'warning',
  'None: each one that was tested was true at least once.',
)}
{@render list(
  'Operations that ran',
  namesOf(true),
  'holds',
  'None. Start from a snapshot with objects, or let steps create some.',
)}

<style>
  p {
    padding: var(--space-3) var(--space-3) 0;
    font-size: var(--text-sm);
  }
  ul {
    display: grid;
    gap: var(--space-1);
    padding-left: 14px;
    font-size: var(--text-sm);
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    overflow-wrap: anywhere;
  }
</style>
