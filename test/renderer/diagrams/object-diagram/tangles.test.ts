import { expect, test } from 'vitest';
import { showTrace } from '../../../../engine/tools/animate/show-trace.ts';
import { markChanges } from '../../../../engine/tools/view/marks.ts';
import type { Shape } from '../../../../engine/tools/view/shape.ts';
import { overlaps, type Rect } from '../../../../renderer/diagrams/canvas/geometry.ts';
import { anneal } from '../../../../renderer/diagrams/object-diagram/anneal.ts';
import { extentOf } from '../../../../renderer/diagrams/object-diagram/extent.ts';
import { withRoomForLabels, type Places } from '../../../../renderer/diagrams/object-diagram/places.ts';
import { sceneOf } from '../../../../renderer/diagrams/object-diagram/scene.ts';
import { gridLayout } from '../../../../renderer/diagrams/object-diagram/simple-layouts.ts';
import { Sketch } from '../../../../renderer/diagrams/object-diagram/sketch.ts';
import { depotState } from '../../../engine/tools/animate/depot.ts';

const pane = { width: 660, height: 400 };

function depotWith(script: string) {
  const trace = showTrace(depotState(script), []);
  const extent = extentOf(trace, { showsRoles: true });
  const options = { showsRoles: true, flagged: new Set<string>(), running: new Map() };
  const labelsIn = ({ attributes, content = [] }: Shape): Rect[] => {
    if (typeof content === 'string') return [];
    const isLabel = String(attributes.class).startsWith('o-label');
    return isLabel ? [content[0].attributes as unknown as Rect] : content.flatMap(labelsIn);
  };
  return {
    extent,
    annealed(): Places {
      const work = anneal(extent, gridLayout(extent, pane), pane);
      for (let next = work.next(); ; next = work.next()) if (next.done) return withRoomForLabels(extent, next.value);
    },
    /** The boxes and labels that cover another. */
    covering(places: Places): Rect[] {
      const figures = sceneOf(markChanges(trace.start), extent, places, options);
      const parts = figures.flatMap((figure) => [
        ...('box' in figure ? [figure.box] : []),
        ...figure.shapes.flatMap(labelsIn),
      ]);
      expect(parts.length).toBeGreaterThan(extent.sizes.size + 2);
      return parts.filter((a) => parts.some((b) => a !== b && overlaps(a, b)));
    },
  };
}

test('a short line gets room for its name and both roles, whichever way it runs', () => {
  const { extent, covering } = depotWith('!insert (eve, fay) into Trains');
  for (let degrees = 0; degrees < 360; degrees += 15) {
    const [x, y] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const scale = Math.min(140 / Math.abs(x), 114 / Math.abs(y));
    const places = new Map(
      Object.entries({ d: { x: 0, y: 900 }, eve: { x: 0, y: 0 }, fay: { x: x * scale, y: y * scale } }),
    );
    expect(covering(withRoomForLabels(extent, places)), `${degrees}°`).toEqual([]);
  }
});

test('annealing undoes a tangle, and always in the same way', () => {
  const { extent, annealed, covering } = depotWith(`!d.receive(1)\n!d.receive(2)\n!new Driver('gus')
    !insert (d, eve, Crate1) into Carries\n!insert (d, gus, Crate2) into Carries
    !insert (eve, fay) into Trains\n!insert (fay, gus) into Trains
    !new Contract between (d, eve)\n!new Contract between (d, fay)`);
  const places = annealed();
  expect(covering(places)).toEqual([]);
  expect(new Sketch(extent, places).flaws).toBeLessThan(new Sketch(extent, gridLayout(extent, pane)).flaws / 4);
  expect(annealed()).toEqual(places);
});
