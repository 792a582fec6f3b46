// A dense diagram in the middle of a drag. Routing its lines at each step would make the box lag behind the pointer.
import { centreOf, type Rect } from '../../diagrams/canvas/geometry.ts';
import type { Drawing } from './routes.ts';

/** `still`, with boxes at other places and their lines straight and bare. Nothing if no box has moved. */
export function draggedDrawing(still: Drawing, rects: ReadonlyMap<string, Rect>): Drawing | undefined {
  const hasMoved = (id: string) => {
    const [was, now] = [still.rects.get(id), rects.get(id)];
    return was?.x !== now?.x || was?.y !== now?.y;
  };
  const moved = new Set([...rects.keys()].filter(hasMoved));
  if (moved.size === 0) return undefined;
  const routes = new Map(still.routes);
  for (const [id, { edge }] of still.routes) {
    const { source, target } = edge;
    if (!moved.has(source.node) && !moved.has(target.node)) continue;
    const [from, to] = [rects.get(source.node), rects.get(target.node)];
    if (!from || !to || from === to) routes.delete(id);
    else routes.set(id, { edge, points: [centreOf(from), centreOf(to)], labels: [], inputs: '' });
  }
  const diamondNames = new Map([...still.diamondNames].filter(([id]) => !moved.has(id)));
  return { ...still, rects, routes, diamondNames, isComplete: true };
}
