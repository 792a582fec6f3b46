<!-- @component On each object that has neighbours which are not drawn: a button that draws them. -->
<script lang="ts">
  import { overlaps, type Rect } from '../canvas/geometry.ts';
  import type { Viewport } from '../canvas/viewport.svelte.ts';
  import type { Narrowing } from './narrowing.svelte.ts';

  let { narrowing, boxes, viewport }: { narrowing: Narrowing; boxes: ReadonlyMap<string, Rect>; viewport: Viewport } =
    $props();

  /** From further away, the buttons would hide the boxes. */
  const leastScale = 0.25;
</script>

{#each viewport.scale >= leastScale ? narrowing.hidden : [] as [name, { length }] (name)}
  {@const box = boxes.get(name)}
  {#if box && overlaps(box, viewport.visible)}
    {@const { x, y, width, height } = viewport.toPixels(box)}
    <button
      type="button"
      class="numeric"
      aria-label="Show the neighbours of {name}: {length} more"
      title="Show neighbours"
      style:left="{x + width}px"
      style:top="{y + height}px"
      onclick={() => narrowing.openNeighbours(name)}
    >
      +{length}
    </button>
  {/if}
{/each}

<style>
  button {
    position: absolute;
    padding: 0 5px;
    border: 1px solid var(--border-strong);
    border-radius: 9px;
    background: var(--bg-raised);
    color: var(--accent-text);
    font-size: var(--text-xs);
    font-weight: 600;
    line-height: 16px;
    translate: -70% -5px;
  }

  button:hover {
    background: var(--accent-soft);
  }
</style>
