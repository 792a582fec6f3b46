// What the mouse does in the class diagram.
import type { dia } from '@joint/core';
import { type ElementRef, keyOf } from '../../../engine/tools/edit/element.ts';
import { followDrag } from '../../diagrams/canvas/drag.ts';
import { overlaps, type Point, type Rect, rectBetween } from '../../diagrams/canvas/geometry.ts';
import { editOrTell } from '../editing/editing.ts';
import { holderOf } from '../editing/elements.ts';
import { selection } from '../editing/selection.svelte.ts';
import { movedNodes, withBendAt, withBends } from '../layout/moves.ts';
import type { Route } from '../routing/routes.ts';
import { snapPoint } from '../scene/grid.ts';
import type { DiagramEditor } from './editor.svelte.ts';
import type { LineEnd } from './line-ends.ts';
import { boxAt, nameSpot, type Spot } from './spots.ts';
import { joinsClasses } from './tools.ts';

/** The element that an event of the paper is about, and the piece of text in it, if any. */
export function targetOf({ target }: Event): { ref: ElementRef; part?: Spot['part'] } | undefined {
  const { key = '', part } = (target as Element).closest<SVGElement>('[data-key]')?.dataset ?? {};
  const ref = selection.entries.get(key)?.ref;
  return ref && { ref, part: part as Spot['part'] | undefined };
}

const adds = (event: MouseEvent): boolean => event.shiftKey || event.ctrlKey || event.metaKey;

export class Gestures {
  /** The rectangle that is being drawn to select what it touches. */
  marquee = $state.raw<Rect>();
  /** The end of a line that is being taken to another class. */
  looseEnd = $state.raw<{ readonly anchor: Point; readonly at: Point }>();
  readonly #editor: DiagramEditor;

  constructor(editor: DiagramEditor) {
    this.#editor = editor;
  }

