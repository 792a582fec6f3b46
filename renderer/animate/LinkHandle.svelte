<!-- @component The handle beside the selected object, which is dragged onto another object to connect the two. -->
<script lang="ts">
  import Spline from '@lucide/svelte/icons/spline';
  import { followDrag } from '../diagrams/canvas/drag.ts';
  import type { Point } from '../diagrams/canvas/geometry.ts';
  import type { Board } from '../diagrams/object-diagram/board.svelte.ts';
  import { showError, toast } from '../ui/notices.svelte.ts';
  import type { StateEditor } from './state-editor.svelte.ts';

  let { board, editor }: { board: Board; editor: StateEditor } = $props();

  /** From the handle to the pointer, in pixels. */
  let reach = $state.raw<Point>();

  const figure = $derived(board.selected);
  const box = $derived(
    figure?.subject?.kind === 'object' && 'box' in figure ? board.viewport.toPixels(figure.box) : undefined,
  );

  function press(event: PointerEvent, from: string): void {
    followDrag(event, {
      move: ({ clientX, clientY }) => (reach = { x: clientX - event.clientX, y: clientY - event.clientY }),
      end({ clientX: x, clientY: y }, hasMoved) {
        reach = undefined;
        const target = board.cells.figureAt(document.elementFromPoint(x, y))?.subject;
        board.focus();
        if (!hasMoved) toast('Drag this handle onto another object to connect the two.');
        else if (target?.kind === 'object') editor.connect(from, target.id, { x, y }).catch(showError);
      },
      cancel: () => (reach = undefined),
    });
  }
</script>

{#if figure && box}
  <!-- The keyboard has "Link…" in the object's menu. -->
  <div
    class="handle"
    role="presentation"
    title="Drag onto another object to connect"
    style:left="{box.x + box.width + 8}px"
    style:top="{box.y + box.height / 2 - 11}px"
    onpointerdown={(event) => press(event, figure.id)}
  >
    <Spline size={13} />
    {#if reach}<svg class="reach" aria-hidden="true"><line x2={reach.x} y2={reach.y} /></svg>{/if}
  </div>
{/if}

<style>
  .handle {
    position: absolute;
    display: grid;
    place-items: center;
    width: 22px;
    height: 22px;
    border-radius: 50%;
    background: var(--accent);
    box-shadow: var(--shadow-sm);
    color: var(--on-accent);
    cursor: crosshair;
    touch-action: none;
    user-select: none;
  }
  .reach {
    position: absolute;
    top: 50%;
    left: 50%;
    width: 1px;
    height: 1px;
    overflow: visible;
    stroke: var(--accent-text);
    stroke-width: 2;
    stroke-dasharray: 5 4;
    pointer-events: none;
  }
</style>
