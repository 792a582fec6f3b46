// A layout with all its lines taken as straight, which tells quickly how hard it is to read where a box lies.
import type { Point, Size } from '../canvas/geometry.ts';
import type { Extent } from './extent.ts';

/** Its `x` and `y` are its centre. */
interface Patch {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
}

export interface SketchBox extends Patch {
  readonly id: string;
  /** Those that move with it. */
  readonly lines: Line[];
}

interface Line {
  readonly from: SketchBox;
  readonly to: SketchBox;
  /** The tie of a link object starts in the middle of this line. */
  readonly trunk?: Line;
  /** In the middle: what the labels need free of boxes, and the part of that which the name covers. */
  readonly room: Patch;
  readonly name: Patch;
  /** Around all of it, to rule out most others with one test. */
  readonly bounds: Patch;
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

/** What each flaw counts for, where two lines that cross count 1. */
const weights = { boxOnBox: 8, lineOnBox: 3, labelOnBox: 2, labelOnLabel: 1, lineOnLabel: 0.4 };
const leastGap: Size = { width: 44, height: 36 };
const lineClearance = 12;

const patchOf = (width: number, height: number): Patch => ({
  x: 0,
  y: 0,
  halfWidth: width / 2,
  halfHeight: height / 2,
});

/** How far one of the two would have to move to be clear of the other by a gap; 0 or less if it is. */
const depthOf = (a: Patch, b: Patch, across = 0, down = 0): number =>
  Math.min(
    a.halfWidth + b.halfWidth + across - Math.abs(a.x - b.x),
    a.halfHeight + b.halfHeight + down - Math.abs(a.y - b.y),
  );

const areApart = (a: Patch, b: Patch): boolean =>
  Math.abs(a.x - b.x) > a.halfWidth + b.halfWidth || Math.abs(a.y - b.y) > a.halfHeight + b.halfHeight;

function passes({ x1, y1, x2, y2 }: Line, { x, y, halfWidth, halfHeight }: Patch, margin: number): boolean {
  const width = halfWidth + margin;
  const height = halfHeight + margin;
  const across = Math.abs(x2 - x1);
  const down = Math.abs(y2 - y1);
  if (Math.abs((x1 + x2) / 2 - x) > width + across / 2 || Math.abs((y1 + y2) / 2 - y) > height + down / 2) return false;
  return Math.abs((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)) <= width * down + height * across;
}

const sideOf = ({ x1, y1, x2, y2 }: Line, x: number, y: number): number => (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1);

const cross = (a: Line, b: Line): boolean =>
  sideOf(a, b.x1, b.y1) * sideOf(a, b.x2, b.y2) < -1 && sideOf(b, a.x1, a.y1) * sideOf(b, a.x2, a.y2) < -1;

/** The part of a line from the box's centre that lies within it. */
const partWithin = ({ halfWidth, halfHeight }: Patch, dx: number, dy: number): number =>
  Math.min(1, halfWidth / (Math.abs(dx) || 1e-9), halfHeight / (Math.abs(dy) || 1e-9));

function stretch(line: Line): void {
  const { to, trunk, room, name, bounds } = line;
  const from = trunk?.room ?? line.from;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const [start, end] = [trunk ? 0 : partWithin(from, dx, dy), partWithin(to, dx, dy)];
  line.x1 = from.x + start * dx;
  line.y1 = from.y + start * dy;
  line.x2 = to.x - end * dx;
  line.y2 = to.y - end * dy;
  room.x = name.x = bounds.x = (line.x1 + line.x2) / 2;
  room.y = name.y = bounds.y = (line.y1 + line.y2) / 2;
  bounds.halfWidth = Math.max(room.halfWidth, Math.abs(line.x2 - line.x1) / 2 + lineClearance);
  bounds.halfHeight = Math.max(room.halfHeight, Math.abs(line.y2 - line.y1) / 2 + lineClearance);
}

function betweenBoxes(a: SketchBox, b: SketchBox): number {
  const depth = a === b ? 0 : depthOf(a, b, leastGap.width, leastGap.height);
  return depth > 0 ? weights.boxOnBox * (0.5 + depth / 50) : 0;
}

function betweenLineAndBox(line: Line, box: SketchBox): number {
  if (areApart(line.bounds, box)) return 0;
  const isEnd = box === line.to || (box === line.from && !line.trunk);
  const depth = depthOf(line.room, box);
  return (
    (depth > 0 ? weights.labelOnBox * (0.5 + depth / 12) : 0) +
    (!isEnd && passes(line, box, lineClearance) ? weights.lineOnBox : 0)
  );
}

function betweenLines(a: Line, b: Line): number {
  if (areApart(a.bounds, b.bounds) || a === b || a.trunk === b || b.trunk === a) return 0;
  return (
    Number(cross(a, b)) +
    (depthOf(a.name, b.name) > 0 ? weights.labelOnLabel : 0) +
    (passes(a, b.name, 0) ? weights.lineOnLabel : 0) +
    (passes(b, a.name, 0) ? weights.lineOnLabel : 0)
  );
}

/** Short lines are easier to follow than long ones, and level or upright ones than those that slant. */
function slackOf({ x1, y1, x2, y2, trunk }: Line): number {
  const [dx, dy] = [Math.abs(x2 - x1), Math.abs(y2 - y1)];
  return (Math.sqrt(dx * dx + dy * dy) / 250) * (trunk ? 3 : 1) + (Math.min(dx, dy) > 1 ? 0.45 : 0);
}

export class Sketch {
  readonly boxes: readonly SketchBox[];
  readonly #lines: Line[] = [];

