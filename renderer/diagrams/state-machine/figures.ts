// A state machine as figures for a canvas. `data-name` holds the name of a state, `data-index` that of a transition.
import { shape, type Shape } from '../../../engine/tools/view/shape.ts';
import { centreOf, distance, inflate, overlaps, type Point, type Rect } from '../canvas/geometry.ts';
import { crosses, pointOn, routeAll, type Curve } from '../object-diagram/curves.ts';
import { boxAround, type Places } from '../object-diagram/places.ts';
import type { Figure } from '../object-diagram/scene.ts';
import { LINE_HEIGHT, type Arrow, type Notation, type StateNode } from './notation.ts';

export interface MachineDrawing {
  readonly boxes: ReadonlyMap<string, Rect>;
  readonly curves: ReadonlyMap<Arrow, Curve>;
  readonly figures: readonly Figure[];
  /** How much its labels lie on other things. */
  readonly clutter: number;
}

const text = (className: string, content: string, x: number, y: number): Shape =>
  shape('text', { class: className, x, y, 'text-anchor': 'middle' }, content);

function stateShapes({ name, kind, invariant, width, height }: StateNode): Shape[] {
  const circle = (className: string, r: number) =>
    shape('circle', { class: className, cx: width / 2, cy: height / 2, r });
  if (kind === 'initial') return [shape('title', {}, name), circle('d-solid', width / 2)];
  if (kind === 'final')
    return [
      circle('d-hollow', width / 2),
      circle('d-solid', width / 2 - 4.5),
      text('d-label d-muted', name, width / 2, height + 14),
    ];
  return [
    shape('rect', { class: 'd-box', width, height, rx: 12 }),
    text('d-title', name, width / 2, invariant ? 22 : 25),
    ...(invariant ? [text('d-label d-muted', invariant, width / 2, 39)] : []),
  ];
}

/** Beside the curve, from its middle outwards, and first on the side to which it bows. */
function labelPlaces({ label }: Arrow, curve: Curve): Rect[] {
  const [middle, chord] = [pointOn(curve, 0.5), pointOn([curve[0], curve[0], curve[3], curve[3]], 0.5)];
  return [0.5, 0.4, 0.6, 0.3, 0.7].flatMap((t) => {
    const [at, ahead] = [pointOn(curve, t), pointOn(curve, t + 0.01)];
    const length = distance(at, ahead) || 1;
    const normal = { x: (ahead.y - at.y) / length, y: (at.x - ahead.x) / length };
    const outwards = (middle.x - chord.x) * normal.x + (middle.y - chord.y) * normal.y < -0.5 ? -1 : 1;
    const reach = (part: number, size: number) => Math.max(-1, Math.min(1, 4 * part)) * (size / 2 + 3);
    return [outwards, -outwards].map((side) =>
      boxAround(
        { x: at.x + side * reach(normal.x, label.width), y: at.y + side * reach(normal.y, label.height) },
        label,
      ),
    );
  });
}

function clearest(places: readonly Rect[], taken: readonly Rect[], curves: readonly Curve[]) {
  const costs = places.map(
    (place, index) =>
      4 * taken.filter((other) => overlaps(inflate(place, 2), other)).length +
      curves.filter((curve) => crosses(curve, place)).length +
      index / places.length,
  );
  const cost = Math.min(...costs);
  return { label: places[costs.indexOf(cost)], cost };
}

function arrowShapes({ lines }: Arrow, curve: Curve, label: Rect): Shape[] {
  const [from, first, second, tip] = curve.map(({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`);
  const d = `M${from}C${first} ${second} ${tip}`;
  const degrees = (Math.atan2(curve[3].y - curve[2].y, curve[3].x - curve[2].x) * 180) / Math.PI;
  return [
    shape('path', { class: 'd-ui d-reach', d }),
    shape('path', { class: 'd-line', d }),
    shape('path', { class: 'd-line', d: 'M-9 -4.5L0 0L-9 4.5', transform: `translate(${tip}) rotate(${degrees})` }),
    ...lines.map(({ text: content, index, width }, row) => {
      const place = { x: label.x + (label.width - width) / 2, y: label.y + row * LINE_HEIGHT };
      return shape('g', { class: 'm-transition', 'data-index': index }, [
        shape('rect', { class: 'd-backing', ...place, width, height: LINE_HEIGHT, rx: 4 }),
        text('d-text', content, centreOf(label).x, place.y + 13),
      ]);
    }),
  ];
}

export function drawMachine({ states, arrows }: Notation, places: Places): MachineDrawing {
  const placed = states.flatMap((state) => {
    const centre = places.get(state.name);
    return centre ? [{ state, box: boxAround(centre, state) }] : [];
  });
  const boxes = new Map(placed.map(({ state, box }) => [state.name, box]));
  const curves = routeAll(arrows, boxes);
  const taken = placed.map(({ state, box }) =>
    state.kind === 'final' ? { ...box, height: box.height + LINE_HEIGHT } : box,
  );
  let clutter = 0;
  const lines = [...curves].map(([arrow, curve]): Figure => {
    const { label, cost } = clearest(labelPlaces(arrow, curve), taken, [...curves.values()]);
    taken.push(label);
    clutter += cost;
    const { id, from, to } = arrow;
    const shapes = arrowShapes(arrow, curve, label);
    return { id, label: `${from} → ${to}`, classes: ['m-arrow'], curve, ends: [from, to], shapes };
  });
  const nodes = placed.map(({ state, box }): Figure => {
    const attributes = { class: 'm-state', 'data-name': state.name, 'data-state': state.kind };
    return {
      id: state.name,
      label: state.name,
      classes: [],
      box,
      shapes: [shape('g', attributes, stateShapes(state))],
    };
  });
  return { boxes, curves, clutter, figures: [...lines, ...nodes] };
}

/** The state or the transition that an element of the page belongs to. A line stands for its first transition. */
export function partAt(target: EventTarget | null): { state?: string; transition?: number } {
  if (!(target instanceof Element)) return {};
  const label = target.closest('.m-transition') ?? target.closest('.m-arrow')?.querySelector('.m-transition');
  if (label) return { transition: Number(label.getAttribute('data-index')) };
  return { state: target.closest('.m-state')?.getAttribute('data-name') ?? undefined };
}

/** Gives a function that takes the marks off again. The cells stay on the page, so a click can become a double click. */
export function markParts(root: Element, className: string, states: readonly string[], transitions: readonly number[]) {
  const marked = [...root.querySelectorAll('.m-state, .m-transition')].flatMap((element) => {
    const { state, transition } = partAt(element);
    if (transition === undefined) return states.includes(state ?? '') ? [element] : [];
    return transitions.includes(transition) ? [element, element.parentElement ?? element] : [];
  });
  for (const element of marked) element.classList.add(className);
  return (): void => marked.forEach((element) => element.classList.remove(className));
}
