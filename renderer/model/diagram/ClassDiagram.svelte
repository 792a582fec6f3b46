<script lang="ts">
  import Parentheses from '@lucide/svelte/icons/parentheses';
  import List from '@lucide/svelte/icons/list';
  import Network from '@lucide/svelte/icons/network';
  import Plus from '@lucide/svelte/icons/plus';
  import Shapes from '@lucide/svelte/icons/shapes';
  import { untrack } from 'svelte';
  import { keyOf } from '../../../engine/tools/edit/element.ts';
  import Canvas from '../../diagrams/canvas/Canvas.svelte';
  import { centreOf } from '../../diagrams/canvas/geometry.ts';
  import OverviewMap from '../../diagrams/canvas/OverviewMap.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { showMenu } from '../../ui/menu.ts';
  import { Cells, type Detail } from '../drawing/cells.ts';
  import '../drawing/class-diagram.css';
  import { described } from '../../state/outline.svelte.ts';
  import { holderOf } from '../editing/elements.ts';
  import { selection } from '../editing/selection.svelte.ts';
  import { views } from '../layout/views.svelte.ts';
  import { LEGIBLE_SCALE } from '../scene/boxes.ts';
  import { GRID, roundUp } from '../scene/grid.ts';
  import type { SceneEdge } from '../scene/scene.ts';
  import { contextMenu, handleKey } from './actions.ts';
  import BoxBar from './BoxBar.svelte';
  import { paste } from './clipboard.ts';
  import type { DiagramEditor } from './editor.svelte.ts';
  import { Gestures, targetOf } from './gestures.svelte.ts';
  import InlineEditor from './InlineEditor.svelte';
  import Notice from './Notice.svelte';
  import Overlay from './Overlay.svelte';
  import { chooseMembers, toggleRows } from './view-actions.ts';

  let { editor }: { editor: DiagramEditor } = $props();

  /** A diagram of up to so many boxes always has all its text. */
  const FEW_BOXES = 50;
  const TILE = 512;

  const cells = new Cells();
  const gestures = $derived(new Gestures(editor));
  const { picture, viewport } = $derived(editor);
  const isEmpty = $derived(described.outline?.classes.length === 0 && described.outline.enumerations.length === 0);

  let frame: HTMLElement;
  let canvas: Canvas;
  let presented: string | undefined;

  // In whole tiles, and as text, so that most steps of a pan change nothing.
  const detail = $derived.by(() => {
    if (picture.drawing.rects.size <= FEW_BOXES) return '"everywhere"';
    if (viewport.scale < LEGIBLE_SCALE) return '"nowhere"';
    const { x, y, width, height } = viewport.visible;
    const [left, top] = [x, y].map((edge) => roundUp(edge, TILE) - 2 * TILE);
    return JSON.stringify({
      x: left,
      y: top,
      width: roundUp(width, TILE) + 3 * TILE,
      height: roundUp(height, TILE) + 3 * TILE,
    });
  });

  $effect(() => {
    const { drawing } = picture;
    editor.surface = canvas;
    // The first cells have no text, as it is the fit that decides how much of it is needed.
    if (presented !== views.shown.name && drawing.rects.size > 0) {
      const isFirst = presented === undefined;
      presented = views.shown.name;
      cells.show(drawing, drawing.rects.size <= FEW_BOXES ? 'everywhere' : 'nowhere');
      if (viewport.isFitted || !isFirst) untrack(() => editor.present());
    }
    cells.show(drawing, JSON.parse(detail) as Detail);
  });

  // Classes that join a view are seen at once, unless the user has chosen where to look.
  const boxCount = $derived(picture.drawing.rects.size);
  $effect(() => {
    if (boxCount > 0) untrack(() => views.shown.members && viewport.isFitted && editor.present());
  });

  /** Gives a function that takes the marks off again. */
  function mark(className: string, keys: readonly string[]): () => void {
    const wanted = new Set(keys);
    const parts = wanted.size > 0 ? [...frame.querySelectorAll<SVGElement>('[data-key]')] : [];
    const marked = parts.filter(({ dataset }) => wanted.has(dataset.key ?? ''));
    for (const element of marked) element.classList.add(className);
    return () => marked.forEach((element) => element.classList.remove(className));
  }

  // These two come after the effect above, which may have drawn a marked cell anew.
  $effect(() => {
    void [picture.drawing, detail];
    return mark('d-selected', [...selection.keys, ...selection.refs.map((ref) => keyOf(holderOf(ref)))]);
  });

  // In a dense diagram, the eye cannot otherwise follow the lines of a class.
  $effect(() => {
    void detail;
    const { selectedNodes: ids } = editor;
    const meetsOne = ({ source, target }: SceneEdge) =>
      ids.size === 1 && (ids.has(source.node) || ids.has(target.node));
    return mark(
      'd-related',
      picture.drawing.scene.edges.filter(meetsOne).map(({ ref }) => keyOf(ref)),
    );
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
  data-routing={picture.drawing.isComplete ? undefined : ''}
  oncontextmenu={openMenu}
  onpointermove={(event) => editor.tool && (editor.pointer = canvas.pointOf(event))}
  onpointerleave={() => (editor.pointer = undefined)}
>
  <Canvas
    bind:this={canvas}
    graph={cells.graph}
    {viewport}
    label="Class diagram"
    exportName={views.pictureName}
    grid={GRID}
    dragPans={false}
    options={{ interactive: false }}
    onpaper={(paper) => gestures.listenTo(paper)}
    onexport={() => cells.show(picture.drawing, 'everywhere')}
    onkeydown={(event) => handleKey(editor, event)}
  >
    {#snippet tools()}
      <IconButton
        icon={List}
        label="Show attributes"
        pressed={!views.shown.hideAttributes}
        onclick={() => toggleRows('hideAttributes')}
      />
      <IconButton
        icon={Parentheses}
        label="Show operations"
        pressed={!views.shown.hideOperations}
        onclick={() => toggleRows('hideOperations')}
      />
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
    {:else if described.outline && views.members.length === 0 && !editor.tool}
      <div class="empty">
        <EmptyState icon={Shapes} title="An empty view" hint="None of the model's classes is in this view.">
          <Button variant="primary" onclick={chooseMembers}>Choose classes</Button>
        </EmptyState>
      </div>
    {/if}
    <Overlay {editor} {gestures} />
    <OverviewMap {viewport} rects={picture.drawing.rects} marked={editor.selectedNodes} />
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
