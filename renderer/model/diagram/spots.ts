// Where elements are in a drawing.
import { keyOf, type ElementRef } from '../../../engine/tools/edit/element.ts';
import { boundsOf, contains, type Point, type Rect } from '../../diagrams/canvas/geometry.ts';
import { holderOf } from '../editing/elements.ts';
import { partsOfRoute, type Drawing } from '../routing/routes.ts';
import { ROW_HEIGHT, TITLE_HEIGHT } from '../scene/boxes.ts';
import type { Box, Label } from '../scene/scene.ts';

/** A piece of text in the diagram. */
export interface Spot {
  readonly ref: ElementRef;
  readonly part: 'title' | 'row' | Label['part'];
}

const boxesOf = ({ scene }: Drawing): Box[] => scene.nodes.filter((node) => node.shape === 'box');

export function boxAt(drawing: Drawing, point: Point): Box | undefined {
  return boxesOf(drawing).find(({ id }) => {
    const rect = drawing.rects.get(id);
    return rect && contains(rect, point);
  });
}

export function rectOfSpot(drawing: Drawing, { ref, part }: Spot): Rect | undefined {
  const key = keyOf(ref);
  if (part !== 'title' && part !== 'row') {
    const labels = [...[...drawing.routes.values()].flatMap((route) => route.labels), ...drawing.diamondNames.values()];
    return labels.find(({ label }) => label.part === part && keyOf(label.ref) === key)?.rect;
  }
  const id = keyOf(holderOf(ref));
  const [box, rect] = [boxesOf(drawing).find((each) => each.id === id), drawing.rects.get(id)];
  if (!box || !rect) return undefined;
  if (part === 'title') return { ...rect, y: rect.y + box.compartments[0].y - TITLE_HEIGHT, height: TITLE_HEIGHT };
  const row = box.compartments.flatMap(({ rows }) => rows).find((each) => keyOf(each.ref) === key);
  return row && { ...rect, y: rect.y + row.y, height: ROW_HEIGHT };
}

/** The area of the box or the line that shows an element. */
export function extentOfElement(drawing: Drawing, ref: ElementRef): Rect | undefined {
  const id = keyOf(holderOf(ref));
  const route = drawing.routes.get(id);
  return drawing.rects.get(id) ?? (route && boundsOf(partsOfRoute(route)));
}

/** The text that F2 edits. */
export function nameSpot(drawing: Drawing, ref: ElementRef): Spot | undefined {
  switch (ref.kind) {
    case 'class':
    case 'enumeration':
      return { ref, part: 'title' };
    case 'attribute':
    case 'operation':
    case 'literal':
      return { ref, part: 'row' };
    case 'end':
      return { ref, part: 'role' };
    case 'association': {
      const box = { ...ref, kind: 'class' } as const;
      return drawing.rects.has(keyOf(box)) ? { ref: box, part: 'title' } : { ref, part: 'name' };
    }
    default:
      return undefined;
  }
}
