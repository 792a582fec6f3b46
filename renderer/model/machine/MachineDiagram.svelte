<!-- @component A protocol state machine. It is laid out anew whenever its text changes, and edited there. -->
<script lang="ts">
  import type { MachineOutline } from '../../../engine/tools/edit/outline.ts';
  import Canvas from '../../diagrams/canvas/Canvas.svelte';
  import { newGraph } from '../../diagrams/canvas/graph.ts';
  import { layoutGraph } from '../../diagrams/canvas/layout.ts';
  import { textWidth } from '../../diagrams/canvas/measure.ts';
  import { Viewport } from '../../diagrams/canvas/viewport.svelte.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { described } from '../../state/outline.svelte.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import { showError } from '../../ui/notices.svelte.ts';
  import Notice from '../diagram/Notice.svelte';
  import { machineCells } from './cells.ts';
  import { layoutRequest, machineFigure } from './figure.ts';

  let { title, machine }: { title: string; machine: MachineOutline } = $props();

  const graph = newGraph();
  const viewport = new Viewport();
  let canvas: Canvas;

  const canReveal = $derived(machine.span.file === doc.model.path && !described.isStale);

  $effect(() => {
    const figure = machineFigure(machine, textWidth);
    let isCurrent = true;
    layoutGraph(layoutRequest(figure)).then((layout) => {
      if (!isCurrent) return;
      graph.resetCells(machineCells(figure, layout));
      if (viewport.isFitted) canvas.fit();
    }, showError);
    return () => (isCurrent = false);
  });

  function reveal({ target }: MouseEvent): void {
    const { start, end } = (target as Element).closest<SVGElement>('[data-start]')?.dataset ?? {};
    if (start && canReveal) workbench.reveal({ start: Number(start), end: Number(end) });
  }
</script>

<div role="presentation" class:canReveal ondblclick={reveal}>
  <Canvas
    bind:this={canvas}
    {graph}
    {viewport}
    label="State machine {title}"
    exportName={machine.name}
    options={{ interactive: false }}
  >
    {#if canReveal}<p>Double-click a state or a transition to edit it in the text.</p>{/if}
    <Notice />
  </Canvas>
</div>

<style>
  div {
    display: contents;
  }

  p {
    position: absolute;
    inset: var(--space-2) var(--space-3) auto;
    color: var(--text-muted);
    font-size: var(--text-sm);
    pointer-events: none;
  }

  .canReveal :global([data-start]) {
    cursor: pointer;
  }
</style>
