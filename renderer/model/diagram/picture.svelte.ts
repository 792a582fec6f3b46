// From the outline and the saved layout to what is drawn.
import { untrack } from 'svelte';
import type { Outline } from '../../../engine/tools/edit/outline.ts';
import type { Point, Rect } from '../../diagrams/canvas/geometry.ts';
import { layoutGraph, startLayoutWorker } from '../../diagrams/canvas/layout.ts';
import { loadFonts, textWidth } from '../../diagrams/canvas/measure.ts';
import { doc } from '../../state/document.svelte.ts';
import { described } from '../../state/outline.svelte.ts';
import { showError } from '../../ui/notices.svelte.ts';
import { autoLayout } from '../layout/auto-layout.ts';
import { layoutChange, savedLayoutData } from '../layout/document-layout.ts';
import { placeNodes, positionsWithHeirs } from '../layout/placement.ts';
import { readLayout, type ClassLayout } from '../layout/saved-layout.ts';
import { drawScene, type Drawing } from '../routing/routes.ts';
import { buildScene } from '../scene/build-scene.ts';
import type { Compartment, Scene } from '../scene/scene.ts';

/** A row that is being typed, and is not in the model yet. Its name is empty. */
export interface BlankRow {
  readonly owner: string;
  readonly holds: Compartment['holds'];
}

function withBlankRow(outline: Outline, { owner, holds }: BlankRow): Outline {
  const blank = { name: '', span: outline.span, type: '', parameters: [], pre: [], post: [] };
  return {
    ...outline,
    enumerations: outline.enumerations.map((each) =>
      each.name === owner ? { ...each, literals: [...each.literals, ''] } : each,
    ),
    classes: outline.classes.map((each) => {
      if (each.name !== owner) return each;
      if (holds === 'attribute') return { ...each, attributes: [...each.attributes, blank] };
      return { ...each, operations: [...each.operations, blank] };
    }),
  };
}

const EMPTY: Drawing = {
  scene: { nodes: [], edges: [] },
  rects: new Map(),
  routes: new Map(),
  diamondNames: new Map(),
  isComplete: true,
};

/** A dense diagram gets its lines in stretches of this length, between which the window answers the user. */
const ROUTING_MILLISECONDS = 100;

export class Picture {
  blankRow = $state.raw<BlankRow>();
  /** The layout in the middle of a drag, where boxes may overlap. */
  preview = $state.raw<ClassLayout>();
  isLayingOut = $state(false);

  #hasFonts = $state(false);
  #stretches = $state(0);
  #lastScene = { json: '', scene: EMPTY.scene };
  #lastDrawing = EMPTY;
  readonly #onLaidOut: () => void;
  readonly #savedData = $derived(savedLayoutData());
  readonly #saved = $derived(readLayout(this.#savedData));

  /** The same object for as long as it looks the same, so that typing OCL draws nothing. */
  readonly #scene = $derived.by(() => {
    const { outline } = described;
    if (!outline || !this.#hasFonts) return EMPTY.scene;
    const scene = buildScene(this.blankRow ? withBlankRow(outline, this.blankRow) : outline, textWidth);
    const json = JSON.stringify(scene);
    if (json !== this.#lastScene.json) this.#lastScene = { json, scene };
    return this.#lastScene.scene;
  });

  readonly #unplaced = $derived(this.#scene.nodes.filter(({ id }) => !this.#saved.positions.has(id)));

  /** While a node waits for its place, the last drawing stays. */
  readonly drawing = $derived.by(() => {
    if (this.#unplaced.length > 0) return this.#lastDrawing;
    void this.#stretches;
    const { positions, bends } = this.preview ?? this.#saved;
    const rects = this.preview ? rectsAt(this.#scene, positions) : placeNodes(this.#scene, positions);
    return (this.#lastDrawing = drawScene(this.#scene, rects, bends, this.#lastDrawing, ROUTING_MILLISECONDS));
  });

  /** Make it while a component starts. */
  constructor(onLaidOut: () => void) {
    this.#onLaidOut = onLaidOut;
    startLayoutWorker();
    void loadFonts().then(() => (this.#hasFonts = true));
    $effect(() => {
      if (this.#unplaced.length > 0 && !described.isPending && !this.isLayingOut) untrack(() => this.#placeNewNodes());
    });
    $effect(() => {
      if (this.drawing.isComplete) return;
      const timer = setTimeout(() => this.#stretches++);
      return () => clearTimeout(timer);
    });
  }

  /** The layout as it is seen, without what is left of elements that have gone. */
  get layout(): ClassLayout {
    const { rects, scene } = this.drawing;
    const lines = new Set(scene.edges.map(({ id }) => id));
    return { positions: rects, bends: new Map([...this.#saved.bends].filter(([id]) => lines.has(id))) };
  }

  /** One step of the history. A `moved` box that was dropped on another slides off it. */
  arrange(label: string, { positions, bends }: ClassLayout, moved?: ReadonlySet<string>, merge?: string): void {
    this.preview = undefined;
    doc.edit(label, layoutChange({ positions: placeNodes(this.#scene, positions, moved), bends }), { merge });
  }

  async layOut(isUndoable = true): Promise<void> {
    const { id } = doc;
    const scene = this.#scene;
    this.isLayingOut = true;
    const positions = await autoLayout(scene, layoutGraph).catch((error: unknown) => {
      showError(error);
      return placeNodes(scene, this.#saved.positions);
    });
    this.isLayingOut = false;
    if (id !== doc.id) return;
    const change = layoutChange({ positions, bends: new Map() });
    if (isUndoable) doc.edit('Lay out', change);
    else doc.amend(change);
    this.#onLaidOut();
  }

  /** Nodes that came from the text. Where they are most of the diagram, all of it is laid out. */
  #placeNewNodes(): void {
    const scene = this.#scene;
    const positions = positionsWithHeirs(this.#lastDrawing.scene, scene, this.#saved.positions);
    const newcomers = scene.nodes.filter(({ id }) => !positions.has(id)).length;
    if (newcomers === scene.nodes.length || newcomers > Math.max(3, scene.nodes.length / 2))
      return void this.layOut(false);
    doc.amend(layoutChange({ ...this.#saved, positions: new Map([...positions, ...placeNodes(scene, positions)]) }));
  }
}

function rectsAt({ nodes }: Scene, positions: ReadonlyMap<string, Point>): Map<string, Rect> {
  return new Map(
    nodes.map(({ id, width, height }) => {
      const { x = 0, y = 0 } = positions.get(id) ?? {};
      return [id, { x, y, width, height }];
    }),
  );
}
