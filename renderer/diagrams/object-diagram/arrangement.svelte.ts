// Where the boxes are: as the user left them, or else as laid out for the whole trace.
import { untrack } from 'svelte';
import { doc } from '../../state/document.svelte.ts';
import { findNamed, withNamed, withoutNamed } from '../../state/named.ts';
import { showError } from '../../ui/notices.svelte.ts';
import type { Point, Size } from '../canvas/geometry.ts';
import { arrange } from './arrange.ts';
import type { Extent } from './extent.ts';
import { crowding, dataOf, placeNewcomers, placesFrom, spread, withRoomForLabels, type Places } from './places.ts';
import { gridLayout } from './simple-layouts.ts';

/** The name of the document's layout that holds the places of a snapshot's objects. */
export const layoutNameOf = (snapshot: string): string => `objects:${snapshot}`;

interface Inputs {
  readonly extent: Extent | undefined;
  /** When it changes, the layout starts afresh. */
  readonly epoch: number | undefined;
  /** Names the part of the state that the extent is that of. Each part has a layout of its own. */
  readonly part: string | undefined;
  /** Without it, places that the user chooses last only as long as the trace is open. */
  readonly layoutName: string | undefined;
  /** Its size when a layout is made decides that layout's shape. */
  readonly viewport: Size;
}

interface Layout {
  readonly extent: Extent;
  readonly places: Places;
}

/** In milliseconds. */
const patience = 500;
/** More newcomers than this, at once, are worth a new layout. */
const mostFittedIn = 4;
/** The user's own places are given up only for a crowd. */
const mostAddedToChosen = 60;
/** Beyond this many boxes, looking for those that have grown too close would hold up each step. */
const mostWatched = 300;
const leastGap = { width: 100, height: 56 };

const newcomersOf = ({ sizes }: Extent, places: Places): number =>
  [...sizes.keys()].filter((id) => !places.has(id)).length;

/** Without the margins. A canvas that is hidden has no size yet, and gets that of a small window. */
const paneIn = ({ width, height }: Size): Size =>
  width > 0 && height > 0 ? { width: 0.85 * width, height: 0.85 * height } : { width: 660, height: 400 };

/** The old layout with the newcomers fitted in, unless that would be a poor one. */
function grown(extent: Extent, { extent: oldExtent, places: all }: Layout): Places | undefined {
  const old = new Map([...all].filter(([id]) => extent.sizes.has(id)));
  if (newcomersOf(extent, old) > mostFittedIn) return undefined;
  if (old.size > mostWatched) return placeNewcomers(extent, old);
  const factor = crowding(extent, old, leastGap) / crowding(oldExtent, old, leastGap);
  if (factor >= 2) return undefined;
  return withRoomForLabels(extent, placeNewcomers(extent, spread(old, Math.max(1, factor))));
}

/** Make one while a component is being set up. */
export class Arrangement {
  /** The extent comes with its places, so that a view never sees one without the other. */
  current = $state.raw<Layout & { epoch: number | undefined; part: string | undefined; round: number }>();

  /** Whether a layout is being computed. */
  isBusy = $state(false);

  readonly #inputs: () => Inputs;
  #unsaved = $state.raw<{ epoch: number | undefined; part: string | undefined; places: Places }>();
  /** Counts the user's requests for a new layout. */
  #round = $state(0);
  #automatic: (Layout & { key: string }) | undefined;

  constructor(inputs: () => Inputs) {
    this.#inputs = inputs;
    const savedData = $derived(findNamed(doc.layouts, inputs().layoutName)?.data);
    $effect(() => {
      const { extent, epoch, part } = inputs();
      const round = this.#round;
      const unsaved = this.#unsaved?.epoch === epoch && this.#unsaved?.part === part ? this.#unsaved : undefined;
      const kept = placesFrom(savedData) ?? unsaved?.places;
      const key = `${epoch} ${round} ${part}`;
      if (!extent) return void (this.current = undefined);
      const chosen = kept && newcomersOf(extent, kept) <= mostAddedToChosen ? kept : undefined;
      const settle = (places: Places): void => {
        if (!chosen) this.#automatic = { key, extent, places };
        this.current = { extent, places, epoch, part, round };
        this.isBusy = false;
      };
      const ready = untrack(() => this.#withoutLayout(extent, chosen, key));
      if (ready) return settle(ready);
      const pane = untrack(() => paneIn(inputs().viewport));
      const wanted = new AbortController();
      this.isBusy = true;
      // A layout that takes its time must not leave an old state on show.
      const meanwhile = setTimeout(
        () => (this.current = { extent, places: gridLayout(extent, pane), epoch, part, round }),
        patience,
      );
      arrange(extent, pane, wanted.signal)
        .then((places) => wanted.signal.aborted || settle(places), showError)
        .finally(() => clearTimeout(meanwhile));
      return () => {
        wanted.abort();
        clearTimeout(meanwhile);
      };
    });
  }

  /** Shows a box elsewhere, as while it is dragged. */
  preview(id: string, centre: Point): void {
    if (this.current) this.current = { ...this.current, places: new Map(this.current.places).set(id, centre) };
  }

  /** Keeps all boxes where they are. Without a label for the undo history, it is part of the last edit. */
  keep(label?: string): void {
    const { layoutName: name, epoch, part } = this.#inputs();
    const places = this.current?.places;
    if (!places) return;
    if (name === undefined) return void (this.#unsaved = { epoch, part, places });
    const change = { layouts: withNamed(doc.layouts, { name, data: dataOf(places) }) };
    if (label) doc.edit(label, change, { merge: label });
    else doc.amend(change);
  }

  arrangeAnew(): void {
    const { layoutName: name } = this.#inputs();
    if (name !== undefined && findNamed(doc.layouts, name)) {
      doc.edit('Arrange objects', { layouts: withoutNamed(doc.layouts, name) });
    }
    this.#unsaved = undefined;
    this.#round++;
  }

  #withoutLayout(extent: Extent, chosen: Places | undefined, key: string): Places | undefined {
    if (chosen) {
      const { epoch, part } = this.#inputs();
      const shown = this.current?.epoch === epoch && this.current?.part === part ? this.current?.places : undefined;
      return placeNewcomers(extent, new Map([...(shown ?? []), ...chosen]));
    }
    if (this.#automatic?.key === key) return grown(extent, this.#automatic);
    return undefined;
  }
}
