// Going through the diagram, and bending its lines, by keys.
import { keyOf, type ElementRef } from '../../../engine/tools/edit/element.ts';
import { inflate, rectBetween, type Point } from '../../diagrams/canvas/geometry.ts';
import { holderOf } from '../editing/elements.ts';
import { selection } from '../editing/selection.svelte.ts';
import { freePointOn, withBendAt, withBends } from '../layout/moves.ts';
import { GRID } from '../scene/grid.ts';
import type { DiagramEditor } from './editor.svelte.ts';

interface Stop {
  readonly ref: ElementRef;
  readonly bend?: number;
}

/** Each box with its rows, then each line with its bends. */
function stopsOf({ picture }: DiagramEditor): Stop[] {
  const { nodes, edges } = picture.drawing.scene;
  const { bends } = picture.layout;
  return [
    ...nodes.flatMap((node) => [node, ...(node.shape === 'box' ? node.compartments.flatMap(({ rows }) => rows) : [])]),
    ...edges
      .filter(({ kind }) => kind !== 'tether')
      .flatMap(({ id, ref }) => [{ ref }, ...(bends.get(id) ?? []).map((_, bend) => ({ ref, bend }))]),
  ];
}

export function selectNext(editor: DiagramEditor, by: 1 | -1): void {
  const stops = stopsOf(editor);
  const placeOf = (wanted: ElementRef) =>
    stops.findIndex(({ ref, bend }) => keyOf(ref) === keyOf(wanted) && bend === editor.bend);
  const last = selection.refs.at(-1);
  const place = last && [last, holderOf(last)].map(placeOf).find((index) => index >= 0);
  const next = stops.at(place === undefined ? Math.min(by, 0) : (place + by) % stops.length);
  if (!next) return;
  selection.set([next.ref]);
  editor.bend = next.bend;
  editor.reveal([next.ref]);
}

export function addBend(editor: DiagramEditor): void {
  const { picture, selectedLine: route } = editor;
  if (!route) return;
  const { bends, index } = withBendAt(route, editor.bends, freePointOn(route, editor.bends));
  picture.arrange('Bend line', withBends(picture.layout, route.edge.id, bends));
  editor.bend = index;
}

export function moveBend(editor: DiagramEditor, by: Point): void {
  const { picture, selectedLine: route, bends, bend } = editor;
  if (!route || bend === undefined) return;
  const to = { x: bends[bend].x + by.x, y: bends[bend].y + by.y };
  picture.arrange('Bend line', withBends(picture.layout, route.edge.id, bends.with(bend, to)), undefined, 'bend');
  editor.viewport.keepInView(inflate(rectBetween(to, to), GRID));
}

/** All of the selected line's, unless one is named. */
export function removeBends(editor: DiagramEditor, index?: number): void {
  const { picture, selectedLine: route, bends } = editor;
  if (!route) return;
  const [label, rest] = index === undefined ? ['Remove bends', []] : ['Remove bend', bends.toSpliced(index, 1)];
  picture.arrange(label, withBends(picture.layout, route.edge.id, rest));
  editor.bend = undefined;
}
