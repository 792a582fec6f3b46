<!-- @component An answer that was not given in this workspace: one of a re-run, a resumed search or an earlier day. -->
<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import type { Snippet } from 'svelte';
  import { toneOf, verdictLabel } from '../../../engine/questions/common/comparison-wording.ts';
  import type { SessionSummary } from '../../../main/store/session.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { openSession } from './kept.svelte.ts';

  let { session, children }: { session: SessionSummary; children: Snippet } = $props();

  const since = $derived(session.modelChanged ? ' The model has changed since.' : '');
</script>

<EmptyState icon={History} title="Last answered in the session ‘{session.name}’" hint="{session.summary}.{since}">
  <div>
    <Badge tone={toneOf(session)}>{verdictLabel(session)}</Badge>
    <p><Button onclick={() => openSession(session)}>Open the session</Button>{@render children()}</p>
  </div>
</EmptyState>

<style>
  div {
    display: grid;
    justify-items: center;
    gap: var(--space-3);
  }
  p {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: var(--space-2);
  }
</style>
