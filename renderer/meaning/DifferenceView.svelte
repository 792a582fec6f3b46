<!-- @component The state that tells two models apart, under the model that allows it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Difference } from '../../engine/checkers/diff/result.ts';
  import ObjectDiagram from '../diagrams/object-diagram/ObjectDiagram.svelte';
  import { TracePlayer } from '../diagrams/playback/player.svelte.ts';
  import CodeText from '../editor/CodeText.svelte';
  import type { ModelSource } from '../state/document.svelte.ts';

  let { difference, source }: { difference: Difference; source: ModelSource } = $props();

  const player = new TracePlayer();

  $effect(() => {
    const [start, model] = [difference.snapshot, source];
    untrack(() => player.open({ start, steps: [] }, { source: model }));
  });
</script>

<div class="caption">
  {#if difference.call}<p><span class="muted">Call</span> <CodeText text={difference.call} /></p>{/if}
  <p>{difference.message}</p>
</div>
<div class="diagram"><ObjectDiagram {player} /></div>

<style>
  .caption {
    display: grid;
    gap: var(--space-1);
    padding: var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--bg-panel);
  }
  .diagram {
    position: relative;
    flex: 1;
    min-height: 0;
  }
</style>
