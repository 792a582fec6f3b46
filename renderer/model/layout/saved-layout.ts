// The places that the user chose, as the project keeps them.
import { z } from 'zod/mini';
import type { Point } from '../../diagrams/canvas/geometry.ts';
import { snapPoint } from '../scene/grid.ts';

/** Both maps are keyed by the ids of the scene. */
export interface ClassLayout {
  /** The top left corners of the nodes. */
  readonly positions: ReadonlyMap<string, Point>;
  /** The points that a line must pass. */
  readonly bends: ReadonlyMap<string, readonly Point[]>;
}

const point = z.object({ x: z.number(), y: z.number() });
const saved = z.object({
  nodes: z.array(z.object({ id: z.string(), at: point })),
  edges: z.optional(z.array(z.object({ id: z.string(), bends: z.array(point) }))),
});

/** Data of another shape counts as no layout, so that the diagram is laid out afresh. */
export function readLayout(data: unknown): ClassLayout {
  const { nodes = [], edges = [] } = saved.safeParse(data).data ?? {};
  return {
    positions: new Map(nodes.map(({ id, at }) => [id, snapPoint(at)])),
    bends: new Map(edges.map(({ id, bends }) => [id, bends.map(snapPoint)])),
  };
}

export const writeLayout = ({ positions, bends }: ClassLayout): z.infer<typeof saved> => ({
  nodes: [...positions].map(([id, { x, y }]) => ({ id, at: { x, y } })),
  edges: [...bends].filter(([, points]) => points.length > 0).map(([id, points]) => ({ id, bends: [...points] })),
});

/** The layout after a class, an enumeration or an association has got another name. */
export function renamedLayout({ positions, bends }: ClassLayout, old: string, name: string): ClassLayout {
  const renamed = <Value>(map: ReadonlyMap<string, Value>) => {
    const follow = (id: string) => id.split(':').map((part, index) => (index > 0 && part === old ? name : part));
    // What an earlier bearer of the new name has left behind must not win.
    const current = [...map].filter(([id]) => !id.split(':').includes(name, 1));
    return new Map(current.map(([id, value]) => [follow(id).join(':'), value]));
  };
  return old === name ? { positions, bends } : { positions: renamed(positions), bends: renamed(bends) };
}
