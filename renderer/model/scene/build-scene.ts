// A model in UML notation.
import { keyOf, type ElementRef } from '../../../engine/tools/edit/element.ts';
import type { AssociationOutline, ClassOutline, Declared, Outline } from '../../../engine/tools/edit/outline.ts';
import { attributeSignature } from '../../../engine/tools/edit/signature-text.ts';
import type { Size } from '../../diagrams/canvas/geometry.ts';
import { classBox, enumerationBox, shortened } from './boxes.ts';
import { GRID } from './grid.ts';
import type { Diamond, EdgeEnd, Label, Measure, Scene, SceneEdge } from './scene.ts';

const LABEL_HEIGHT = 13;
export const SMALLEST_BOX = { width: 8 * GRID, height: 4 * GRID };

const classId = (name: string): string => keyOf({ kind: 'class', name });
const bareEnd = (node: string): EdgeEnd => ({ node, labels: [] });

function labelOf(ref: ElementRef, part: Label['part'], whole: string, measure: Measure): Label {
  const text = shortened(whole);
  return { ref, part, text, width: measure(text, 'label'), height: LABEL_HEIGHT };
}

function endOf(association: AssociationOutline, index: number, measure: Measure): EdgeEnd {
  const end = association.ends[index];
  const label = (part: Label['part'], text: string) =>
    labelOf({ kind: 'end', owner: association.name, index }, part, text, measure);
  const properties = [
    ...(end.isOrdered ? ['ordered'] : []),
    ...(end.isUnion ? ['union'] : []),
    ...end.subsets.map((role) => `subsets ${role}`),
    ...end.redefines.map((role) => `redefines ${role}`),
  ];
  const qualifiers = label('qualifiers', end.qualifiers.map(attributeSignature).join(', '));
  return {
    node: classId(end.class),
    head: index === 0 && association.kind !== 'association' ? association.kind : undefined,
    labels: [
      label('role', `${end.isDerived || end.isUnion ? '/' : ''}${end.name}`),
      label('multiplicity', end.multiplicity),
      ...(properties.length > 0 ? [label('properties', `{${properties.join(', ')}}`)] : []),
    ],
    qualifiers: qualifiers.text ? { ...qualifiers, width: qualifiers.width + 12, height: 20 } : undefined,
  };
}

function drawAssociation(association: AssociationOutline, measure: Measure): { diamond?: Diamond; edges: SceneEdge[] } {
  const ref = { kind: 'association', name: association.name } as const;
  const id = keyOf(ref);
  const ends = association.ends.map((_, index) => endOf(association, index, measure));
  // The box of an association class carries the name.
  const name = association.isAssociationClass
    ? undefined
    : labelOf(ref, 'name', `${association.isDerived ? '/' : ''}${association.name}`, measure);
  const tethers: SceneEdge[] = association.isAssociationClass
    ? [{ id: `tether:${ref.name}`, kind: 'tether', ref, source: bareEnd(id), target: bareEnd(classId(ref.name)) }]
    : [];
  if (ends.length === 2) {
    return { edges: [{ id, kind: 'association', ref, source: ends[0], target: ends[1], name }, ...tethers] };
  }
  const legs = ends.map((target, index): SceneEdge => {
    const end = { kind: 'end', owner: ref.name, index } as const;
    return { id: keyOf(end), kind: 'association', ref: end, source: bareEnd(id), target };
  });
  return {
    diamond: { shape: 'diamond', id, ref, name, width: 2 * GRID, height: 2 * GRID },
    edges: [...legs, ...tethers],
  };
}

const generalisationsOf = ({ name: owner, parents }: ClassOutline): SceneEdge[] =>
  parents.map((parent) => {
    const ref = { kind: 'generalisation', owner, parent } as const;
    const target = { ...bareEnd(classId(parent)), head: 'triangle' } as const;
    return { id: keyOf(ref), kind: 'generalisation', ref, source: bareEnd(classId(owner)), target };
  });

/** A box grows with the lines that meet it, so that each has room for its labels. `others` are their far ends. */
function roomFor(id: string, others: readonly string[]): Size {
  const counts = [...Map.groupBy(others, (other) => other)].map(([other, { length }]) => (other === id ? 1 : length));
  const lanes = Math.max(Math.ceil(others.length / 4), Math.min(3, Math.max(1, ...counts)));
  return {
    width: SMALLEST_BOX.width + (Math.max(lanes, others.includes(id) ? 2 : 1) - 1) * 4 * GRID,
    height: SMALLEST_BOX.height + (lanes - 1) * 3 * GRID - (lanes > 1 ? GRID : 0),
  };
}

/** An association class that only inherits its ends needs no line beside its parent's. */
const declaresEnds = ({ span, ends: [{ span: first }] }: AssociationOutline): boolean =>
  first.file === span.file && span.start <= first.start && first.end <= span.end;

export function buildScene(outline: Outline, measure: Measure): Scene {
  const associations = outline.associations
    .filter(declaresEnds)
    .map((association) => drawAssociation(association, measure));
  const lines = associations.flatMap(({ edges }) => edges);
  const meetings = Map.groupBy(
    lines.flatMap(({ source, target }) => [
      { at: source.node, other: target.node },
      { at: target.node, other: source.node },
    ]),
    ({ at }) => at,
  );
  const leastSize = (id: string) => roomFor(id, meetings.get(id)?.map(({ other }) => other) ?? []);
  const originOf = ({ span }: Declared) => (span.file === outline.span.file ? undefined : span.file);
  const nodes = [
    ...outline.classes.map((each) => classBox(each, leastSize(classId(each.name)), measure, originOf(each))),
    ...outline.enumerations.map((each) => enumerationBox(each, SMALLEST_BOX, measure, originOf(each))),
    ...associations.flatMap(({ diamond }) => diamond ?? []),
  ];
  // A class of an imported file may be used by another and yet not be part of this model.
  const drawn = new Set(nodes.map(({ id }) => id));
  const edges = [...outline.classes.flatMap(generalisationsOf), ...lines].filter(
    ({ kind, source, target }) => drawn.has(target.node) && (kind === 'tether' || drawn.has(source.node)),
  );
  return { nodes, edges };
}
