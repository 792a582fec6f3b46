<!-- @component The marks of a gesture, and the handles of a line's ends and bends. They are no part of the diagram. -->
<script lang="ts">
  import { keyOf } from '../../../engine/tools/edit/element.ts';
  import { centreOf, inflate } from '../../diagrams/canvas/geometry.ts';
  import { cornerFor } from '../layout/placement.ts';
  import { SMALLEST_BOX } from '../scene/build-scene.ts';
  import type { DiagramEditor } from './editor.svelte.ts';
  import type { Gestures } from './gestures.svelte.ts';
  import { movableEnds } from './line-ends.ts';
  import { boxAt } from './spots.ts';
  import { removeBends } from './stepping.ts';

  let { editor, gestures }: { editor: DiagramEditor; gestures: Gestures } = $props();

  const { picture, viewport, tool, selectedLine } = $derived(editor);
  const { looseEnd } = $derived(gestures);
  const pointer = $derived(looseEnd?.at ?? editor.pointer);
  const rects = $derived(picture.drawing.rects);
  const placesBox = $derived(tool?.id === 'class' || tool?.id === 'enumeration');
  const picked = $derived(editor.picked.flatMap((name) => rects.get(keyOf({ kind: 'class', name })) ?? []));
  const aimedAt = $derived(pointer && !placesBox ? rects.get(boxAt(picture.drawing, pointer)?.id ?? '') : undefined);

  function grab(event: PointerEvent, index: number): void {
    editor.bend = index;
    editor.surface?.focus();
    if (selectedLine) gestures.moveBend(event, selectedLine.edge.id, editor.bends, index);
  }
</script>

<svg aria-hidden="true">
  <g transform="translate({viewport.x} {viewport.y}) scale({viewport.scale})">
    {#if gestures.marquee}<rect class="area" {...gestures.marquee} />{/if}
    {#if pointer && placesBox}<rect class="area" {...cornerFor(pointer, SMALLEST_BOX)} {...SMALLEST_BOX} />{/if}
    {#each aimedAt ? [...picked, aimedAt] : picked as rect, index (index)}
      <rect class="aim" rx="4" {...inflate(rect, 4)} />
    {/each}
    {#each looseEnd ? [looseEnd.anchor] : pointer ? picked.map(centreOf) : [] as { x, y }, index (index)}
      <line x1={x} y1={y} x2={pointer?.x} y2={pointer?.y} />
    {/each}
    {#each selectedLine && !tool ? movableEnds(selectedLine) : [] as end, index (index)}
      <!-- svelte-ignore a11y_no_static_element_interactions -->
      <circle
        class="end"
        cx={end.at.x}
        cy={end.at.y}
        r={4.5 / viewport.scale}
        onpointerdown={(event) => gestures.moveEnd(event, end)}
        onmousedown={(event) => event.preventDefault()}
      >
        <title>Drag to another class</title>
      </circle>
    {/each}
    {#each editor.bends as { x, y }, index (index)}
      <!-- svelte-ignore a11y_no_static_element_interactions -->
      <circle
        class={['bend', { chosen: index === editor.bend }]}
        cx={x}
        cy={y}
        r={5 / viewport.scale}
        onpointerdown={(event) => grab(event, index)}
        onmousedown={(event) => event.preventDefault()}
        ondblclick={() => removeBends(editor, index)}
      >
        <title>Drag to move; double-click to remove</title>
      </circle>
    {/each}
  </g>
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }

  rect,
  line,
  circle {
    fill: none;
    stroke: var(--accent-text);
    stroke-width: 1.5;
    vector-effect: non-scaling-stroke;
  }

  .area {
    fill: var(--accent-text);
    fill-opacity: 0.08;
    stroke-width: 1;
  }

  line {
    stroke-dasharray: 5 4;
  }

  .bend {
    fill: var(--bg-raised);
    cursor: move;
    pointer-events: all;
  }

  .end {
    fill: var(--accent-soft);
    cursor: crosshair;
    pointer-events: all;
  }

  .chosen {
    fill: var(--accent-text);
  }
</style>
