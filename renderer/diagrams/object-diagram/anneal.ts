// A layout for tangled states, where neither layers nor rings will do: simulated annealing within the shape of the pane.
// ELK's stress layout and d3-force weigh only the distances between boxes. This also weighs crossings, lines through
// boxes and the room for labels, which is what makes such a state readable.
import { centreOf, type Size } from '../canvas/geometry.ts';
import type { Extent } from './extent.ts';
import { roomFor, type Places } from './places.ts';
import { Sketch, type SketchBox } from './sketch.ts';

const movesPerBox = 1200;
/** In tests of a line against a line or box. Work is counted, not timed, so that a state always gets the same layout. */
const mostWork = 30_000_000;
const workBetweenPauses = 600_000;
const [firstHeat, lastHeat] = [12, 0.03];

/** Lehmer's generator: the same numbers between 0 and 1 each time. */
export function fixedRandom(): () => number {
  const modulus = 2 ** 31 - 1;
  let seed = 1;
  return () => (seed = (seed * 48271) % modulus) / modulus;
}

/** The pane, or as much more of its shape as the boxes and their labels need. */
function frameFor({ sizes, connections }: Extent, pane: Size): Size {
  const boxes = [...sizes.values()].reduce((sum, { width, height }) => sum + (width + 110) * (height + 80), 0);
  const labels = connections.reduce((sum, { room }) => sum + room.width * room.height, 0);
  const factor = Math.max(1, Math.sqrt((boxes + labels) / (pane.width * pane.height)));
  return { width: factor * pane.width, height: factor * pane.height };
}

/** Improves on `start`. It yields now and then, so that its caller can let the window answer. */
export function* anneal(extent: Extent, start: Places, pane: Size): Generator<void, Places> {
  const sketch = new Sketch(extent, start);
  const { boxes, lineCount } = sketch;
  const frame = frameFor(extent, pane);
  const middle = centreOf(roomFor(extent, start) ?? { x: 0, y: 0, ...frame });
  const random = fixedRandom();
  const oneOf = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];

  function strainOn(box: SketchBox, most?: number): number {
    const [across, down] = [Math.abs(box.x - middle.x), Math.abs(box.y - middle.y)];
    const outside =
      Math.max(0, across + box.halfWidth - frame.width / 2) + Math.max(0, down + box.halfHeight - frame.height / 2);
    return outside / 25 + (across + down) / 2000 + sketch.strainOn(box, most);
  }

  /** Keeps the move if it adds less strain than `tolerance`. `other` takes the place that the box leaves. */
  function attempt(box: SketchBox, x: number, y: number, tolerance: number, other?: SketchBox): void {
    const { x: oldX, y: oldY } = box;
    const most = strainOn(box) + (other ? strainOn(other) : 0) + tolerance;
    sketch.move(box, x, y);
    if (other) sketch.move(other, oldX, oldY);
    const own = strainOn(box, most);
    if (own < most && (!other || own + strainOn(other, most - own) < most)) return;
    sketch.move(box, oldX, oldY);
    if (other) sketch.move(other, x, y);
  }

  const workOfMove = 2 * (boxes.length + lineCount) * (1 + (2 * lineCount) / boxes.length);
  const moves = Math.min(movesPerBox * boxes.length, mostWork / workOfMove);
  const movesBetweenPauses = Math.ceil(workBetweenPauses / workOfMove);
  for (let count = 1; count <= moves; count++) {
    const heat = firstHeat * (lastHeat / firstHeat) ** (count / moves);
    const tolerance = -heat * Math.log(1 - random());
    const [box, other, choice] = [oneOf(boxes), oneOf(boxes), random()];
    const line = box.lines.length > 0 ? oneOf(box.lines) : { from: box, to: other };
    const neighbour = line.to === box ? line.from : line.to;
    const shift = (reach: number): number => Math.round((2 * random() - 1) * reach);
    const reach = 16 + 160 * Math.sqrt(heat) * random();
    if (choice < 0.15) attempt(box, other.x, other.y, tolerance, other);
    else if (choice < 0.3) attempt(box, neighbour.x + shift(400), neighbour.y + shift(280), tolerance);
    else if (choice < 0.45) attempt(box, (choice < 0.4 ? neighbour : other).x, box.y + shift(reach), tolerance);
    else if (choice < 0.6) attempt(box, box.x + shift(reach), (choice < 0.55 ? neighbour : other).y, tolerance);
    else if (choice < 0.7) attempt(box, box.x + shift(reach), box.y, tolerance);
    else if (choice < 0.8) attempt(box, box.x, box.y + shift(reach), tolerance);
    else attempt(box, box.x + shift(reach), box.y + shift(reach), tolerance);
    if (count % movesBetweenPauses === 0) yield;
  }
  return sketch.places;
}
