<!-- @component The calls that are enabled in the current state, a click each, and those that are refused. -->
<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import Play from '@lucide/svelte/icons/play';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import SquarePen from '@lucide/svelte/icons/square-pen';
  import type { ListedCall } from '../../engine/execution/steps/calls.ts';
  import { shortenCall } from '../../engine/tools/view/text-width.ts';
  import CodeText from '../editor/CodeText.svelte';
  import { doc } from '../state/document.svelte.ts';
  import { query } from '../state/query.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import { showDialog } from '../ui/dialogs.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { showError } from '../ui/notices.svelte.ts';
  import Section from '../ui/Section.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import DomainsDialog from './DomainsDialog.svelte';
  import { animateHost } from './session.svelte.ts';
  import type { StateEditor } from './state-editor.svelte.ts';
  import WalkDialog from './WalkDialog.svelte';

  let { editor }: { editor: StateEditor } = $props();

  const { session } = $derived(editor);
  const { player } = $derived(session);
  const list = query(animateHost.calls, () => session.place && { ...session.place, domains: doc.domains });
  const rowHeight = 26;
  /** `p2` comes before `p10`. */
  const { compare: inNaturalOrder } = new Intl.Collator('en', { numeric: true });
  const receiverOf = ({ call }: ListedCall): string => call.split('.', 1)[0];

  let filter = $state('');
  let chosen = $state(-1);
  /** A click on a call takes it at once; the keys only move among the calls. */
  let isClick = false;

  const isStale = $derived(list.loading || player.isLoading);
  const calls = $derived((list.value?.calls ?? []).toSorted((a, b) => inNaturalOrder(receiverOf(a), receiverOf(b))));
  const matching = $derived(calls.filter(({ call }) => call.toLowerCase().includes(filter.trim().toLowerCase())));
  const enabled = $derived(matching.filter((call) => call.enabled));
  const refused = $derived(matching.filter((call) => !call.enabled));
  const explained = $derived(player.subject?.kind === 'step' ? player.subject.text : undefined);

  async function take({ call, choices, cutShort }: ListedCall): Promise<void> {
    if (isStale) return;
    if (!choices) session.take('Call', [{ text: call }]);
    else if (choices.length > 0) await session.choose(call, { steps: choices, cutShort });
    else await session.call(call).catch(showError);
  }

  function select(call: ListedCall): void {
    if (!isClick) return;
    chosen = -1;
    void take(call);
  }

  function emptyText(): string {
    if (!session.catalogue?.classes.some(({ operations }) => operations.length > 0))
      return 'The model has no operations to call. Add one in the Model workspace.';
    if (calls.length === 0)
      return editor.callable.length === 0
        ? 'Create an object that has operations, and its calls appear here.'
        : 'There are no arguments to try. Use the form above.';
    if (calls.some((call) => call.enabled)) return 'No enabled call matches.';
    return list.value?.isGuessed
      ? 'No guessed value enables a call, though others might. Use the form above.'
      : 'Every call is refused: this state is a deadlock.';
  }

  let width = $state(0);
  /** `taken` is the width of the rest of its row. */
  const fitted = (call: string, taken: number): string => shortenCall(call, (width || Infinity) - taken, 12);
</script>

