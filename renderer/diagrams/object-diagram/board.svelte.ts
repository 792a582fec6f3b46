// What the mouse and the keys do in an object diagram.
import { showMenu, type MenuItem } from '../../ui/menu.ts';
import { showError } from '../../ui/notices.svelte.ts';
import { followDrag } from '../canvas/drag.ts';
import { centreOf, rectBetween, type Point, type Rect } from '../canvas/geometry.ts';
import type { Viewport } from '../canvas/viewport.svelte.ts';
import type { Arrangement } from './arrangement.svelte.ts';
import { FigureCells } from './figure-cells.ts';
import type { Figure, NodeFigure, Subject } from './scene.ts';

/** Where the user pointed. With the keyboard it is the selection. */
export interface Target {
  readonly subject?: Subject;
  /** The row of an object. */
  readonly slot?: { readonly name: string; readonly element: Element };
  /** In the diagram's units. */
  readonly point?: Point;
}

export interface DiagramEditor {
  /** A double click, or Enter. */
  open(target: Target): Promise<void>;
  remove(subject: Subject): Promise<void>;
  menuFor(target: Target): MenuItem[];
}

interface Inputs {
  readonly figures: readonly Figure[];
  readonly editor: DiagramEditor | undefined;
  readonly canvas: { pointOf(event: MouseEvent): Point; reveal(area: Rect): void; focus(): void; svg(): Element };
}

const keyMove = 16;
const moveKeys = new Map([
  ['ArrowLeft', { x: -keyMove, y: 0 }],
  ['ArrowRight', { x: keyMove, y: 0 }],
  ['ArrowUp', { x: 0, y: -keyMove }],
  ['ArrowDown', { x: 0, y: keyMove }],
]);

const areaOf = (figure: Figure): Rect => ('box' in figure ? figure.box : rectBetween(figure.curve[0], figure.curve[3]));

/** The overlays and the toolbar lie within the same element, and mind their own events. */
const isOnPaper = ({ target }: Event): boolean => target instanceof Element && !!target.closest('[role=application]');

export class Board {
  readonly cells = new FigureCells();

  /** The name of an object, or the id of a link. */
  selectedId = $state<string>();

  readonly arrangement: Arrangement;
  readonly viewport: Viewport;
  readonly #inputs: () => Inputs;

  constructor(arrangement: Arrangement, viewport: Viewport, inputs: () => Inputs) {
    this.arrangement = arrangement;
    this.viewport = viewport;
    this.#inputs = inputs;
  }

  get selected(): Figure | undefined {
    return this.#selectable().find(({ id }) => id === this.selectedId);
  }

  focus(): void {
    this.#inputs().canvas.focus();
  }

  reveal(id: string | undefined): void {
    const { figures, canvas } = this.#inputs();
    const figure = figures.find((each) => each.id === id);
    if (figure) canvas.reveal(areaOf(figure));
  }

  /** Puts a box, also one that is yet to appear, at a place of the user's choice. */
  place(id: string, centre: Point): void {
    this.viewport.isFitted = false;
    this.arrangement.preview(id, centre);
  }

  press(event: PointerEvent): void {
    if (!isOnPaper(event)) return;
    const figure = this.cells.figureAt(event.target);
    this.selectedId = figure?.subject?.id;
    if (figure && 'box' in figure) this.#drag(figure, event);
  }

  doubleClick(event: MouseEvent): void {
    if (isOnPaper(event)) this.#inputs().editor?.open(this.#targetOf(event)).catch(showError);
  }

  contextMenu(event: MouseEvent): void {
    if (!isOnPaper(event)) return;
    const target = this.#targetOf(event);
    this.selectedId = target.subject?.id;
    this.#showMenu(event, target);
  }

  key(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { editor, canvas } = this.#inputs();
    const { selected } = this;
    const subject = selected?.subject;
    const shift = moveKeys.get(event.key);
    if (event.key === 'PageDown' || event.key === 'PageUp') this.#selectNext(event.key === 'PageDown' ? 1 : -1);
    else if (event.key === 'Escape' && selected) this.selectedId = undefined;
    else if (event.key === 'Enter') editor?.open({ subject }).catch(showError);
    else if ((event.key === 'Delete' || event.key === 'Backspace') && subject) editor?.remove(subject).catch(showError);
    else if (shift && selected && 'box' in selected) this.#nudge(selected, shift);
    else if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) {
      const paper = canvas.svg();
      this.#showMenu(centreOf((paper.querySelector('[data-selected]') ?? paper).getBoundingClientRect()), { subject });
    } else return;
    event.preventDefault();
  }

  /** Objects, then links. */
  #selectable(): Figure[] {
    return this.#inputs()
      .figures.filter(({ id, subject }) => subject?.id === id)
      .sort((a, b) => Number(a.subject?.kind === 'link') - Number(b.subject?.kind === 'link'));
  }

  #selectNext(by: 1 | -1): void {
    const all = this.#selectable();
    const index = all.findIndex(({ id }) => id === this.selectedId);
    this.selectedId = all.at(index < 0 && by < 0 ? -1 : (index + by) % all.length)?.id;
    this.reveal(this.selectedId);
  }

  #targetOf(event: MouseEvent): Target {
    const element = (event.target as Element).closest('[data-slot]');
    return {
      subject: this.cells.figureAt(event.target)?.subject,
      slot: element ? { name: element.getAttribute('data-slot') ?? '', element } : undefined,
      point: this.#inputs().canvas.pointOf(event),
    };
  }

  #showMenu(anchor: MouseEvent | Point, target: Target): void {
    const items = this.#inputs().editor?.menuFor(target) ?? [];
    if (items.length > 0) void showMenu(anchor, items);
  }

  #centreOf({ id, box }: NodeFigure): Point {
    return this.arrangement.current?.places.get(id) ?? centreOf(box);
  }

  #nudge(figure: NodeFigure, by: Point): void {
    const { x, y } = this.#centreOf(figure);
    this.place(figure.id, { x: x + by.x, y: y + by.y });
    this.arrangement.keep(`Move ${figure.label}`);
  }

  #drag(figure: NodeFigure, press: PointerEvent): void {
    const home = this.#centreOf(figure);
    const { scale } = this.viewport;
    followDrag(press, {
      move: ({ clientX, clientY }) =>
        this.place(figure.id, {
          x: home.x + (clientX - press.clientX) / scale,
          y: home.y + (clientY - press.clientY) / scale,
        }),
      end: (_, hasMoved) => hasMoved && this.arrangement.keep(`Move ${figure.label}`),
      cancel: () => this.arrangement.preview(figure.id, home),
    });
  }
}
