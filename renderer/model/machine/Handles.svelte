<!-- @component The handles of the selected state or transition, and the line that is being drawn. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import type { Point } from '../../diagrams/canvas/geometry.ts';
  import type { MachineEditor } from './editor.svelte.ts';
  import { dragThread, dragTransition } from './gestures.ts';

  let { editor }: { editor: MachineEditor } = $props();

  const { selected, picture, viewport, thread, machine } = $derived(editor);
  const pixelOf = (point: Point) => viewport.toPixels({ ...point, width: 0, height: 0 });

  const source = $derived(
    selected?.kind === 'state'
      ? machine.states.find(({ name, kind }) => name === selected.name && kind !== 'final')
      : undefined,
  );
  const box = $derived(source && picture.drawing.boxes.get(source.name));
  const index = $derived(selected?.kind === 'transition' ? selected.index : -1);
  const curve = $derived(
    [...picture.drawing.curves].find(([{ lines }]) => lines.some((line) => line.index === index))?.[1],
  );
  const aimedAt = $derived(thread && picture.drawing.boxes.get(editor.stateAt(thread.to) ?? ''));

  function moveEnd(press: PointerEvent, end: 'from' | 'to', anchor: Point): void {
    press.preventDefault();
    const moved = index;
    dragThread(editor, press, anchor, (state, _, hasMoved) => {
      if (hasMoved && state !== undefined) void editor.reconnect(moved, { [end]: state });
    });
  }
</script>

{#if thread}
  {@const [from, to] = [thread.from, thread.to].map(pixelOf)}
  <svg class="thread" aria-hidden="true">
    <line x1={from.x} y1={from.y} x2={to.x} y2={to.y} />
    {#if aimedAt}<rect rx={12 * viewport.scale} {...viewport.toPixels(aimedAt)} />{/if}
  </svg>
{:else if source && box && !editor.naming && !picture.preview}
  {@const { x, y, width, height } = viewport.toPixels(box)}
  <!-- Only for the mouse: the context menu offers the same to the keyboard. -->
  <span
    role="presentation"
    class="start"
    title="Drag to a state to add a transition"
    style:left="{x + width + 14}px"
    style:top="{y + height / 2}px"
    onpointerdown={(event) => (event.preventDefault(), dragTransition(editor, event, source.name))}
  >
    <ArrowRight size={13} />
  </span>
{:else if curve}
  {#each [['from', curve[0], curve[3]], ['to', curve[3], curve[0]]] as const as [end, at, anchor] (end)}
    <span
      role="presentation"
      data-end={end}
      title="Drag to another state"
      style:left="{pixelOf(at).x}px"
      style:top="{pixelOf(at).y}px"
      onpointerdown={(event) => moveEnd(event, end, anchor)}
    ></span>
  {/each}
{/if}

<style>
  .thread {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    fill: none;
    stroke: var(--accent-text);
    stroke-width: 2;
    pointer-events: none;
  }

  line {
    stroke-dasharray: 5 4;
  }

  span {
    position: absolute;
    display: grid;
    place-items: center;
    width: 11px;
    height: 11px;
    border: 1.5px solid var(--accent-text);
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent-text);
    cursor: crosshair;
    touch-action: none;
    translate: -50% -50%;
  }

  .start {
    width: 20px;
    height: 20px;
  }
</style>
