<script lang="ts">
  import Network from '@lucide/svelte/icons/network';
  import Plus from '@lucide/svelte/icons/plus';
  import Shapes from '@lucide/svelte/icons/shapes';
  import { keyOf } from '../../../engine/edit/element.ts';
  import Canvas from '../../canvas/Canvas.svelte';
  import { centreOf } from '../../canvas/geometry.ts';
  import { newGraph } from '../../canvas/graph.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { showMenu } from '../../ui/menu.ts';
  import { showDrawing } from '../drawing/cells.ts';
  import '../drawing/class-diagram.css';
  import { holderOf } from '../elements.ts';
  import { described } from '../outline.svelte.ts';
  import { GRID } from '../scene/grid.ts';
  import { selection } from '../selection.svelte.ts';
  import { contextMenu, handleKey } from './actions.ts';
  import BoxBar from './BoxBar.svelte';
  import { paste } from './clipboard.ts';
  import type { DiagramEditor } from './editor.svelte.ts';
  import { Gestures, targetOf } from './gestures.svelte.ts';
  import InlineEditor from './InlineEditor.svelte';
  import Notice from './Notice.svelte';
  import Overlay from './Overlay.svelte';

  let { editor }: { editor: DiagramEditor } = $props();

  const graph = newGraph();
  const gestures = $derived(new Gestures(editor));
  const { picture, viewport } = $derived(editor);
  const isEmpty = $derived(described.outline?.classes.length === 0 && described.outline.enumerations.length === 0);

  let frame: HTMLElement;
  let canvas: Canvas;
  let hasShown = false;

  $effect(() => {
    editor.surface = canvas;
    showDrawing(graph, picture.drawing);
    if (!hasShown && picture.drawing.rects.size > 0) {
      hasShown = true;
      if (viewport.isFitted) canvas.fit();
    }
  });

  // After the effect above, which may have drawn a selected cell anew.
  $effect(() => {
    void picture.drawing;
    const holders = selection.refs.map((ref) => keyOf(holderOf(ref)));
    const marked = [...new Set([...selection.keys, ...holders])].flatMap((key) => [
      ...canvas.svg().querySelectorAll(`[data-key="${CSS.escape(key)}"]`),
    ]);
    for (const element of marked) element.classList.add('d-selected');
    return () => marked.forEach((element) => element.classList.remove('d-selected'));
  });

  const isOnSurface = (node: EventTarget | null) => node instanceof Element && node.closest('[role="application"]');

  function openMenu(event: MouseEvent): void {
    if (!isOnSurface(event.target)) return;
    editor.choose(undefined);
    // The menu key sends the event to the canvas itself, and means the selection.
    const byKey = event.target === document.activeElement;
    const { ref } = targetOf(event) ?? {};
    if (!byKey && !(ref && selection.refs.length > 1 && selection.keys.has(keyOf(holderOf(ref))))) {
      selection.set(ref ? [ref] : []);
    }
    void showMenu(event, contextMenu(editor, byKey ? centreOf(viewport.visible) : canvas.pointOf(event)));
  }

  function pasteHere(event: ClipboardEvent): void {
    if (!frame.contains(document.activeElement) || !isOnSurface(document.activeElement)) return;
    event.preventDefault();
    void paste(editor, event.clipboardData?.getData('text/plain'));
  }
</script>

<svelte:document onpaste={pasteHere} />

<div
  bind:this={frame}
  role="presentation"
  class={['class-diagram', { aiming: editor.tool }]}
  oncontextmenu={openMenu}
  onpointermove={(event) => editor.tool && (editor.pointer = canvas.pointOf(event))}
  onpointerleave={() => (editor.pointer = undefined)}
>
  <Canvas
    bind:this={canvas}
    {graph}
    {viewport}
    label="Class diagram"
    exportName={described.outline?.name ?? 'Model'}
    grid={GRID}
    dragPans={false}
    options={{ interactive: false }}
    onpaper={(paper) => gestures.listenTo(paper)}
    onkeydown={(event) => handleKey(editor, event)}
  >
    {#snippet tools()}
      <IconButton
        icon={Network}
        label="Lay out automatically"
        shortcut="Mod+Shift+L"
        disabled={picture.isLayingOut || picture.drawing.rects.size === 0}
        onclick={() => picture.layOut()}
      />
    {/snippet}
    {#if isEmpty && !editor.tool}
      <div class="empty">
        <EmptyState
          icon={Shapes}
          title="An empty model"
          hint="Double-click to add a class, or drag one here from the palette."
        >
          <Button variant="primary" icon={Plus} onclick={() => editor.addBox('class')}>Add a class</Button>
        </EmptyState>
      </div>
    {/if}
    <Overlay {editor} {gestures} />
    <BoxBar {editor} {gestures} />
    {#key editor.inline}
      {#if editor.inline}<InlineEditor {editor} edit={editor.inline} />{/if}
    {/key}
    <Notice {editor} />
  </Canvas>
</div>

<style>
  .class-diagram {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .empty {
    position: absolute;
    inset: 0;
    display: flex;
    pointer-events: none;
  }

  .empty :global(button) {
    pointer-events: auto;
  }
</style>
