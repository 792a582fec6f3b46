<!-- @component A JointJS paper that fills its parent, with pan, zoom, fit and export. -->
<script lang="ts">
  import { dia, shapes } from '@joint/core';
  import { onMount, untrack, type Snippet } from 'svelte';
  import './canvas.css';
  import CanvasToolbar from './CanvasToolbar.svelte';
  import { followDrag } from './drag.ts';
  import type { Point, Rect } from './geometry.ts';
  import { Viewport, ZOOM_STEP } from './viewport.svelte.ts';

  interface Props {
    graph: dia.Graph;
    /** Its accessible name. */
    label: string;
    /** The name of an exported file, without an extension. */
    exportName: string;
    options?: dia.Paper.Options;
    viewport?: Viewport;
    /** The distance between the dots of the background; none unless given. */
    grid?: number;
    /** Whether dragging the background pans. The other buttons, and Space with the first, always do. */
    dragPans?: boolean;
    /** Called once. What it returns is called when the paper goes. */
    onpaper?: (paper: dia.Paper) => void | (() => void);
    /** Sees the keys first; one whose default it prevents does not pan or zoom. */
    onkeydown?: (event: KeyboardEvent) => void;
    /** Called before an export, for a diagram that leaves out what is not in view. */
    onexport?: () => void;
    /** Buttons for the toolbar. */
    tools?: Snippet;
    /** Lies over the paper, in pixels. */
    children?: Snippet;
  }

  let {
    graph,
    label,
    exportName,
    options,
    viewport = new Viewport(),
    grid,
    dragPans = true,
    onpaper,
    onkeydown,
    onexport,
    tools,
    children,
  }: Props = $props();

  const KEY_PAN = 64;
  const PAN_KEYS = new Map([
    ['ArrowLeft', [KEY_PAN, 0]],
    ['ArrowRight', [-KEY_PAN, 0]],
    ['ArrowUp', [0, KEY_PAN]],
    ['ArrowDown', [0, -KEY_PAN]],
  ]);

  let surface: HTMLElement;
  let paper: dia.Paper;
  let isSpaceDown = $state(false);
  let isPanning = $state(false);
  /** A right drag pans, and must not end in a menu. */
  let heldMenu: { event?: MouseEvent } | undefined;

  /** Shows the whole diagram. If the canvas is hidden, that happens when it is next seen. */
  export function fit(): void {
    untrack(() => {
      viewport.isFitted = true;
      [viewport.width, viewport.height] = [surface.clientWidth, surface.clientHeight];
      if (viewport.width === 0 || viewport.height === 0 || !graph.getFirstCell()) return;
      paper.updateViews();
      viewport.fit(paper.getContentArea());
    });
  }

  export const reveal = (area: Rect): void => untrack(() => viewport.reveal(area));

  export const focus = (): void => surface.focus({ preventScroll: true });

  /** The whole diagram, for an export. */
  export function svg(): SVGSVGElement {
    onexport?.();
    return paper.svg;
  }

  function pixelOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = surface.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** The point of the diagram under the pointer. */
  export const pointOf = (event: { clientX: number; clientY: number }): Point => viewport.toDiagram(pixelOf(event));

  function show(): void {
    const { scale, x, y } = viewport;
    paper.matrix({ a: scale, b: 0, c: 0, d: scale, e: x, f: y });
  }

  function resize(): void {
    if (viewport.isFitted) fit();
    else [viewport.width, viewport.height] = [surface.clientWidth, surface.clientHeight];
  }

  onMount(() => {
    paper = new dia.Paper({
      model: graph,
      width: '100%',
      height: '100%',
      cellViewNamespace: shapes,
      clickThreshold: 3,
      preventContextMenu: false,
      ...options,
    });
    // Svelte puts nothing in the surface, so the paper can have it.
    // eslint-disable-next-line svelte/no-dom-manipulating
    surface.append(paper.el);
    paper.svg.setAttribute('aria-hidden', 'true');
    const cleanUp = onpaper?.(paper);
    const observer = new ResizeObserver(resize);
    observer.observe(surface);
    fit();
    return () => {
      observer.disconnect();
      cleanUp?.();
      paper.remove();
    };
  });

  $effect(show);

  function press(event: PointerEvent): void {
    surface.focus({ preventScroll: true, focusVisible: false });
    const onBlank = !(event.target as Element).closest('.joint-cell, .joint-tool');
    const isPanGesture = event.button !== 0 || isSpaceDown;
    if (!isPanGesture && !(dragPans && onBlank)) return;
    // This keeps the press from the paper, which listens to the mouse event that would follow.
    if (isPanGesture) event.preventDefault();
    if (event.button === 2) heldMenu = {};
    let last: MouseEvent = event;
    followDrag(event, {
      move(next) {
        isPanning = true;
        viewport.pan(next.clientX - last.clientX, next.clientY - last.clientY);
        last = next;
      },
      end: (_, hasMoved) => endPan(hasMoved),
      cancel: () => endPan(true),
    });
  }

  // Some systems ask for the menu when the button goes down, others when it comes up.
  function endPan(hasMoved: boolean): void {
    isPanning = false;
    const request = heldMenu?.event;
    if (hasMoved) return void setTimeout(() => (heldMenu = undefined));
    heldMenu = undefined;
    request?.target?.dispatchEvent(new MouseEvent('contextmenu', request));
  }

  function holdMenu(event: MouseEvent): void {
    event.preventDefault();
    if (!heldMenu) return;
    heldMenu.event = event;
    event.stopPropagation();
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 16;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    // A pinch comes as many small steps, a notch of a wheel as one large one.
    const zoom = ZOOM_STEP ** (-Math.sign(dy) * Math.min(Math.abs(dy) / 24, 1));
    if (event.ctrlKey || event.metaKey) viewport.zoomTo(viewport.scale * zoom, pixelOf(event));
    else if (event.shiftKey && dx === 0) viewport.pan(-dy, 0);
    else viewport.pan(-dx, -dy);
  }

  function key(event: KeyboardEvent): void {
    if (event.target !== surface) return;
    onkeydown?.(event);
    if (event.defaultPrevented || event.altKey) return;
    const pan = PAN_KEYS.get(event.key);
    if (pan) viewport.pan(pan[0], pan[1]);
    else if (event.key === '+' || event.key === '=') viewport.zoomTo(viewport.scale * ZOOM_STEP);
    else if (event.key === '-') viewport.zoomTo(viewport.scale / ZOOM_STEP);
    else if (event.key === '0') fit();
    else if (event.key === '1') viewport.zoomTo(1);
    else if (event.key === ' ') isSpaceDown = true;
    else return;
    event.preventDefault();
  }

  const dots = $derived(grid && viewport.scale >= 0.5 ? grid * viewport.scale : undefined);
