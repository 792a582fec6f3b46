import { dia } from '@joint/core';
import { keyOf } from '../../../engine/tools/edit/element.ts';
import { overlaps, type Rect } from '../../diagrams/canvas/geometry.ts';
import { newGraph } from '../../diagrams/canvas/graph.ts';
import { partsOfRoute, type Drawing, type Route } from '../routing/routes.ts';
import type { SceneNode } from '../scene/scene.ts';
import { boxMarkup, diamondMarkup, routeMarkup } from './markup.ts';

/** Where text is drawn. In a large diagram, most of it is out of view or too small to read, and costs the most. */
export type Detail = Rect | 'everywhere' | 'nowhere';

const LINE_LAYER = 1;
const BOX_LAYER = 2;

interface Wanted {
  readonly id: string;
  /** All that the cell is made from. */
  readonly inputs: readonly unknown[];
  create(): dia.Cell;
}

const texts = new WeakMap<object, string>();

/** Equal for parts of two drawings that look the same. */
function textOf(part: SceneNode | Route): string {
  const text = texts.get(part) ?? JSON.stringify(part);
  texts.set(part, text);
  return text;
}

const isDetailed = (detail: Detail, parts: () => readonly Rect[]): boolean =>
  typeof detail === 'string' ? detail === 'everywhere' : parts().some((part) => overlaps(part, detail));

function nodeCell(node: SceneNode, rect: Rect, { diamondNames }: Drawing, detail: Detail): Wanted {
  const { x, y, width, height } = rect;
  const hasText = isDetailed(detail, () => [rect]);
  const name = hasText ? diamondNames.get(node.id) : undefined;
  const create = () =>
    new dia.Element({
      id: node.id,
      type: 'node',
      z: BOX_LAYER,
      position: { x, y },
      size: { width, height },
      markup: node.shape === 'box' ? boxMarkup(node, hasText) : diamondMarkup(node, rect, name),
      attrs: { root: { 'data-key': node.id } },
    });
  return { id: node.id, inputs: [textOf(node), x, y, hasText, name?.rect.x, name?.rect.y], create };
}

/** The ends are points, not cells: the router has already decided where each line meets its boxes. */
function lineCell(route: Route, detail: Detail): Wanted {
  const { points, edge } = route;
  const hasText = isDetailed(detail, () => partsOfRoute(route));
  const create = () =>
    new dia.Link({
      id: edge.id,
      type: 'line',
      z: LINE_LAYER,
      source: { ...points[0] },
      target: { ...points[points.length - 1] },
      vertices: points.slice(1, -1),
      markup: routeMarkup(route, hasText),
      attrs: { root: { 'data-key': keyOf(edge.ref) }, lines: { connection: true } },
    });
  return { id: edge.id, inputs: [textOf(route), hasText], create };
}

/** The JointJS graph of a drawing. */
export class Cells {
  readonly graph = newGraph();
  #shown = new Map<string, Wanted>();

  /** Makes anew only the cells that have changed. */
  show(drawing: Drawing, detail: Detail): void {
    const wanted = [
      ...[...drawing.routes.values()].map((route) => lineCell(route, detail)),
      ...drawing.scene.nodes.flatMap((node) => {
        const rect = drawing.rects.get(node.id);
        return rect ? nodeCell(node, rect, drawing, detail) : [];
      }),
    ];
    const isShown = ({ id, inputs }: Wanted) => this.#shown.get(id)?.inputs.every((input, at) => input === inputs[at]);
    const kept = new Set(wanted.filter(isShown).map(({ id }) => id));
    const added = wanted.filter(({ id }) => !kept.has(id)).map(({ create }) => create());
    if (kept.size === 0) this.graph.resetCells(added);
    else this.graph.removeCells(this.graph.getCells().filter(({ id }) => !kept.has(`${id}`))).addCells(added);
    this.#shown = new Map(wanted.map((cell) => [cell.id, cell]));
  }
}
