// From the state at a player's moment, and what the user has asked for, to the objects that are drawn.
import { untrack } from 'svelte';
import { onlyChanges, type MarkedState } from '../../../engine/tools/view/marks.ts';
import { query } from '../../state/query.svelte.ts';
import type { TracePlayer } from '../playback/player.svelte.ts';
import { focusOf, statesHost } from './focus.svelte.ts';
import { around, firstSight, isLarge, mostDrawn, neighboursOf, withOnly, type Neighbours } from './narrow.ts';

interface Inputs {
  readonly player: TracePlayer;
  /** Whether the field that narrows is offered. */
  readonly canFind: boolean;
  readonly hidesUnchanged: boolean;
}

/** Each opening adds no more, so that a hub does not flood the picture. */
const mostOpenedAtOnce = 24;

/** Make one while a component is being set up. */
export class Narrowing {
  readonly #inputs: () => Inputs;
  readonly #selection;

  constructor(inputs: () => Inputs) {
    this.#inputs = inputs;
    void this.focus;
    this.#selection = query(
      async (params: Parameters<typeof statesHost.select>[0]) => ({
        ...(await statesHost.select(params)),
        text: params.expression,
      }),
      () => {
        const place = this.focus.request.by === 'ocl' && this.#text ? inputs().player.placeAt() : undefined;
        return place && { ...place, expression: this.#text };
      },
    );
    // That one state could be drawn whole says nothing of the next.
    const epoch = $derived(inputs().player.epoch);
    $effect(() => {
      void epoch;
      untrack(() => this.focus.request.by === 'all' && this.focus.ask('name'));
    });
    // An object that is added to a large snapshot has no mark, and must be seen all the same.
    let known: { epoch?: number; names: ReadonlySet<string> } = { names: new Set() };
    $effect(() => {
      const names = new Set(inputs().player.shown?.start.objects.map(({ name }) => name));
      const added = known.epoch === epoch ? [...names].filter((name) => !known.names.has(name)) : [];
      known = { epoch, names };
      if (added.length === 1) untrack(() => (this.focus.opened = [...this.focus.opened, ...added]));
    });
  }

  get focus() {
    return focusOf(this.#inputs().player);
  }

  readonly #whole = $derived.by(() => this.#inputs().player.marked);
  readonly #text = $derived.by(() => (this.#inputs().canFind ? this.focus.request.text.trim() : ''));
  readonly #neighbours: Neighbours = $derived(this.#whole ? neighboursOf(this.#whole) : new Map());

  /** The objects that the user seeks, with a name for that request. */
  readonly #sought = $derived.by(() => {
    const [whole, text, selected] = [this.#whole, this.#text, this.#selection.value];
    if (!whole || !text) return undefined;
    if (this.focus.request.by === 'name') return { key: `name ${text}`, names: around(whole, this.#neighbours, text) };
    return selected && 'names' in selected ? { key: `ocl ${selected.text}`, names: selected.names } : undefined;
  });

  readonly isSeeking = $derived(this.#sought !== undefined);
  readonly error = $derived.by(() => {
    const { value, error } = this.#selection;
    return value && 'error' in value ? value.error : error?.message;
  });
  readonly total = $derived(this.#whole?.objects.length ?? 0);

  /** A name for the part that is drawn. Absent where that is the whole state. */
  readonly part = $derived.by(() => {
    if (this.#sought || !this.#whole || !isLarge(this.#whole)) return this.#sought?.key;
    if (this.focus.request.by !== 'all') return 'first';
    return this.total > mostDrawn.objects ? 'most' : undefined;
  });

  readonly visible: MarkedState | undefined = $derived.by(() => {
    const { player, hidesUnchanged } = this.#inputs();
    const state = this.#whole && hidesUnchanged ? onlyChanges(this.#whole) : this.#whole;
    if (!state || (this.part === undefined && !isLarge(state))) return state;
    const first = this.#sought?.names ?? firstSight(state, this.#neighbours, player.flagged);
    const rest = this.focus.request.by === 'all' ? state.objects.map(({ name }) => name) : [];
    return withOnly(state, [...this.focus.opened, ...first, ...rest]);
  });

  /** Whether the limit on lines leaves some out between the objects that are drawn. */
  readonly lacksLines = $derived(
    Math.max(this.visible?.links.length ?? 0, this.visible?.references.length ?? 0) >= mostDrawn.lines,
  );

  /** For each object that is drawn, its neighbours that are not. */
  readonly hidden: ReadonlyMap<string, readonly string[]> = $derived.by(() => {
    const drawn = new Set(this.#inputs().hidesUnchanged ? [] : this.visible?.objects.map(({ name }) => name));
    const others = (name: string) => [...(this.#neighbours.get(name) ?? [])].filter((other) => !drawn.has(other));
    return new Map([...drawn].map((name) => [name, others(name)] as const).filter(([, { length }]) => length > 0));
  });

  openNeighbours(name: string): void {
    this.focus.opened = [...this.focus.opened, ...(this.hidden.get(name) ?? []).slice(0, mostOpenedAtOnce)];
  }
}
