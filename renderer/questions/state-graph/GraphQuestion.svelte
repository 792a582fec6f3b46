<!-- @component A field of OCL above the graph. Enter applies it; emptying it takes it back. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { GraphOrigin } from '../../../main/host/protocol/state-graph.ts';
  import CodeInput from '../../editor/CodeInput.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { withCreations } from '../form/model-choices.ts';

  interface Props {
    label: string;
    placeholder: string;
    origin: GraphOrigin | undefined;
    expected?: 'Boolean';
    applied?: string;
  }

  let { label, placeholder, origin, expected, applied = $bindable() }: Props = $props();

  let text = $state('');

  function clear(): void {
    text = '';
    applied = undefined;
  }
</script>

<div class:used={text !== ''}>
  <CodeInput
    {label}
    {placeholder}
    bind:value={text}
    model={origin?.model}
    context={withCreations({ snapshot: origin?.start ?? '', expected }, origin?.question ?? {})}
    problems="underline"
    onChange={(typed) => typed.trim() === '' && (applied = undefined)}
    onSubmit={(typed) => (applied = typed.trim() || undefined)}
  />
  {#if applied}<IconButton icon={X} label="Clear ‘{label}’" onclick={clear} />{/if}
</div>

<style>
  div {
    display: flex;
    flex: 0 1 160px;
    align-items: start;
    gap: 2px;
    min-width: 150px;
    pointer-events: auto;
    transition: flex-basis 0.12s;
  }
  .used,
  div:focus-within {
    flex-basis: 560px;
  }
</style>
