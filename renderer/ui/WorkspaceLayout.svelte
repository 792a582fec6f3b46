<!-- @component The centre, with resizable panes around it. The bottom pane lies between the other two. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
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

  const split = (side: PaneSide) => ({
    id: `${id}.${side}`,
    side,
    size: sizes?.[side] ?? usualSizes[side],
    pane: paneShown(id, side).value ? panes[side] : undefined,
  });
</script>

<Split {...split('left')}>
  <Split {...split('right')}>
    <Split {...split('bottom')}>{@render children()}</Split>
  </Split>
</Split>
