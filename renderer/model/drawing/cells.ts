import { dia } from '@joint/core';
import { keyOf } from '../../../engine/edit/element.ts';
import type { Rect } from '../../canvas/geometry.ts';
import type { Drawing, Route } from '../routing/routes.ts';
import type { SceneNode } from '../scene/scene.ts';
import { boxMarkup, diamondMarkup, routeMarkup } from './markup.ts';

const LINE_LAYER = 1;
const BOX_LAYER = 2;

function nodeAttributes(node: SceneNode, { x, y, width, height }: Rect, drawing: Drawing): dia.Element.Attributes {
  return {
    type: 'node',
    z: BOX_LAYER,
    position: { x, y },
    size: { width, height },
    markup: node.shape === 'box' ? boxMarkup(node) : diamondMarkup(node, { x, y }, drawing.diamondNames.get(node.id)),
    attrs: { root: { 'data-key': node.id } },
  };
}

/** The ends are points, not cells: the router has already decided where each line meets its boxes. */
function lineAttributes(route: Route): dia.Link.Attributes {
  const { points, edge } = route;
  return {
    type: 'line',
    z: LINE_LAYER,
    source: { ...points[0] },
    target: { ...points[points.length - 1] },
    vertices: points.slice(1, -1),
    markup: routeMarkup(route),
    attrs: { root: { 'data-key': keyOf(edge.ref) }, lines: { connection: true } },
  };
}

/** Makes the graph show `drawing`. JointJS draws again only the cells whose attributes differ. */
export function showDrawing(graph: dia.Graph, drawing: Drawing): void {
  const added: dia.Cell[] = [];
  graph.removeCells(graph.getCells().filter(({ id }) => !drawing.rects.has(`${id}`) && !drawing.routes.has(`${id}`)));
  const show = (id: string, attributes: dia.Cell.Attributes, create: () => dia.Cell) => {
    const cell = graph.getCell(id);
    // An association keeps its id when a third end turns its line into a diamond.
    if (cell?.get('type') === attributes.type) return void cell.set(attributes);
    cell?.remove();
    added.push(create());
  };
  for (const node of drawing.scene.nodes) {
    const rect = drawing.rects.get(node.id);
    if (!rect) continue;
    const attributes = nodeAttributes(node, rect, drawing);
    show(node.id, attributes, () => new dia.Element({ id: node.id, ...attributes }));
  }
  for (const [id, route] of drawing.routes) {
    const attributes = lineAttributes(route);
    show(id, attributes, () => new dia.Link({ id, ...attributes }));
  }
  graph.addCells(added);
}