  /** What has no place is left out. */
  constructor({ sizes, connections }: Extent, places: ReadonlyMap<string, Point>) {
    this.boxes = [...sizes].flatMap(([id, { width, height }]) => {
      const centre = places.get(id);
      return centre ? [{ x: centre.x, y: centre.y, halfWidth: width / 2, halfHeight: height / 2, id, lines: [] }] : [];
    });
    const boxes = new Map(this.boxes.map((box) => [box.id, box]));
    for (const { from, to, room, objects } of connections) {
      const [start, end] = [boxes.get(from), boxes.get(to)];
      if (!start || !end) continue;
      const trunk = this.#add(start, end, room);
      for (const object of objects.flatMap((id) => boxes.get(id) ?? []))
        this.#add(start, object, { width: 16, height: 16 }, trunk);
    }
  }

  get places(): Map<string, Point> {
    return new Map(this.boxes.map(({ id, x, y }) => [id, { x, y }]));
  }

  get lineCount(): number {
    return this.#lines.length;
  }

  /** All that covers or crosses something else. */
  get flaws(): number {
    let sum = 0;
    for (const box of this.boxes) for (const other of this.boxes) sum += betweenBoxes(box, other) / 2;
    for (const line of this.#lines) {
      for (const box of this.boxes) sum += betweenLineAndBox(line, box);
      for (const other of this.#lines) sum += betweenLines(line, other) / 2;
    }
    return sum;
  }

  move(box: SketchBox, x: number, y: number): void {
    box.x = x;
    box.y = y;
    box.lines.forEach(stretch);
  }

  /** The flaws that a box or its lines have a part in, and the slack of those lines. It stops counting beyond `most`. */
  strainOn(box: SketchBox, most = Infinity): number {
    let [sum, hasRow, hasColumn] = [0, false, false];
    for (const other of this.boxes) {
      sum += betweenBoxes(box, other);
      hasRow ||= other !== box && other.y === box.y;
      hasColumn ||= other !== box && other.x === box.x;
    }
    sum += (hasRow ? 0 : 0.2) + (hasColumn ? 0 : 0.2);
    for (const line of box.lines) sum += slackOf(line);
    if (sum > most) return sum;
    for (const line of this.#lines) sum += betweenLineAndBox(line, box);
    for (const line of box.lines) {
      if (sum > most) return sum;
      for (const other of this.boxes) if (other !== box) sum += betweenLineAndBox(line, other);
      for (const other of this.#lines) sum += betweenLines(line, other);
    }
    return sum;
  }

  #add(from: SketchBox, to: SketchBox, { width, height }: Size, trunk?: Line): Line {
    const [room, name] = [patchOf(width, height), patchOf(trunk ? 0 : Math.max(0, width - 28), trunk ? 0 : 18)];
    const line = { from, to, trunk, room, name, bounds: patchOf(0, 0), x1: 0, y1: 0, x2: 0, y2: 0 };
    for (const box of [from, to, ...(trunk ? [trunk.to] : [])]) box.lines.push(line);
    this.#lines.push(line);
    stretch(line);
    return line;
  }
}
