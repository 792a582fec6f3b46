// The ends of a line that can be taken to another class.
import type { EditAction } from '../../../engine/tools/edit/action.ts';
import type { Point } from '../../diagrams/canvas/geometry.ts';
import type { Route } from '../routing/routes.ts';

export interface LineEnd {
  readonly at: Point;
  /** The other end of the line, which stays. */
  readonly anchor: Point;
  /** The id of the box that it meets now. */
  readonly node: string;
  moveTo(className: string): EditAction;
}

export function movableEnds({ edge, points }: Route): LineEnd[] {
  const { ref } = edge;
  const [first, last] = [points[0], points[points.length - 1]];
  const source = { at: first, anchor: last, node: edge.source.node };
  const target = { at: last, anchor: first, node: edge.target.node };
  const moving = (owner: string, index: number) => (name: string) =>
    ({ kind: 'setEnd', target: { kind: 'end', owner, index }, class: name }) as const;
  switch (ref.kind) {
    case 'generalisation':
      return [{ ...target, moveTo: (parent) => ({ kind: 'setParent', target: ref, parent }) }];
    case 'end':
      return [{ ...target, moveTo: moving(ref.owner, ref.index) }];
    case 'association':
      return [source, target].map((end, index) => ({ ...end, moveTo: moving(ref.name, index) }));
    default:
      return [];
  }
}
