<!-- @component A sequence diagram that scrolls under its lifelines' heads. Only the band in view is drawn. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { describeEvent, eventIndexAt } from '../../../engine/tools/view/moments.ts';
  import { sequenceMetrics, type SequenceLayout, type Span } from '../../../engine/tools/view/sequence-layout.ts';
  import { bodyShapes, headShapes, sequenceFont, type Palette } from '../../../engine/tools/view/sequence-shapes.ts';
  import { sequencePicture } from '../../../engine/tools/view/sequence-svg.ts';
  import type { ShownTrace } from '../../../engine/tools/view/shown.ts';
  import CanvasToolbar from '../canvas/CanvasToolbar.svelte';
  import { clamp } from '../canvas/geometry.ts';
  import { Viewport, ZOOM_STEP } from '../canvas/viewport.svelte.ts';
  import type { TracePlayer } from '../playback/player.svelte.ts';
  import { drawing, elementOf } from './svg-element.ts';

  let { player, shown, layout }: { player: TracePlayer; shown: ShownTrace; layout: SequenceLayout } = $props();

  const palette: Palette = {
    paper: 'var(--bg-canvas)',
    text: 'var(--text)',
    muted: 'var(--text-muted)',
    line: 'var(--line)',
    rule: 'var(--border)',
    head: 'var(--accent-soft)',
    fails: 'var(--fails)',
    failsFill: 'var(--fails-soft)',
    accent: 'var(--accent-text)',
  };
  const headRoom = sequenceMetrics.headHeight + 14;
  const footRoom = 32;
  const bandUnit = 400;
  const keyActions = new Map([
    ['ArrowDown', () => player.move('forward', 'event')],
    ['ArrowUp', () => player.move('backward', 'event')],
    ['PageDown', () => player.move('forward', 'step')],
    ['PageUp', () => player.move('backward', 'step')],
    ['Home', () => player.goTo({ step: 0 })],
    ['End', () => player.goTo({ step: player.length })],
    ['+', () => zoomBy(ZOOM_STEP)],
    ['=', () => zoomBy(ZOOM_STEP)],
    ['-', () => zoomBy(1 / ZOOM_STEP)],
    ['0', fit],
    ['1', () => viewport.zoomTo(1)],
  ]);

  // Only its scale is used: this diagram scrolls like a page.
  const viewport = new Viewport();
  let sheet: HTMLElement;

  let width = $state(0);
  let height = $state(0);
  let scrollTop = $state(0);

  const { scale } = $derived(viewport);
  const bandTop = $derived(Math.max(0, Math.floor(scrollTop / scale / bandUnit) - 1) * bandUnit);
  const band: Span = $derived({
    top: bandTop,
    bottom: Math.min(layout.height, bandTop + height / scale + 3 * bandUnit),
  });
  const selectedStep = $derived(layout.steps[player.moment.step - 1]);
  const selectedRow = $derived.by(() => {
    const [{ step }, event] = [player.moment, eventIndexAt(shown, player.moment)];
    return layout.rows.find(({ message: { moment } }) => moment.step === step && moment.event === event);
  });

  const toHoldWidth = $derived((width - 16) / layout.width);
  const toHoldHeight = $derived((height - 1) / (headRoom + layout.height + footRoom));
  /** A long trace is not shrunk for its length: it scrolls. */
  const fitting = $derived(Math.min(toHoldWidth, toHoldHeight < 0.68 ? 0.9 : toHoldHeight, 1.15));

  const zoomBy = (factor: number): void => viewport.zoomTo(scale * factor);

  function fit(): void {
    viewport.scale = Math.max(fitting, 0.2);
    viewport.isFitted = true;
  }

  viewport.isFitted = true;
  $effect(() => {
    // Until the user zooms it follows the pane, as long as it stays readable.
    const readable = Math.max(fitting, 0.65);
    if (viewport.isFitted && width > 0) viewport.scale = readable;
  });

  $effect(() => {
    const { top, bottom } = selectedRow ?? { top: 0, bottom: 0 };
    if (height === 0) return;
    const [lowest, highest] = [(bottom + headRoom + 56) * scale - height, (top - 40) * scale];
    const ends = selectedRow ? [selectedRow.x1, selectedRow.x2] : [0];
    // Of a message that is wider than the pane, the left part is shown, where its label is.
    const [leftmost, rightmost] = [(Math.max(...ends) + 160) * scale - width, (Math.min(...ends) - 120) * scale];
    // The page may not have its new size yet.
    void tick().then(() =>
      sheet?.scrollTo({
        top: clamp(sheet.scrollTop, lowest, highest),
        left: clamp(sheet.scrollLeft, leftmost, rightmost),
      }),
    );
  });

  function onwheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomBy(ZOOM_STEP ** -clamp(event.deltaY / 24, -1, 1));
  }

  function choose(event: MouseEvent & { currentTarget: Element }): void {
    const y = (event.clientY - event.currentTarget.getBoundingClientRect().top) / scale;
    const row = layout.rows.find(({ bottom }) => y < bottom);
    if (row) player.goTo(row.message.moment);
  }

  function onkeydown(event: KeyboardEvent): void {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : keyActions.get(event.key);
    if (!action) return;
    event.preventDefault();
    action();
  }

  /** The whole diagram. An export reads its styles from the page, so it is there for a moment. */
  function wholePicture(): SVGSVGElement {
    const picture = elementOf(sequencePicture(layout, palette, player.loopStart));
    const stage = document.createElement('div');
    stage.className = 'visually-hidden';
    stage.style.background = palette.paper;
    stage.append(picture);
    document.body.append(stage);
    setTimeout(() => stage.remove());
    return picture as SVGSVGElement;
  }
