<!-- @component Draws a picture of a state graph, with a trace marked on it. -->
<script lang="ts">
  import type { dia } from '@joint/core';
  import { untrack } from 'svelte';
  import {
    type GraphPicture,
    mostStatesShownWhole,
    type PictureNode,
  } from '../../../engine/tools/graph-view/picture.ts';
  import Canvas from '../../diagrams/canvas/Canvas.svelte';
  import { boundsOf, inflate } from '../../diagrams/canvas/geometry.ts';
  import { newGraph } from '../../diagrams/canvas/graph.ts';
  import { Viewport } from '../../diagrams/canvas/viewport.svelte.ts';
  import { showError } from '../../ui/notices.svelte.ts';
  import { edgeCell, nodeCell } from './cells.ts';
  import { arrange, type Figures, type NodeFigure, tagOf } from './figures.ts';
  import { nodeAfterKey } from './keys.ts';
  import './state-graph.css';
  import { traceMarks } from './trace-marks.ts';

  interface Props {
    picture: GraphPicture;
    loopStart?: number;
    /** How many steps of the marked trace have been taken. */
    position: number;
    onselect: (node: PictureNode) => void;
    onopen: (node: PictureNode) => void;
  }

  let { picture, loopStart, position, onselect, onopen }: Props = $props();

  const leastReadableScale = 0.45;
  /** Enough to see the steps into and out of a state. */
  const revealedMargin = 100;

  const graph = newGraph();
  const viewport = new Viewport();
  let canvas: Canvas;
  let paper: dia.Paper;
  let figures = $state.raw<Figures>({ nodes: [], edges: [] });

  // Compared as text, so that marking another trace moves nothing.
  const drawn = $derived(JSON.stringify({ nodes: picture.nodes, edges: picture.edges }));
  const marks = $derived(traceMarks(picture.path, loopStart));
  const figureOf = (id: unknown) => figures.nodes.find(({ node }) => node.id === id);
  const current = $derived(figureOf(picture.path[Math.min(position, picture.path.length - 1)]));

  /** Not in the middle where that would leave the view empty below the drawing, and cut it off above. */
  function showAround({ box }: NodeFigure): void {
    canvas.reveal(inflate(box, revealedMargin));
    const all = boundsOf(figures.nodes.map((figure) => figure.box)) ?? box;
    const { y, height } = viewport.toPixels(inflate(all, revealedMargin + 1));
    viewport.pan(0, Math.max(0, Math.min(-y, viewport.height - y - height)));
  }

  function draw(arranged: Figures): void {
    const isSameGraph = arranged.nodes.at(0)?.node.id === figures.nodes.at(0)?.node.id;
    graph.resetCells([...arranged.edges.map(edgeCell), ...arranged.nodes.map(nodeCell)]);
    figures = arranged;
    if (viewport.isFitted || !isSameGraph) canvas.fit();
    if (!current || viewport.scale >= leastReadableScale) return;
    // A part of a graph has no shape worth seeing from afar, and in a small one it is the trace that matters.
    if (picture.extent === 'neighbourhood') showAround(current);
    else if (viewport.isFitted && picture.path.length > 1 && picture.covered <= mostStatesShownWhole)
      viewport.fit(boundsOf(picture.path.flatMap((id) => figureOf(id)?.box ?? [])) ?? current.box);
  }

  $effect(() => {
    void drawn;
    let isWanted = true;
    arrange(untrack(() => picture)).then((arranged) => isWanted && draw(arranged), showError);
    return () => (isWanted = false);
  });

  $effect(() => {
    const ids = [...figures.nodes.map(({ node }) => node.id), ...figures.edges.map(({ id }) => id)];
    for (const id of ids) {
      const { classList } = paper.findViewByModel(id).el;
      classList.toggle('sg-trace', marks.trace.has(id));
      classList.toggle('sg-loop', marks.loop.has(id));
      classList.toggle('sg-current', id === current?.node.id);
    }
  });

  $effect(() => {
    if (current && !viewport.isFitted) canvas.reveal(inflate(current.box, revealedMargin));
  });

  /** Who picks a state from afar wants to read it. */
  function choose({ node, box }: NodeFigure): void {
    if (viewport.scale < leastReadableScale) canvas.reveal(inflate(box, revealedMargin));
    onselect(node);
  }

  function onpaper(made: dia.Paper): void {
    paper = made;
    paper.on('element:pointerclick', (view, event) => {
      const figure = figureOf(view.model.id);
      if (!figure) return;
      choose(figure);
      if ((event.target as Element).closest('.sg-more')) onopen(figure.node);
    });
  }

  function onkeydown(event: KeyboardEvent): void {
    const from = current ?? figures.nodes.at(0);
    if (!from || event.shiftKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Enter' && from.node.hidden > 0) onopen(from.node);
    if (!event.key.startsWith('Arrow')) return;
    event.preventDefault();
    const next = nodeAfterKey(event.key, from, figures.nodes);
    if (next) choose(next);
  }

  const spoken = (node: PictureNode): string =>
    [node.title, tagOf(node), ...node.lines, node.hidden > 0 && `${node.hidden} more states follow`]
      .filter(Boolean)
      .join('. ');
</script>

<Canvas
  bind:this={canvas}
  {graph}
  {viewport}
  label="State graph. The arrow keys choose a state, and Enter shows more of those that follow it."
  exportName="state-graph"
  options={{ interactive: false }}
  {onpaper}
  {onkeydown}
>
  <p class="visually-hidden" aria-live="polite">{current && spoken(current.node)}</p>
</Canvas>
