<!-- @component The state at a player's moment, with what has just changed marked. It fills its parent. -->
<script lang="ts">
  import Diff from '@lucide/svelte/icons/diff';
  import Network from '@lucide/svelte/icons/network';
  import Tags from '@lucide/svelte/icons/tags';
  import { untrack, type Snippet } from 'svelte';
  import { openCalls } from '../../../engine/tools/view/moments.ts';
  import { doc } from '../../state/document.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { preference } from '../../ui/preferences.svelte.ts';
  import Canvas from '../canvas/Canvas.svelte';
  import OverviewMap from '../canvas/OverviewMap.svelte';
  import { Viewport } from '../canvas/viewport.svelte.ts';
  import NoTrace from '../playback/NoTrace.svelte';
  import type { TracePlayer } from '../playback/player.svelte.ts';
  import { Arrangement, layoutNameOf } from './arrangement.svelte.ts';
  import { Board, type DiagramEditor } from './board.svelte.ts';
  import { extentOf, extentWithin } from './extent.ts';
  import { Narrowing } from './narrowing.svelte.ts';
  import NeighbourBadges from './NeighbourBadges.svelte';
  import ObjectFinder from './ObjectFinder.svelte';
  import './object-diagram.css';
  import { roomFor } from './places.ts';
  import { sceneOf } from './scene.ts';
  import StateInWords from './StateInWords.svelte';

  interface Props {
    player: TracePlayer;
    /** The snapshot whose saved places to use; unless given, one that is the trace's start. */
    snapshot?: string;
    /** Without it, the state can only be looked at. */
    editor?: DiagramEditor;
    /** Lies over the diagram. */
    overlay?: Snippet<[Board]>;
    /** Shown in a state without objects. */
    empty?: Snippet;
  }

  let { player, snapshot, editor, overlay, empty }: Props = $props();

  const leastLegibleScale = 0.4;

  const showsRoles = preference('objects.roles', false);
  const mostWithoutFinding = 20;
  let hidesUnchanged = $state(false);
  let canvas: Canvas;
  const viewport = new Viewport();

  const compared = $derived(player.baseline && player.state);
  const extent = $derived.by(() => {
    const { shown, baseline } = player;
    return (
      shown &&
      extentOf(shown, { comparison: baseline && compared && [baseline, compared], showsRoles: showsRoles.value })
    );
  });
  const snapshotName = $derived(snapshot ?? doc.snapshots.find(({ script }) => script === player.trace?.start)?.name);
  const canHide = $derived(player.moment.step > 0 || player.baseline !== undefined);
  const hasChanges = $derived(player.shown?.steps[player.moment.step - 1]?.events.some(({ delta }) => delta));
  const canFind = $derived((extent?.sizes.size ?? 0) > mostWithoutFinding);
  const narrowing = new Narrowing(() => ({ player, canFind, hidesUnchanged: hidesUnchanged && canHide }));
  const { visible, part } = $derived(narrowing);
  const drawnExtent = $derived(extent && part !== undefined && visible ? extentWithin(extent, visible) : extent);
  const arrangement = new Arrangement(() => ({
    extent: drawnExtent,
    epoch: player.epoch,
    part,
    viewport,
    layoutName: snapshotName === undefined || part !== undefined ? undefined : layoutNameOf(snapshotName),
  }));

  const figures = $derived.by(() => {
    const { shown, moment, flagged } = player;
    if (!shown || !visible || !arrangement.current) return [];
    const calls = moment.event === undefined ? [] : openCalls(shown, moment);
    const running = new Map(calls.map(({ object, label }) => [object, label]));
    const { extent, places } = arrangement.current;
    return sceneOf(visible, extent, places, { showsRoles: showsRoles.value, flagged: new Set(flagged), running });
  });

  const board = new Board(arrangement, viewport, () => ({ figures, editor, canvas }));
  /** In a large state the few objects that changed would be too small to read, so the view goes to them. */
  const followsChanges = $derived(hidesUnchanged && canHide && canFind);
  const boxes = $derived(new Map(figures.flatMap((figure) => ('box' in figure ? [[figure.id, figure.box]] : []))));
  const room = $derived(
    arrangement.current && !followsChanges
      ? roomFor(arrangement.current.extent, arrangement.current.places)
      : undefined,
  );
  const roomKey = $derived(JSON.stringify(followsChanges ? visible?.objects.map(({ name }) => name) : room));
  const layoutKey = $derived(
    `${arrangement.current?.epoch} ${arrangement.current?.round} ${arrangement.current?.part}`,
  );

  $effect(() => {
    // While another trace or another part is being laid out, the old picture stays.
    const { current } = arrangement;
    if ((current?.epoch === player.epoch && current?.part === part) || !player.shown) board.cells.show(figures, room);
    board.cells.select(board.selected?.subject);
  });
  $effect(() => void (layoutKey && canvas.fit()));
  $effect(() => void (roomKey && viewport.isFitted && canvas.fit()));
  $effect(() => {
    const [first] = player.flagged;
    // A small diagram that is seen whole stays so: the failure is read from the objects around it.
    untrack(() => (viewport.isFitted && viewport.scale >= leastLegibleScale) || board.reveal(first));
  });

  export const getBoard = (): Board => board;
