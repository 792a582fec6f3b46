import { centreOf } from '../../diagrams/canvas/geometry.ts';
import type { NodeFigure } from './figures.ts';

const directions = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);

/** The node that an arrow key leads to: up and down to the nearest in another row, left and right within the row. */
export function nodeAfterKey(key: string, from: NodeFigure, nodes: readonly NodeFigure[]): NodeFigure | undefined {
  const [dx, dy] = directions.get(key) ?? [0, 0];
  const here = centreOf(from.box);
  const ahead = nodes.flatMap((figure) => {
    const there = centreOf(figure.box);
    const [x, y] = [there.x - here.x, there.y - here.y];
    const isInRow = Math.abs(y) < (from.box.height + figure.box.height) / 2;
    // Weighted so that no row is skipped for a node that lies straight ahead.
    return (isInRow ? x * dx : y * dy) > 0 ? { figure, cost: Math.abs(x) + 50 * Math.abs(y) * Math.abs(dy) } : [];
  });
  return ahead.sort((a, b) => a.cost - b.cost).at(0)?.figure;
}