</script>

{#snippet highlight(span: Span | undefined, kind: string)}
  {#if span}<rect class={kind} y={span.top} width={layout.width} height={span.bottom - span.top} rx="6" />{/if}
{/snippet}

<div class="diagram">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    bind:this={sheet}
    bind:clientWidth={width}
    bind:clientHeight={height}
    class="sheet"
    role="application"
    aria-roledescription="diagram"
    aria-label="Sequence diagram"
    tabindex="0"
    onscroll={() => (scrollTop = sheet.scrollTop)}
    {onkeydown}
    {onwheel}
  >
    <div class="page" aria-hidden="true" style:width="{layout.width * scale}px">
      <svg class="heads" viewBox="0 {-headRoom} {layout.width} {headRoom}" {...sequenceFont}>
        <g {@attach drawing(headShapes(layout, palette, Math.floor(scrollTop / scale / 16) * 16))} />
      </svg>
      <div class="body" role="presentation" style:height="{(layout.height + footRoom) * scale}px" onclick={choose}>
        <svg
          style:top="{band.top * scale}px"
          viewBox="0 {band.top} {layout.width} {Math.max(band.bottom - band.top, 1)}"
          {...sequenceFont}
        >
          <g {@attach drawing(bodyShapes(layout, palette, { band, loopStart: player.loopStart }))} />
          {@render highlight(selectedStep, 'selected-step')}
          {@render highlight(player.moment.event === undefined ? undefined : selectedRow, 'selected-row')}
        </svg>
      </div>
    </div>
    <p class="visually-hidden" aria-live="polite">
      {player.moment.step === 0 ? 'Start' : `Step ${player.moment.step}: ${describeEvent(shown, player.moment)}`}
    </p>
  </div>

  <CanvasToolbar {viewport} exportName="sequence-diagram" svg={wholePicture} {fit} />
</div>

<style>
  .diagram {
    position: relative;
    flex: 1;
    height: 100%;
    min-height: 0;
    background: var(--bg-canvas);
  }
  .sheet {
    position: absolute;
    inset: 0;
    overflow: auto;
    overflow-anchor: none;
    scrollbar-gutter: stable;
    user-select: none;
  }
  .sheet:focus-visible {
    outline-width: 1px;
    outline-offset: -1px;
  }
  .page {
    margin: 0 auto;
  }
  svg {
    display: block;
    width: 100%;
  }
  .heads {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--bg-canvas);
  }
  .body {
    position: relative;
    cursor: pointer;
  }
  .body svg {
    position: absolute;
  }
  .selected-step,
  .selected-row {
    fill: var(--accent-text);
    fill-opacity: 0.08;
  }
  .selected-row {
    stroke: var(--accent-text);
  }
  p {
    position: fixed;
    top: 0;
  }
</style>