  listenTo(paper: dia.Paper): void {
    const mouse = (event: dia.Event) => event.originalEvent as MouseEvent;
    paper.on('blank:pointerdown', (event) => this.#press(mouse(event)));
    paper.on('cell:pointerdown', (view, event) => this.#press(mouse(event), `${view.model.id}`));
    paper.on('blank:pointerdblclick', (_, x, y) => void this.#editor.addBox('class', { x, y }));
    paper.on('cell:pointerdblclick', (_, event, x, y) => this.#open(mouse(event), { x, y }));
  }

  #pointOf(event: MouseEvent): Point {
    return this.#editor.surface?.pointOf(event) ?? { x: 0, y: 0 };
  }

  #press(event: MouseEvent, cell?: string): void {
    this.#editor.bend = undefined;
    if (this.#editor.tool) return this.#useTool(event);
    const { ref, part } = targetOf(event) ?? {};
    if (!ref || cell === undefined) return this.#selectArea(event);
    if (adds(event)) return selection.toggle(part === 'row' && selection.only?.kind === ref.kind ? ref : holderOf(ref));
    const route = this.#editor.picture.drawing.routes.get(cell);
    if (!route) return this.#moveNodes(event, ref, cell);
    selection.set([ref]);
    if (!part) this.#addBend(event, route);
  }

  #useTool(event: MouseEvent): void {
    void this.#editor.useTool(this.#pointOf(event));
    this.finishByDrag(event);
  }

  /** A line can be drawn with one drag as well as with two clicks. */
  finishByDrag(press: MouseEvent): void {
    const editor = this.#editor;
    if (!editor.tool || !joinsClasses(editor.tool)) return;
    followDrag(press, {
      move: (event) => (editor.pointer = this.#pointOf(event)),
      end: (event, hasMoved) => hasMoved && editor.useTool(this.#pointOf(event)),
      cancel: () => editor.choose(undefined),
    });
  }

  #selectArea(press: MouseEvent): void {
    const kept = adds(press) ? selection.refs : [];
    const start = this.#pointOf(press);
    const { scene, rects } = this.#editor.picture.drawing;
    const stop = () => (this.marquee = undefined);
    selection.set(kept);
    followDrag(press, {
      move: (event) => {
        const area = (this.marquee = rectBetween(start, this.#pointOf(event)));
        const touched = new Set([...rects].filter(([, rect]) => overlaps(rect, area)).map(([id]) => id));
        selection.set([...kept, ...scene.nodes.filter(({ id }) => touched.has(id)).map(({ ref }) => ref)]);
      },
      end: stop,
      cancel: stop,
    });
  }

  /** Calls `preview` whenever the pointer has gone to another point of the grid, and `finish` if it ends on one. */
  #dragOnGrid(press: MouseEvent, preview: (by: Point) => void, finish: () => void, click?: () => void): void {
    const { picture } = this.#editor;
    const start = this.#pointOf(press);
    let last = { x: 0, y: 0 };
    followDrag(press, {
      move: (event) => {
        const { x, y } = this.#pointOf(event);
        const by = snapPoint({ x: x - start.x, y: y - start.y });
        if (by.x !== last.x || by.y !== last.y) preview((last = by));
      },
      end: (_, hasMoved) => {
        if (last.x !== 0 || last.y !== 0) finish();
        else if (!hasMoved) click?.();
        picture.preview = undefined;
      },
      cancel: () => (picture.preview = undefined),
    });
  }

  #moveNodes(press: MouseEvent, ref: ElementRef, node: string): void {
    const { picture } = this.#editor;
    const isInGroup = this.#editor.selectedNodes.size > 1 && this.#editor.selectedNodes.has(node);
    if (!isInGroup) selection.set([ref]);
    const [ids, { scene }, before] = [this.#editor.selectedNodes, picture.drawing, picture.layout];
    this.#dragOnGrid(
      press,
      (by) => {
        if (!isInGroup) selection.set([holderOf(ref)]);
        picture.preview = movedNodes(scene, before, ids, by);
      },
      () => this.#editor.finishMove(picture.preview ?? before),
      () => selection.set([ref]),
    );
  }

  #addBend(press: MouseEvent, route: Route): void {
    const { bends, index } = withBendAt(route, this.#editor.bends, this.#pointOf(press));
    this.moveBend(press, route.edge.id, bends, index);
  }

  moveBend(press: MouseEvent, edge: string, bends: readonly Point[], index: number): void {
    const { picture } = this.#editor;
    const before = picture.layout;
    const { x, y } = bends[index];
    this.#dragOnGrid(
      press,
      (by) => (picture.preview = withBends(before, edge, bends.with(index, { x: x + by.x, y: y + by.y }))),
      () => picture.arrange('Bend line', picture.preview ?? before),
    );
  }

  moveEnd(press: MouseEvent, { anchor, node, moveTo }: LineEnd): void {
    followDrag(press, {
      move: (event) => (this.looseEnd = { anchor, at: this.#pointOf(event) }),
      end: async (event, hasMoved) => {
        this.looseEnd = undefined;
        const box = hasMoved && boxAt(this.#editor.picture.drawing, this.#pointOf(event));
        if (!box || box.ref.kind !== 'class' || box.id === node) return;
        const result = await editOrTell(moveTo(box.ref.name));
        if (result?.created.length) selection.set(result.created);
      },
      cancel: () => (this.looseEnd = undefined),
    });
  }

  /** A double click edits the text under it; in the empty part of a compartment it adds a row. */
  #open(event: MouseEvent, point: Point): void {
    const editor = this.#editor;
    const { drawing } = editor.picture;
    const { ref, part } = targetOf(event) ?? {};
    if (!ref || adds(event)) return;
    if (part === 'multiplicity') return editor.editText({ ref, part });
    const box = part ? undefined : boxAt(drawing, point);
    const top = drawing.rects.get(keyOf(ref))?.y ?? 0;
    const compartment = box?.compartments.findLast(({ y }) => top + y <= point.y);
    if (compartment) return editor.addRow(ref, compartment.holds === 'operation' ? 'operation' : 'attribute');
    const spot = nameSpot(drawing, ref);
    if (spot) editor.editText(spot);
  }
}