</script>

<div class="canvas" onwheel={wheel}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    bind:this={surface}
    class={['surface', { dotted: dots, grabbing: isPanning, grab: isSpaceDown, 'd-far': viewport.scale < 0.5 }]}
    role="application"
    aria-roledescription="diagram"
    aria-label={label}
    tabindex="0"
    style:background-size={dots && `${dots}px ${dots}px`}
    style:background-position={dots && `${viewport.x - dots / 2}px ${viewport.y - dots / 2}px`}
    onpointerdowncapture={press}
    oncontextmenucapture={holdMenu}
    onkeydown={key}
    onkeyup={(event) => event.key === ' ' && (isSpaceDown = false)}
    onblur={() => (isSpaceDown = false)}
  ></div>
  {@render children?.()}
  <CanvasToolbar {viewport} {exportName} {svg} {fit} {tools} />
</div>

<style>
  .canvas {
    position: relative;
    flex: 1;
    height: 100%;
    min-height: 0;
    overflow: clip;
    background: var(--bg-canvas);
  }

  .surface {
    position: absolute;
    inset: 0;
    touch-action: none;
    user-select: none;
  }

  .surface:focus-visible {
    outline-width: 1px;
    outline-offset: -1px;
  }

  .dotted {
    background-image: radial-gradient(circle, var(--border) 1px, transparent 1.25px);
  }

  .grab,
  .grab :global(*) {
    cursor: grab !important;
  }

  .grabbing,
  .grabbing :global(*) {
    cursor: grabbing !important;
  }
</style>
