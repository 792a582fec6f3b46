<!-- @component The whole of a large diagram in small, while a part of it is out of view. A click or a drag goes there. -->
<script lang="ts">
  import { followDrag } from './drag.ts';
  import { boundsOf, centreOf, contains, inflate, type Rect } from './geometry.ts';
  import type { Viewport } from './viewport.svelte.ts';

  interface Props {
    viewport: Viewport;
    rects: ReadonlyMap<string, Rect>;
    /** The ids of those that stand out. */
    marked?: ReadonlySet<string>;
  }

  let { viewport, rects, marked }: Props = $props();

  const FEW_BOXES = 12;
  const LARGEST = { width: 184, height: 128 };
  /** In a narrower pane, the map would meet the toolbar. */
  const LEAST_PANE_WIDTH = 540;

  const bounds = $derived(rects.size > FEW_BOXES ? boundsOf([...rects.values()]) : undefined);
  const area = $derived(bounds && inflate(bounds, Math.max(bounds.width, bounds.height) * 0.04));
  const scale = $derived(area ? Math.min(LARGEST.width / area.width, LARGEST.height / area.height) : 1);
  const isNeeded = $derived.by(() => {
    if (!bounds || viewport.width < LEAST_PANE_WIDTH) return false;
    const { x, y, width, height } = bounds;
    return ![bounds, { x: x + width, y: y + height }].every((corner) => contains(viewport.visible, corner));
  });

  const outlineOf = (all: readonly Rect[]) =>
    all.map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`).join('');

  function press(event: PointerEvent & { currentTarget: Element }): void {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const goTo = ({ clientX, clientY }: MouseEvent) => {
      if (!area) return;
      const centre = centreOf(viewport.visible);
      const [x, y] = [area.x + (clientX - left) / scale, area.y + (clientY - top) / scale];
      viewport.pan((centre.x - x) * viewport.scale, (centre.y - y) * viewport.scale);
    };
    event.preventDefault();
    goTo(event);
    followDrag(event, { move: goTo });
  }
</script>

{#if area && isNeeded}
  <svg
    role="img"
    aria-label="Overview map"
    width={area.width * scale}
    height={area.height * scale}
    viewBox="{area.x} {area.y} {area.width} {area.height}"
    onpointerdown={press}
  >
    <path d={outlineOf([...rects.values()])} />
    <path class="marked" d={outlineOf([...(marked ?? [])].flatMap((id) => rects.get(id) ?? []))} />
    <rect {...viewport.visible} />
  </svg>
{/if}

<style>
  svg {
    position: absolute;
    bottom: var(--space-2);
    left: var(--space-2);
    box-sizing: content-box;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--bg-raised);
    box-shadow: var(--shadow-sm);
    cursor: pointer;
    touch-action: none;
  }

  path {
    fill: var(--line);
    fill-opacity: 0.4;
  }

  .marked {
    fill: var(--accent-text);
    fill-opacity: 1;
  }

  rect {
    fill: var(--accent-text);
    fill-opacity: 0.1;
    stroke: var(--accent-text);
    vector-effect: non-scaling-stroke;
  }
</style>