</script>

<div
  class="diagram"
  role="group"
  aria-busy={arrangement.isBusy}
  onpointerdown={(event) => board.press(event)}
  ondblclick={(event) => board.doubleClick(event)}
  oncontextmenu={(event) => board.contextMenu(event)}
>
  <Canvas
    bind:this={canvas}
    graph={board.cells.graph}
    {viewport}
    label="Object diagram"
    exportName="object-diagram"
    options={{ interactive: false }}
    onkeydown={(event) => board.key(event)}
  >
    {#snippet tools()}
      <IconButton
        icon={Diff}
        label="Show only what changed"
        pressed={hidesUnchanged}
        onclick={() => (hidesUnchanged = !hidesUnchanged)}
      />
      <IconButton
        icon={Tags}
        label="Show role names"
        pressed={showsRoles.value}
        onclick={() => (showsRoles.value = !showsRoles.value)}
      />
      <IconButton icon={Network} label="Arrange objects" onclick={() => arrangement.arrangeAnew()} />
    {/snippet}
    {#if !visible}
      <div class="middle"><NoTrace {player} /></div>
    {:else if visible.objects.length === 0}
      <div class="middle">
        {#if narrowing.isSeeking}<EmptyState
            title="No object matches"
            hint="Type part of an object's name or class, or select with OCL."
          />
        {:else if hidesUnchanged && canHide}
          <EmptyState title="Nothing has changed" hint="Only changes are shown. Switch that off to see all objects." />
        {:else if empty}
          {@render empty()}
        {:else}
          <EmptyState title="This state has no objects" />
        {/if}
      </div>
    {/if}
    {#if part !== undefined}<NeighbourBadges {narrowing} {boxes} {viewport} />{/if}
    <OverviewMap {viewport} rects={boxes} marked={new Set([...player.flagged, board.selectedId ?? ''])} />
    <div class="corner">
      {#if canFind}<ObjectFinder {player} {narrowing} />{/if}
      {#if player.failure && player.failure.kind !== 'pre'}
        <p>
          The step failed{hasChanges ? ': this is the state that was rejected.' : ', and changed nothing.'}
        </p>
      {/if}
    </div>
    {@render overlay?.(board)}
  </Canvas>
  {#if visible}<StateInWords state={visible} selected={board.selected?.label} />{/if}
</div>

<style>
  .diagram {
    position: relative;
    flex: 1;
    height: 100%;
    min-height: 0;
  }
  .middle {
    position: absolute;
    inset: 0;
    display: flex;
    pointer-events: none;
  }
  .middle :global(button) {
    pointer-events: auto;
  }
  .corner {
    position: absolute;
    top: var(--space-2);
    left: var(--space-2);
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: var(--space-2);
    max-width: calc(100% - var(--space-4));
  }
  p {
    padding: 2px var(--space-2);
    border-radius: var(--radius);
    background: var(--fails-soft);
    color: var(--fails);
    font-size: var(--text-sm);
  }
</style>
