<!-- @component A pane of adjustable size at one side of the children. Its size is remembered under `id`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { preference } from './preferences.svelte.ts';

  interface Props {
    id: string;
    side: 'left' | 'right' | 'top' | 'bottom';
    /** In pixels, until the user chooses another. */
    size: number;
    /** Without it, the children have all the room. */
    pane?: Snippet;
    children: Snippet;
  }

  let { id, side, size, pane, children }: Props = $props();

  const smallest = 72;
  const largestShare = 0.8;
  const keyStep = 16;

  const chosen = $derived(preference(`pane.${id}`, size));
  const isRow = $derived(side === 'left' || side === 'right');
  const direction = $derived(side === 'left' || side === 'top' ? 1 : -1);
  let width = $state(0);
  let height = $state(0);
  const largest = $derived(Math.round((isRow ? width : height) * largestShare) || chosen.value);
  const shown = $derived(Math.min(chosen.value, largest));
  let drag = $state<{ at: number; size: number }>();

  const coordinate = (event: PointerEvent) => (isRow ? event.clientX : event.clientY);

  function resize(wanted: number): void {
    chosen.value = Math.round(Math.max(smallest, Math.min(wanted, largest)));
  }

  function onkeydown(event: KeyboardEvent): void {
    const index = (isRow ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']).indexOf(event.key);
    if (index < 0) return;
    event.preventDefault();
    resize(shown + direction * (index ? keyStep : -keyStep));
  }
</script>

{#snippet sidePane()}
  <div class="pane" style:flex-basis="{shown}px">{@render pane?.()}</div>
{/snippet}

<div class="split" class:row={isRow} bind:clientWidth={width} bind:clientHeight={height}>
  {#if pane && direction > 0}{@render sidePane()}{/if}
  {#if direction < 0}<div class="rest">{@render children()}</div>{/if}
  {#if pane}
    <!-- A separator that takes the focus is a widget in ARIA, which Svelte's check does not know. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
    <div
      class="handle"
      class:dragging={drag}
      role="separator"
      tabindex="0"
      aria-label="Size of the {side} pane"
      aria-orientation={isRow ? 'vertical' : 'horizontal'}
      aria-valuenow={shown}
      aria-valuemin={smallest}
      aria-valuemax={largest}
      onpointerdown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
        drag = { at: coordinate(event), size: shown };
      }}
      onpointermove={(event) => drag && resize(drag.size + direction * (coordinate(event) - drag.at))}
      onlostpointercapture={() => (drag = undefined)}
      ondblclick={() => resize(size)}
      {onkeydown}
    ></div>
  {/if}
  {#if direction > 0}<div class="rest">{@render children()}</div>{/if}
  {#if pane && direction < 0}{@render sidePane()}{/if}
</div>

<style>
  .split,
  .pane,
  .rest {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .split {
    flex: 1;
    height: 100%;
  }
  .row {
    flex-direction: row;
  }
  .pane {
    flex: none;
    overflow: hidden;
    background: var(--bg-panel);
  }
  .rest {
    flex: 1 1 0;
    overflow: hidden;
  }
  .handle {
    position: relative;
    z-index: 5;
    flex: 0 0 1px;
    outline: 0;
    background: var(--border);
    cursor: row-resize;
    touch-action: none;
  }
  .handle::after {
    content: '';
    position: absolute;
    inset: -3px 0;
  }
  .row > .handle {
    cursor: col-resize;
  }
  .row > .handle::after {
    inset: 0 -3px;
  }
  .handle:is(:hover, :focus-visible, .dragging) {
    background: var(--accent-text);
    box-shadow: 0 0 0 1px var(--accent-text);
  }
</style>
