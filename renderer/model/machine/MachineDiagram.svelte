<!-- @component A protocol state machine, edited with the mouse and the keys. Each edit is one of the text. -->
<script lang="ts">
  import Network from '@lucide/svelte/icons/network';
  import { onMount, untrack } from 'svelte';
  import type { MachineOutline } from '../../../engine/tools/edit/outline.ts';
  import Canvas from '../../diagrams/canvas/Canvas.svelte';
  import { FigureCells } from '../../diagrams/object-diagram/figure-cells.ts';
  import { markParts, partAt } from '../../diagrams/state-machine/figures.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { showMenu } from '../../ui/menu.ts';
  import Notice from '../diagram/Notice.svelte';
  import { selection } from '../editing/selection.svelte.ts';
  import { handleKey, machineActions, showInText } from './actions.ts';
  import { MachineEditor } from './editor.svelte.ts';
  import { press, selectAt } from './gestures.ts';
  import Handles from './Handles.svelte';
  import StateName from './StateName.svelte';

  let { owner, machine }: { owner: string; machine: MachineOutline } = $props();

  export const editor = new MachineEditor(() => ({ owner, machine }));

  const { picture, viewport } = editor;
  const cells = new FigureCells();
  let frame: HTMLElement;
  let canvas: Canvas;

  onMount(() => {
    editor.surface = canvas;
    if (!editor.selected) selection.set([editor.ref]);
  });

  $effect(() => {
    cells.show(picture.drawing.figures, undefined);
    if (viewport.isFitted) untrack(() => canvas.fit());
  });
  $effect(() => {
    void picture.drawing;
    const { selected } = editor;
    const states = selected?.kind === 'state' ? [selected.name] : [];
    return markParts(frame, 'd-selected', states, selected?.kind === 'transition' ? [selected.index] : []);
  });

  const isOnSurface = ({ target }: Event) => target instanceof Element && target.closest('[role="application"]');

  function open(event: MouseEvent): void {
    const { state, transition } = partAt(event.target);
    if (state !== undefined) editor.naming = state;
    else if (transition !== undefined) showInText(editor);
    else void editor.addState(false, canvas.pointOf(event));
  }

  function openMenu(event: MouseEvent): void {
    // The menu key sends the event to the canvas itself, and means the selection.
    const byKey = event.target === document.activeElement;
    if (!byKey) selectAt(editor, event);
    void showMenu(event, machineActions(editor, byKey ? undefined : canvas.pointOf(event)));
  }
</script>

<div
  bind:this={frame}
  role="presentation"
  class:aiming={editor.tool}
  onmousedowncapture={(event) => isOnSurface(event) && event.button === 0 && press(editor, event)}
  ondblclickcapture={(event) => isOnSurface(event) && open(event)}
  oncontextmenu={(event) => isOnSurface(event) && openMenu(event)}
>
  <Canvas
    bind:this={canvas}
    graph={cells.graph}
    {viewport}
    label="State machine {owner}::{machine.name}"
    exportName={machine.name}
    dragPans={!editor.tool}
    options={{ interactive: false }}
    onkeydown={(event) => handleKey(editor, event)}
  >
    {#snippet tools()}
      <IconButton
        icon={Network}
        label="Lay out automatically"
        disabled={!picture.isArranged}
        onclick={() => editor.layOut()}
      />
    {/snippet}
    <Handles {editor} />
    {#key editor.naming}
      {#if editor.naming}<StateName {editor} name={editor.naming} />{/if}
    {/key}
    <Notice hint={editor.tool?.hint} />
  </Canvas>
</div>

<style>
  div {
    display: contents;
  }

  div :global(.m-state) {
    cursor: move;
  }

  div :global(.m-arrow) {
    cursor: pointer;
  }

  .aiming :global([role='application'] *) {
    cursor: crosshair;
  }
</style>
