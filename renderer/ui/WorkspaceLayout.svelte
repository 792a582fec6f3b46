<!-- @component The centre, with resizable panes around it. The bottom pane lies between the other two. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { innerWidth } from 'svelte/reactivity/window';
  import { paneShown, type PaneSide } from './panes.ts';
  import Split from './Split.svelte';

  interface Props extends Partial<Record<PaneSide, Snippet>> {
    /** The workspace's id. */
    id: string;
    sizes?: Partial<Record<PaneSide, number>>;
    children: Snippet;
  }

  let { id, sizes, children, ...panes }: Props = $props();

  const usualSizes = { left: 240, right: 320, bottom: 180 };
  /** The sizes suit a laptop. On a large screen the side panes take a share of the extra room, and on a small one they give way. */
  const width = $derived(innerWidth.current ?? 1440);
  const widening = $derived(width < 1280 ? Math.max(width / 1280, 0.85) : Math.min(Math.max(width / 1440, 1), 1.4));

  const split = (side: PaneSide) => ({
    id: `${id}.${side}`,
    side,
    size: Math.round((sizes?.[side] ?? usualSizes[side]) * (side === 'bottom' ? 1 : widening)),
    pane: paneShown(id, side).value ? panes[side] : undefined,
  });
</script>

<Split {...split('left')}>
  <Split {...split('right')}>
    <Split {...split('bottom')}>{@render children()}</Split>
  </Split>
</Split>
