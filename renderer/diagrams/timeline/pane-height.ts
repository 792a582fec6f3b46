import { innerHeight } from 'svelte/reactivity/window';
import { doc } from '../../state/document.svelte.ts';
import type { TracePlayer } from '../playback/player.svelte.ts';

/** With room for a scroll bar under the steps. */
const withoutRows = 118;
const rowHeight = 22;
const forkHeight = 28;

/** The height that shows a timeline with its rows of values, as far as the window can spare it. Reactive. */
export function timelineHeight(player: TracePlayer): number {
  const mostRows = Math.max(2, Math.floor(((innerHeight.current ?? 0) - 500) / 100));
  const forks = player.branches.paths.length > 1 ? forkHeight : 0;
  return withoutRows + forks + rowHeight * Math.min(player.rows.length + doc.watches.length, mostRows);
}
