// ELK leaves room for the labels of its own lines, which bend. The straighter ones that are drawn may need more.
import { inflate, overlaps } from '../canvas/geometry.ts';
import type { Places } from '../object-diagram/places.ts';
import { drawMachine } from './figures.ts';
import type { Notation } from './notation.ts';

const SHIFTS = [-80, 80, -160, 160, -240, 240];
/** Each attempt draws the whole machine. */
const MOST_ARROWS = 30;
/** A move must free at least one label of a line. */
const LEAST_GAIN = 0.7;

/** Moves one state after the other sideways, where that leaves the labels clearer. */
export function tidied(notation: Notation, start: Places): Places {
  if (notation.arrows.length > MOST_ARROWS) return start;
  let best = { places: start, clutter: drawMachine(notation, start).clutter };
  for (const [name, { x, y }] of [...start].reverse()) {
    for (const shift of SHIFTS) {
      if (best.clutter < LEAST_GAIN) return best.places;
      const places = new Map(best.places).set(name, { x: x + shift, y });
      const { boxes, clutter } = drawMachine(notation, places);
      const own = boxes.get(name);
      const isFree = [...boxes.values()].every((box) => !own || box === own || !overlaps(inflate(box, 32), own));
      if (isFree && clutter < best.clutter - LEAST_GAIN) best = { places, clutter };
    }
  }
  return best.places;
}
