import ELK from 'elkjs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outlineOf } from '../../../engine/tools/edit/describe.ts';
import { fromElk, toElk } from '../../../renderer/diagrams/canvas/elk-graph.ts';
import { boundsOf, contains, inflate, overlaps, type Point } from '../../../renderer/diagrams/canvas/geometry.ts';
import { autoLayout } from '../../../renderer/model/layout/auto-layout.ts';
import { placeNodes } from '../../../renderer/model/layout/placement.ts';
import { extentOf, segmentsOf } from '../../../renderer/model/routing/polyline.ts';
import { drawScene, type Drawing } from '../../../renderer/model/routing/routes.ts';
import { buildScene } from '../../../renderer/model/scene/build-scene.ts';
import type { Scene } from '../../../renderer/model/scene/scene.ts';
import { largeModel } from '../../bench/large-model.ts';
import { open } from '../../engine/tools/edit/editing.ts';

const everyNotation = `model Firm
enum Grade {junior, senior}
abstract class Party attributes name : String end
class Person < Party end
class Company < Party end
class Project end
class Task end
class Skill end
association Parenthood between Person [0..2] role parents Person [*] role children ordered end
association Marriage between Person [0..1] role wife Person [0..1] role husband end
associationclass Job between Person [*] role staff Company [*] role employers end
composition Plan between Project [1] Task [1..*] role tasks end
association Next between Project [0..1] role due Task [0..1] role next end
aggregation Portfolio between Company [0..1] qualifier (code : String) Project [0..1] end
association Staffing between Person [*] role crew Project [*] role assignments Skill [*] end`;

const sceneOf = (text: string) => buildScene(outlineOf(open(text).model), (label) => label.length * 6);
const drawAt = (scene: Scene, positions: Map<string, Point>, previous?: Drawing) =>
  drawScene(scene, placeNodes(scene, positions), new Map(), previous);

async function laidOut(text: string): Promise<Drawing> {
  const scene = sceneOf(text);
  const elk = new ELK();
  return drawAt(scene, await autoLayout(scene, async (request) => fromElk(request, await elk.layout(toElk(request)))));
}

function faultsOf({ scene, rects, routes, diamondNames }: Drawing): string[] {
  const labels = [...[...routes.values()].flatMap((route) => route.labels), ...diamondNames.values()];
  const solids = [...rects, ...labels.map(({ label, rect }) => [label.text, rect] as const)];
  const faults = solids.flatMap(([name, rect], index) =>
    solids
      .slice(index + 1)
      .flatMap(([other, otherRect]) => (overlaps(rect, otherRect) ? `${name} covers ${other}` : [])),
  );
  for (const { id, source, target } of scene.edges) {
    const points = routes.get(id)?.points ?? [];
    const touches = (node: string, point = points[0]) =>
      [rects.get(node)].every((rect) => !rect || contains(rect, point));
    if (points.length < 2 || !touches(source.node) || !touches(target.node, points.at(-1)))
      faults.push(`${id} is loose`);
    if (points.slice(1).some(({ x, y }, at) => x !== points[at].x && y !== points[at].y)) faults.push(`${id} slants`);
    for (const [node, rect] of rects) {
      const isCut = segmentsOf(points).some((segment) => overlaps(inflate(extentOf(segment), 0.1), inflate(rect, -1)));
      if (isCut) faults.push(`${id} cuts ${node}`);
    }
  }
  return faults;
}

describe('automatic layout', { timeout: 60_000 }, () => {
  test.each([
    ['every notation', everyNotation],
    ['60 classes', largeModel(60)],
    ['enumerations alone', 'model M enum A {a} enum B {b}'],
  ])('of %s has no overlap, and no line through a box', async (_, text) => {
    expect(faultsOf(await laidOut(text))).toEqual([]);
  });

  test('puts a parent above its children, under one triangle', async () => {
    const { rects, routes } = await laidOut(everyNotation);
    const [person, company] = ['Person', 'Company'].map((name) => routes.get(`generalisation:${name}:Party`)?.points);
    expect(person?.at(-1)).toEqual(company?.at(-1));
    expect(rects.get('class:Party')?.y).toBeLessThan(rects.get('class:Person')?.y ?? -Infinity);
  });
});

test('wherever the boxes are dropped, nothing overlaps', { timeout: 60_000 }, () => {
  const scene = sceneOf(everyNotation.replace('qualifier (code : String)', ''));
  const point = fc.record({ x: fc.nat(70).map((cells) => cells * 16), y: fc.nat(50).map((cells) => cells * 16) });
  const points = fc.array(point, { minLength: scene.nodes.length, maxLength: scene.nodes.length });
  fc.assert(
    fc.property(points, (places) => {
      const drawing = drawAt(scene, new Map(scene.nodes.map(({ id }, index) => [id, places[index]])));
      expect(faultsOf(drawing).filter((fault) => !fault.includes(' cuts '))).toEqual([]);
    }),
    { seed: 4, numRuns: 40, unbiased: true, endOnFailure: true },
  );
});

test('an association class that inherits its ends has only its generalisation', () => {
  const { edges } = sceneOf(
    'model M class A end class B end associationclass L between A [*] B [*] end associationclass K < L end',
  );
  expect(edges.map(({ id }) => id)).toEqual(['generalisation:K:L', 'association:L', 'tether:L']);
});

const pair = sceneOf('model M class A end class B end association R between A [*] B [*] end');
const apart = new Map([
  ['class:A', { x: 0, y: 0 }],
  ['class:B', { x: 400, y: 0 }],
]);

test('boxes that face each other are joined by a straight line', () => {
  expect(drawAt(pair, apart).routes.get('association:R')?.points).toEqual([
    { x: 128, y: 32 },
    { x: 400, y: 32 },
  ]);
});

test('a line passes through its bend', () => {
  const bend = { x: 256, y: 192 };
  const { routes } = drawScene(pair, placeNodes(pair, apart), new Map([['association:R', [bend]]]));
  expect(segmentsOf(routes.get('association:R')?.points ?? []).some((each) => contains(extentOf(each), bend))).toBe(
    true,
  );
});

test('in a large diagram, a move redraws only the lines that it touches', { timeout: 60_000 }, async () => {
  const before = await laidOut(largeModel(60));
  const after = drawAt(
    before.scene,
    new Map<string, Point>(before.rects).set('class:Concept59', { x: -800, y: 0 }),
    before,
  );
  const redrawn = [...after.routes].filter(([id, route]) => route !== before.routes.get(id)).map(([id]) => id);
  expect(redrawn).toEqual(['generalisation:Concept59:Concept55']);
  expect(faultsOf(after)).toEqual([]);
});

test('a drawing that ran out of time is finished by later ones, with the same lines', { timeout: 60_000 }, async () => {
  const { scene, rects, routes } = await laidOut(largeModel(30));
  const stretches = [drawScene(scene, rects, new Map(), undefined, 0)];
  while (!stretches[0].isComplete) stretches.unshift(drawScene(scene, rects, new Map(), stretches[0], 0));
  expect(stretches).toHaveLength(routes.size);
  expect(stretches[0].routes).toEqual(routes);
});

test('a large hierarchy is not laid out as a long strip', { timeout: 60_000 }, async () => {
  const { width = Infinity, height = 0 } = boundsOf([...(await laidOut(largeModel(200))).rects.values()]) ?? {};
  expect(width / height).toBeLessThan(2);
});
