<!-- @component The commonest next steps, above the selected box. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { keyOf } from '../../../engine/tools/edit/element.ts';
  import { clamp } from '../../diagrams/canvas/geometry.ts';
  import Button from '../../ui/Button.svelte';
  import { holderOf } from '../editing/elements.ts';
  import { selection } from '../editing/selection.svelte.ts';
  import { LEGIBLE_SCALE } from '../scene/boxes.ts';
  import type { DiagramEditor } from './editor.svelte.ts';
  import type { Gestures } from './gestures.svelte.ts';
  import ToolIcon from './ToolIcon.svelte';
  import { toolNamed } from './tools.ts';

  let { editor, gestures }: { editor: DiagramEditor; gestures: Gestures } = $props();

  const HEIGHT = 38;
  let width = $state(0);

  const holder = $derived(selection.only && holderOf(selection.only));
  const rect = $derived(holder && editor.picture.drawing.rects.get(keyOf(holder)));
  const isUseful = $derived(editor.viewport.scale >= LEGIBLE_SCALE && !selection.importedFrom);
  const isBusy = $derived(editor.tool || editor.inline || editor.picture.preview || gestures.marquee);

  function startLine(event: PointerEvent, id: 'association' | 'generalisation', from: string): void {
    event.preventDefault();
    editor.surface?.focus();
    editor.choose(toolNamed(id), [from]);
    gestures.finishByDrag(event);
  }
</script>

{#if rect && isUseful && !isBusy && (holder?.kind === 'class' || holder?.kind === 'enumeration')}
  {@const { x, y, width: boxWidth, height } = editor.viewport.toPixels(rect)}
  {#if x + boxWidth > 0 && x < editor.viewport.width}
    <div
      bind:offsetWidth={width}
      role="group"
      aria-label="Add to {holder.name}"
      style:left="{clamp(x + (boxWidth - width) / 2, 4, editor.viewport.width - width - 4)}px"
      style:top="{y < HEIGHT ? y + height + 8 : y - HEIGHT}px"
    >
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
