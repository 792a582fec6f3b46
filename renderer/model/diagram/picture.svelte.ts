// From the outline and the saved layout to what is drawn.
import { untrack } from 'svelte';
import type { Outline } from '../../../engine/tools/edit/outline.ts';
import type { Point, Rect } from '../../diagrams/canvas/geometry.ts';
import { layoutGraph, startLayoutWorker } from '../../diagrams/canvas/layout.ts';
import { loadFonts, textWidth } from '../../diagrams/canvas/measure.ts';
import { doc, type DocumentChange } from '../../state/document.svelte.ts';
import { findNamed } from '../../state/named.ts';
import { described } from '../../state/outline.svelte.ts';
import { showError } from '../../ui/notices.svelte.ts';
import { autoLayout } from '../layout/auto-layout.ts';
import { placeNodes, positionsWithHeirs } from '../layout/placement.ts';
import { hasOverlap, pushedApart } from '../layout/push-apart.ts';
import { writeLayout, type ClassLayout } from '../layout/saved-layout.ts';
import { withView } from '../layout/saved-views.ts';
import { keepViewsWithModel, views } from '../layout/views.svelte.ts';
import { draggedDrawing } from '../routing/dragged.ts';
import { drawScene, type Drawing } from '../routing/routes.ts';
import { buildScene } from '../scene/build-scene.ts';
import type { Compartment, Scene } from '../scene/scene.ts';
import { outlineInView, type ViewContents } from '../scene/view-contents.ts';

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
/** With more lines than this, they find their way only when a dragged box is dropped. */
const MANY_LINES = 80;

const layoutChange = (layout: ClassLayout, view = views.shown.name): DocumentChange => ({
  layouts: withView(doc.layouts, view, { ...writeLayout(layout), isSpaced: true }),
});

export class Picture {
  blankRow = $state.raw<BlankRow>();
  /** The layout in the middle of a drag, where boxes may overlap. */
  preview = $state.raw<ClassLayout>();
  isLayingOut = $state(false);

  #hasFonts = $state(false);
  #stretches = $state(0);
  #lastScene = { json: '', scene: EMPTY.scene };
  #last = { view: '', drawing: EMPTY };
  readonly #onLaidOut: (wasAskedFor: boolean) => void;
  readonly #saved = $derived(views.layout);
  readonly #view = $derived(views.shown.name);
  /** As text, so that a move, which also changes the view's entry, builds no scene. */
  readonly #contents = $derived.by(() => {
    const { members, hideAttributes, hideOperations } = views.shown;
    return JSON.stringify({ members, hideAttributes, hideOperations });
  });

  /** The same object for as long as it looks the same, so that typing OCL draws nothing. */
  readonly #scene = $derived.by(() => {
    const { outline } = described;
    if (!outline || !this.#hasFonts || !views.isChosen) return EMPTY.scene;
    const part = outlineInView(outline, JSON.parse(this.#contents) as ViewContents, this.blankRow?.owner);
    const scene = buildScene(this.blankRow ? withBlankRow(part, this.blankRow) : part, textWidth);
    const json = JSON.stringify(scene);
    if (json !== this.#lastScene.json) this.#lastScene = { json, scene };
    return this.#lastScene.scene;
  });

  readonly #unplaced = $derived(this.#scene.nodes.filter(({ id }) => !this.#saved.positions.has(id)));
  readonly #isCramped = $derived(
    !views.shown.isSpaced && hasOverlap(rectsAt(this.#scene, this.#saved.positions).values()),
  );
  readonly #isWaiting = $derived(this.#unplaced.length > 0 || this.#isCramped);

  /** While a node waits for its place, the last drawing stays. */
  readonly drawing = $derived.by(() => {
    const last = this.#lastDrawing;
    if (this.#isWaiting) return last;
    void this.#stretches;
    const { positions, bends } = this.preview ?? this.#saved;
    const rects = this.preview ? rectsAt(this.#scene, positions) : placeNodes(this.#scene, positions);
    const dragged = this.preview && last.routes.size > MANY_LINES && draggedDrawing(last, rects);
    if (dragged) return dragged;
    this.#last = { view: this.#view, drawing: drawScene(this.#scene, rects, bends, last, ROUTING_MILLISECONDS) };
    return this.#last.drawing;
  });

  /** Make it while a component starts. */
  constructor(onLaidOut: (wasAskedFor: boolean) => void) {
    this.#onLaidOut = onLaidOut;
    keepViewsWithModel();
    startLayoutWorker();
    void loadFonts().then(() => (this.#hasFonts = true));
    $effect(() => {
      void this.#saved;
      if (this.#isWaiting && !described.isPending && !this.isLayingOut) untrack(() => this.#placeNewNodes());
    });
    $effect(() => {
      if (this.drawing.isComplete) return;
      const timer = setTimeout(() => this.#stretches++);
      return () => clearTimeout(timer);
    });
  }

  get #lastDrawing(): Drawing {
    return this.#last.view === this.#view ? this.#last.drawing : EMPTY;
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
    const [scene, view, saved] = [this.#scene, this.#view, this.#saved];
    this.isLayingOut = true;
    const positions = await autoLayout(scene, layoutGraph).catch((error: unknown) => {
      showError(error);
      return placeNodes(scene, saved.positions);
    });
    this.isLayingOut = false;
    if (id !== doc.id || !findNamed(views.all, view)) return;
    const change = layoutChange({ positions, bends: new Map() }, view);
    if (isUndoable) doc.edit('Lay out', change);
    else doc.amend(change);
    if (view === this.#view) this.#onLaidOut(isUndoable);
  }

  /** Nodes that came from the text, or into the view. Where they are most of the diagram, all of it is laid out. */
  #placeNewNodes(): void {
    const scene = this.#scene;
    if (this.#isCramped) {
      const positions = pushedApart(rectsAt(scene, this.#saved.positions));
      return doc.amend(layoutChange({ positions, bends: new Map() }));
    }
    const positions = positionsWithHeirs(this.#lastDrawing.scene, scene, this.#saved.positions);
    const newcomers = scene.nodes.filter(({ id }) => !positions.has(id)).length;
    if (newcomers === scene.nodes.length || newcomers > Math.max(3, scene.nodes.length / 2))
      return void this.layOut(false);
    doc.amend(layoutChange({ ...this.#saved, positions: new Map([...positions, ...placeNodes(scene, positions)]) }));
  }
}

/** Of the nodes that have a position. */
function rectsAt({ nodes }: Scene, positions: ReadonlyMap<string, Point>): Map<string, Rect> {
  return new Map(
    nodes.flatMap(({ id, width, height }) => {
      const at = positions.get(id);
      return at ? [[id, { x: at.x, y: at.y, width, height }]] : [];
    }),
  );
}
