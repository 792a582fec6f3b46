// From a machine and the places that the user chose, if any, to what is drawn.
import type { MachineOutline } from '../../../engine/tools/edit/outline.ts';
import { doc } from '../../state/document.svelte.ts';
import { showError } from '../../ui/notices.svelte.ts';
import { centreOf } from '../canvas/geometry.ts';
import { layoutGraph } from '../canvas/layout.ts';
import { loadFonts, textWidth } from '../canvas/measure.ts';
import { placeNewcomers, type Places } from '../object-diagram/places.ts';
import { drawMachine, type MachineDrawing } from './figures.ts';
import { layoutRequest, notationOf, type Notation } from './notation.ts';
import { machineLayoutName, savedPlaces } from './saved-places.ts';
import './state-machine.css';
import { tidied } from './tidy.ts';

/** Where one state has gone and one has come, its name was typed over. Other new ones go near their neighbours. */
function completed({ states, arrows }: Notation, saved: Places): Places {
  const places = new Map([...saved].filter(([name]) => states.some((state) => state.name === name)));
  const left = [...saved].filter(([name]) => !places.has(name));
  const come = states.filter(({ name }) => !places.has(name));
  if (left.length === 1 && come.length === 1) places.set(come[0].name, left[0][1]);
  const sizes = new Map(states.map(({ name, width, height }) => [name, { width, height }]));
  const connections = arrows.map(({ from, to, label }) => ({ from, to, room: label, objects: [] }));
  return placeNewcomers({ sizes, connections: connections.filter(({ from, to }) => from !== to) }, places);
}

/** Make one while a component is being set up. */
export class MachinePicture {
  /** The places in the middle of a drag. */
  preview = $state.raw<Places>();

  readonly #shown: () => { readonly owner: string; readonly machine: MachineOutline };
  #hasFonts = $state(false);
  #automatic = $state.raw<{ readonly notation: Notation; readonly places: Places }>();

  constructor(shown: () => { readonly owner: string; readonly machine: MachineOutline }) {
    this.#shown = shown;
    void loadFonts().then(() => (this.#hasFonts = true));
    $effect(() => {
      if (!this.#hasFonts || this.#saved) return;
      const notation = this.#notation;
      let isCurrent = true;
      layoutGraph(layoutRequest(notation)).then(({ nodes }) => {
        const places = new Map([...nodes].map(([name, box]) => [name, centreOf(box)]));
        if (isCurrent) this.#automatic = { notation, places: tidied(notation, places) };
      }, showError);
      return () => (isCurrent = false);
    });
  }

  readonly layoutName = $derived.by(() => machineLayoutName(this.#shown().owner, this.#shown().machine.name));
  readonly #saved = $derived(savedPlaces(doc.layouts, this.layoutName));
  readonly isArranged = $derived(this.#saved !== undefined);
  /** As text, so that an edit elsewhere in the model lays nothing out. */
  readonly #notationText = $derived.by(() => {
    void this.#hasFonts;
    return JSON.stringify(notationOf(this.#shown().machine, textWidth));
  });
  readonly #notation = $derived(JSON.parse(this.#notationText) as Notation);

  /** While an automatic layout is on its way, the last one stays. */
  readonly #placed = $derived(
    this.#saved ? { notation: this.#notation, places: completed(this.#notation, this.#saved) } : this.#automatic,
  );
  readonly places: Places = $derived(this.#placed?.places ?? new Map());
  readonly drawing: MachineDrawing = $derived(
    drawMachine(this.#placed?.notation ?? this.#notation, this.preview ?? this.places),
  );
}