<div bind:clientWidth={width} class="enabled" class:shares={refused.length > 0}>
  <Section title="Enabled calls" count={list.value && enabled.length}>
    {#snippet actions()}
      {@const disabled = editor.callable.length === 0}
      <IconButton small icon={SquarePen} label="Call with other arguments…" {disabled} onclick={() => editor.call()} />
      <IconButton
        small
        icon={Dices}
        label="Random walk…"
        {disabled}
        onclick={() => showDialog(WalkDialog, { session })}
      />
    {/snippet}
    {#if player.settled < player.moment.step}<p class="note muted">
        From the state before step {player.moment.step}
      </p>{/if}
    {#if list.value?.parameters.some(({ source }) => source !== 'type') || list.value?.domains.length || doc.domains.length > 0 || calls.some(({ choices }) => choices)}
      {@const inUse = list.value?.domains ?? []}
      {@const summary =
        inUse.map(({ key, values, chosen }) => `${key}${chosen ? ', guessed' : ''}: ${values}`).join('; ') ||
        (list.value?.parameters.length ? 'Arguments from the preconditions' : 'Values from the contracts')}
      <button
        type="button"
        class="domains muted"
        aria-label="Change the values to try. {summary}"
        title="Change the values to try. {summary}"
        onclick={() => showDialog(DomainsDialog, { session, inUse })}
      >
        <span class="truncate">{summary}</span><SlidersHorizontal size={14} />
      </button>
    {/if}
    {#if calls.length > 12 || filter}
      <div class="filter">
        <TextInput type="search" label="Filter calls" placeholder="Filter" bind:value={filter} />
      </div>
    {/if}
    {#if list.error}
      <p class="muted">{list.error.message}</p>
    {:else if enabled.length > 0}
      <div
        class="calls"
        role="presentation"
        style:height="{enabled.length * rowHeight}px"
        data-stale={isStale || undefined}
        onclickcapture={(event) => (isClick = event.detail < 2)}
        onkeydowncapture={() => (isClick = false)}
        ondblclickcapture={(event) => event.stopPropagation()}
      >
        <VirtualList
          items={enabled}
          label="Enabled calls"
          {rowHeight}
          bind:selected={chosen}
          onselect={select}
          onactivate={take}
        >
          {#snippet row({ call, error, choices, cutShort })}
            <Play size={11} class="muted" />
            <span class="call mono truncate" title={call}>
              <CodeText text={fitted(call, error || choices ? 64 : 44)} />
            </span>
            {#if error}
              <Badge tone="fails" label="Ends in an error: {error.message}" />
            {:else if choices?.length === 0}
              <Badge tone="inconclusive" label={cutShort} />
            {:else if choices && (choices.length > 1 || cutShort)}
              <Badge label={cutShort}>{choices.length}{cutShort ? '+' : ''} ways</Badge>
            {/if}
          {/snippet}
        </VirtualList>
      </div>
    {:else if list.value && list.value.untried === 0}
      <p class="muted">{emptyText()}</p>
    {/if}
    {#if list.value?.untried}
      <p class="muted">
        {list.value.untried.toLocaleString('en')} more calls were not tried, to save time. Use the form above.
      </p>
    {/if}
  </Section>
</div>

{#if refused.length > 0}
  <Section title="Refused calls" count={refused.length} grow>
    <VirtualList
      items={refused}
      label="Refused calls"
      rowHeight={42}
      selected={refused.findIndex(({ call }) => call === explained)}
      onselect={({ call }) => (player.subject = { kind: 'step', text: call })}
    >
      {#snippet row({ call, failed, message })}
        <span class="refused" title={message}>
          <span class="mono truncate">{fitted(call, 28)}</span>
          <span class="reason truncate">{failed.length > 0 ? `needs ${failed.join(', ')}` : message}</span>
        </span>
      {/snippet}
    </VirtualList>
  </Section>
{/if}

<style>
  /* It is as tall as its calls, and scrolls where that is more than its share. */
  .enabled,
  .enabled > :global(section),
  .enabled > :global(section > div) {
    display: flex;
    flex: 0 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  .shares {
    max-height: 50%;
    border-bottom: 1px solid var(--border);
  }
  .domains {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    margin-bottom: var(--space-1);
    padding: 2px 11px 2px var(--space-3);
    font-size: var(--text-sm);
  }
  .domains:hover {
    background: var(--bg-hover);
  }
  .filter,
  .note {
    padding: 0 var(--space-3) var(--space-2);
  }
  .calls {
    display: flex;
    flex: 0 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  /* They are the calls of the state before, for a moment. */
  [data-stale] :global([role='option']) {
    pointer-events: none;
  }
  .call {
    flex: 1;
  }
  .refused {
    display: grid;
    min-width: 0;
    line-height: 1.35;
  }
  .reason {
    color: var(--text-muted);
    font-size: var(--text-xs);
  }
  p {
    padding: 0 var(--space-3);
  }
</style>
