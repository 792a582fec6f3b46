// Where a line may leave a box, and how well each place suits it.
import { boundsOf, centreOf, rectBetween, type Point, type Rect } from '../../diagrams/canvas/geometry.ts';
import { GRID, roundUp } from '../scene/grid.ts';
import type { EdgeEnd } from '../scene/scene.ts';
import { depthOf, rectAhead, rectBeside } from './labels.ts';
import { stepCost, type Port, type Terminal } from './path-search.ts';
import { advance, isHorizontal, lengthOf, stationsOf } from './polyline.ts';
import { cellAt, lineBit, type Space } from './space.ts';

const NO_ROOM_FOR_LABEL = 7;
const NO_ROOM_FOR_QUALIFIERS = 100;
const BESIDE_A_LINE = 14;
const SHORT_STUB = 8;

export interface PortWishes {
  /** Among several lines between the same two boxes: how many places this one is from the middle one. */
  readonly lane: number;
  readonly shared?: ReadonlySet<number>;
}

function borderOf({ x, y, width, height }: Rect): Pick<Port, 'point' | 'heading'>[] {
  const places = [];
  for (let at = y + GRID; at < y + height; at += GRID) {
    places.push({ point: { x: x + width, y: at }, heading: 0 }, { point: { x, y: at }, heading: 2 });
  }
  for (let at = x + GRID; at < x + width; at += GRID) {
    places.push({ point: { x: at, y: y + height }, heading: 1 }, { point: { x: at, y }, heading: 3 });
  }
  return places;
}

function stubCost(space: Space, { point, heading, stub }: Omit<Port, 'cost'>, shared?: ReadonlySet<number>): number {
  let cost = 0;
  for (let along = GRID; along <= stub; along += GRID) {
    const { x, y } = advance(point, heading, along);
    cost += stepCost(space, cellAt(x, y), heading, shared);
  }
  // Every stub runs through the margin of its own box; charging for that would only mislead the estimate.
  return Math.max(stub / GRID, cost - 3.4);
}

const isCovered = (space: Space, rect: Rect): boolean => space.solids.overlaps(rect) || space.lines.overlaps(rect);

function crowding(space: Space, end: EdgeEnd, point: Point, heading: number): number {
  if (end.qualifiers) return isCovered(space, rectAhead(point, heading, end.qualifiers)) ? NO_ROOM_FOR_QUALIFIERS : 0;
  const station = { point: advance(point, heading, 5), heading };
  const misfits = (flip: number) =>
    end.labels.slice(0, 2).filter((label, side) => isCovered(space, rectBeside(station, label, side ^ flip))).length;
  const usual = misfits(0);
  return NO_ROOM_FOR_LABEL * (usual === 0 ? 0 : Math.min(usual, misfits(1) + 0.1));
}

/** A label between two lines that run close together could belong to either. */
function closeness(space: Space, point: Point, heading: number): number {
  const ahead = advance(point, heading, GRID);
  const hasLineAt = (cells: number) =>
    [cells, -cells].some((aside) => {
      const { x, y } = advance(ahead, (heading + 1) % 4, aside * GRID);
      return space.at(cellAt(x, y)) & lineBit(heading);
    });
  return hasLineAt(1) ? BESIDE_A_LINE : hasLineAt(2) ? BESIDE_A_LINE / 5 : 0;
}

export function boxTerminal(space: Space, rect: Rect, end: EdgeEnd, { lane, shared }: PortWishes): Terminal {
  const centre = centreOf(rect);
  const ports = borderOf(rect).flatMap(({ point, heading }) => {
    const [offset, side, laneWidth] = isHorizontal(heading)
      ? [point.y - centre.y, rect.height, 4 * GRID]
      : [point.x - centre.x, rect.width, 8 * GRID];
    const offCentre = (2 * (offset - lane * laneWidth)) / side;
    const joinsBundle = shared?.has(cellAt(point.x, point.y));
    const cost = (joinsBundle || !shared ? 0 : 12) + (3 + side / (4 * GRID)) * offCentre ** 2;
    const placeCost =
      cost + crowding(space, end, point, heading) + (joinsBundle ? 0 : closeness(space, point, heading));
    const least = end.qualifiers ? roundUp(depthOf(end.qualifiers, heading)) : 0;
    // The shorter stub lets a line pass between boxes that stand close.
    return [least + 2 * GRID, least + GRID].map((stub, isShort) => {
      const port = { point, heading, stub };
      return { ...port, cost: placeCost + isShort * SHORT_STUB + stubCost(space, port, shared) };
    });
  });
  return { rect, ports: ports.filter(({ cost }) => cost < Infinity) };
}

/** A tether leaves its association at a right angle, near the middle. */
export function lineTerminal(space: Space, points: readonly Point[]): Terminal {
  const middle = lengthOf(points) / 2;
  const isCorner = (point: Point) => points.some(({ x, y }) => x === point.x && y === point.y);
  const ports = stationsOf(points, GRID)
    .filter(({ point }) => !isCorner(point))
    .flatMap(({ point, heading, along }) =>
      [1, 3].map((turn) => {
        const port = { point, heading: (heading + turn) % 4, stub: GRID };
        return { ...port, cost: stubCost(space, port) + 14 * ((along - middle) / middle) ** 2 };
      }),
    );
  const rect = boundsOf(points.map((point) => rectBetween(point, point))) ?? rectBetween(points[0], points[0]);
  return { rect, ports: ports.filter(({ cost }) => cost < Infinity) };
}
