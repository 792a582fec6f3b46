// Keeps a JointJS graph equal to a list of figures, redrawing only those that differ.
import { dia } from '@joint/core';
import { shape, type Shape } from '../../../engine/tools/view/shape.ts';
import type { Rect } from '../canvas/geometry.ts';
import { newGraph } from '../canvas/graph.ts';
import type { Figure, Subject } from './scene.ts';

const FigureElement = dia.Element.define('clew.FigureElement');
const FigureLink = dia.Link.define('clew.FigureLink');

const nodeOf = ({ tag, attributes, content = [] }: Shape): dia.MarkupNodeJSON => ({
  tagName: tag,
  attributes,
  ...(typeof content === 'string' ? { textContent: content } : { children: content.map(nodeOf) }),
});

function markupOf({ classes, label, shapes }: Figure): dia.MarkupJSON {
  return [{ ...nodeOf(shape('g', { class: classes.join(' '), 'data-label': label }, shapes)), selector: 'figure' }];
}

function geometryOf(figure: Figure): object {
  if ('curve' in figure) return { source: figure.curve[0], target: figure.curve[3], z: 1 };
  const { x, y, width, height } = figure.box;
  return { position: { x, y }, size: { width, height }, z: 2 };
}

interface Entry {
  readonly cell: dia.Cell;
  figure: Figure;
  /** Its markup as text, to see when it must be drawn anew. */
  drawn: string;
}

export class FigureCells {
  readonly graph = newGraph();
  readonly #entries = new Map<string, Entry>();
  /** Unseen, it makes "fit" leave room for all that the trace will show. */
  readonly #frame = new FigureElement({ z: 0, markup: [] });

  show(figures: readonly Figure[], room: Rect | undefined): void {
    const wanted = new Set(figures.map(({ id }) => id));
    for (const [id, { cell }] of this.#entries) if (!wanted.has(id) && this.#entries.delete(id)) cell.remove();
    this.graph.addCells(figures.flatMap((figure) => this.#update(figure)));
    if (!room) return void this.#frame.remove();
    this.#frame.set('markup', [nodeOf(shape('rect', { ...room, class: 'o-room d-ui' }))]);
    if (!this.#frame.graph) this.graph.addCell(this.#frame);
  }

  /** Leaves the elements on the page as they are, so that a click can become a double click. */
  select(selected: Subject | undefined): void {
    for (const { cell, figure } of this.#entries.values()) {
      const flag = (name: string, isOn: boolean): void => {
        if (isOn || cell.attr(`figure/${name}`)) cell.attr(`figure/${name}`, isOn || null);
      };
      flag('data-selected', selected !== undefined && figure.subject?.id === selected.id);
      flag('data-attached', selected !== undefined && 'ends' in figure && figure.ends.includes(selected.id));
    }
  }

  /** The figure that an element of the page belongs to. */
  figureAt(target: EventTarget | null): Figure | undefined {
    const id = target instanceof Element ? target.closest('.joint-cell')?.getAttribute('model-id') : undefined;
    return [...this.#entries.values()].find(({ cell }) => cell.id === id)?.figure;
  }

  /** Gives the figure's cell if that is new. */
  #update(figure: Figure): dia.Cell[] {
    const markup = markupOf(figure);
    const drawn = JSON.stringify(markup);
    const entry = this.#entries.get(figure.id);
    if (entry) {
      entry.cell.set({ ...geometryOf(figure), ...(drawn === entry.drawn ? {} : { markup }) });
      Object.assign(entry, { figure, drawn });
      return [];
    }
    const attributes = { ...geometryOf(figure), markup };
    const cell = 'curve' in figure ? new FigureLink(attributes) : new FigureElement(attributes);
    this.#entries.set(figure.id, { cell, figure, drawn });
    return [cell];
  }
}
