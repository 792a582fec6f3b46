<!-- @component An operation without a body may lead to several states that meet its contract. The user picks one. -->
<script lang="ts">
  import type { TraceStep } from '../../engine/execution/runtime/step.ts';
  import { choiceIn } from '../../engine/tools/view/branches.ts';
  import CodeText from '../editor/CodeText.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import VirtualList from '../ui/VirtualList.svelte';

  interface Props {
    call: string;
    choices: readonly TraceStep[];
    /** Why there may be more. */
    cutShort?: string;
    onclose: (step?: TraceStep) => void;
  }

  let { call, choices, cutShort, onclose }: Props = $props();

  let selected = $state(0);
</script>

<Dialog title="What should {call} do?" width={600} {onclose} onsubmit={() => onclose(choices[selected])}>
  <p class="muted">
    {choices[0].chosen
      ? 'It calls operations without a body, and each of these choices meets their contracts.'
      : 'The operation has no body, and each of these effects meets its contract.'}
    {cutShort}
  </p>
  <div style:height="{Math.min(choices.length, 10) * 26 + 2}px">
    <VirtualList items={choices} label="Effects" bind:selected onactivate={(step) => onclose(step)}>
      {#snippet row(step)}
        {@const effect = choiceIn(step)}
        <span class="mono truncate" title={effect}>
          {#if effect}<CodeText text={effect} />{:else}Change nothing{/if}
        </span>
      {/snippet}
    </VirtualList>
  </div>
  {#snippet footer()}
    <Button variant="ghost" onclick={() => onclose()}>Cancel</Button>
    <Button type="submit" variant="primary">Take this step</Button>
  {/snippet}
</Dialog>

<style>
  div {
    flex: none;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
</style>
