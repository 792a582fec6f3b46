<!-- @component The commonest next steps, beside the selected box. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { keyOf } from '../../../engine/tools/edit/element.ts';
  import { inflate, overlaps, type Rect } from '../../diagrams/canvas/geometry.ts';
  import Button from '../../ui/Button.svelte';
  import { holderOf } from '../editing/elements.ts';
  import { selection } from '../editing/selection.svelte.ts';
  import { LEGIBLE_SCALE } from '../scene/boxes.ts';
  import { barPlace } from './bar-place.ts';
  import type { DiagramEditor } from './editor.svelte.ts';
  import type { Gestures } from './gestures.svelte.ts';
  import ToolIcon from './ToolIcon.svelte';
  import { toolNamed } from './tools.ts';
  import { addRelated, missingNeighbours } from './view-actions.ts';

  let { editor, gestures }: { editor: DiagramEditor; gestures: Gestures } = $props();

  const HEIGHT = 30;
  let width = $state(0);

  const holder = $derived(selection.only && holderOf(selection.only));
  const rect = $derived(holder && editor.picture.drawing.rects.get(keyOf(holder)));
  const isUseful = $derived(editor.viewport.scale >= LEGIBLE_SCALE && !selection.importedFrom);
  const isBusy = $derived(editor.tool || editor.inline || editor.picture.preview || gestures.marquee);
  const missing = $derived(missingNeighbours());

  /** The labels and the other boxes that the bar could come to lie on. */
  function textsAround(box: Rect): Rect[] {
    const { routes, rects } = editor.picture.drawing;
    const reach = inflate(box, (width + 100) / editor.viewport.scale);
    return [...[...routes.values()].flatMap(({ labels }) => labels.map((label) => label.rect)), ...rects.values()]
      .filter((other) => overlaps(other, reach))
      .map((other) => editor.viewport.toPixels(other));
  }

  function startLine(event: PointerEvent, id: 'association' | 'generalisation', from: string): void {
    event.preventDefault();
    editor.surface?.focus();
    editor.choose(toolNamed(id), [from]);
    gestures.finishByDrag(event);
  }
</script>

{#if rect && isUseful && !isBusy && (holder?.kind === 'class' || holder?.kind === 'enumeration')}
  {#if overlaps(rect, editor.viewport.visible)}
    {@const { x, y } = barPlace(
      editor.viewport.toPixels(rect),
      { width, height: HEIGHT },
      textsAround(rect),
      editor.viewport,
    )}
    <div bind:offsetWidth={width} role="group" aria-label="Add to {holder.name}" style:left="{x}px" style:top="{y}px">
      <Button variant="ghost" small icon={Plus} onclick={() => editor.addRow(holder, 'attribute')}>
        {holder.kind === 'class' ? 'Attribute' : 'Literal'}
      </Button>
      {#if holder.kind === 'class'}
        <Button variant="ghost" small icon={Plus} onclick={() => editor.addRow(holder, 'operation')}>Operation</Button>
        {#each ['association', 'generalisation'] as const as id (id)}
          <!-- Only for the mouse: the palette offers the same to the keyboard. -->
          <span
            role="presentation"
            data-handle={id}
            title="Drag to another class to add {id === 'association' ? 'an association' : 'a generalisation'}"
            onpointerdown={(event) => startLine(event, id, holder.name)}
          >
            <ToolIcon {id} />
          </span>
        {/each}
      {/if}
      {#if missing.length > 0}
        <Button variant="ghost" small icon={Plus} title="Add to this view: {missing.join(', ')}" onclick={addRelated}>
          {missing.length} related
        </Button>
      {/if}
    </div>
  {/if}
{/if}

<style>
  div {
    position: absolute;
    display: flex;
    width: max-content;
    padding: 2px;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--bg-raised);
    box-shadow: var(--shadow-sm);
  }

  span {
    display: grid;
    place-items: center;
    width: 28px;
    border-radius: var(--radius);
    cursor: crosshair;
  }

  span:hover {
    background: var(--bg-hover);
  }
</style>
