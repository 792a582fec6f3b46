import { keyOf, type ElementRef } from '../../../engine/tools/edit/element.ts';
import type { ClassOutline, EnumerationOutline } from '../../../engine/tools/edit/outline.ts';
import { attributeSignature, operationSignature } from '../../../engine/tools/edit/signature-text.ts';
import type { Size } from '../../diagrams/canvas/geometry.ts';
import { stemOf } from '../../state/paths.ts';
import { GRID, roundUp } from './grid.ts';
import type { Box, Compartment, Measure } from './scene.ts';

export const ROW_HEIGHT = 18;
export const TEXT_INSET = 10;
export const TITLE_HEIGHT = 2 * GRID;
/** The least zoom at which a box can be read. */
export const LEGIBLE_SCALE = 0.25;
const STEREOTYPE_HEIGHT = 12;
const COMPARTMENT_PADDING = 4;
/** A longer row is cut short; the properties show all of it. */
const MAX_ROW_LENGTH = 72;

type Heading = Pick<Box, 'ref' | 'stereotype' | 'isAbstract'>;

interface Contents {
  readonly holds: Compartment['holds'];
  readonly rows: readonly { readonly ref: ElementRef; readonly text: string }[];
}

export function shortened(text: string): string {
  const characters = [...text];
  return characters.length > MAX_ROW_LENGTH ? `${characters.slice(0, MAX_ROW_LENGTH - 1).join('')}…` : text;
}

function boxOf(heading: Heading, contents: readonly Contents[], least: Size, measure: Measure): Box {
  const title = shortened(heading.ref.name);
  const top = TITLE_HEIGHT + (heading.stereotype ? STEREOTYPE_HEIGHT : 0);
  const needs = contents.map(({ rows }) => rows.length * ROW_HEIGHT + 2 * COMPARTMENT_PADDING);
  const needed = needs.reduce((sum, need) => sum + need, top);
  const height = roundUp(Math.max(needed, least.height));
  const spare = (height - needed) / contents.length;

  let y = top;
  const compartments = contents.map(({ holds, rows }, index): Compartment => {
    const first = y + COMPARTMENT_PADDING + Math.min(spare / 2, 3);
    const placed = rows.map(({ ref, text }, row) => ({ ref, text: shortened(text), y: first + row * ROW_HEIGHT }));
    const compartment = { holds, y, height: needs[index] + spare, rows: placed };
    y += compartment.height;
    return compartment;
  });

  const headingWidth = Math.max(measure(title, 'title'), measure(heading.stereotype ?? '', 'label'));
  const widest = compartments
    .flatMap(({ rows }) => rows)
    .reduce((most, { text }) => Math.max(most, measure(text, 'text')), headingWidth + TEXT_INSET);
  // An even number of cells puts the middle of the box on the grid.
  const width = roundUp(Math.max(widest + 2 * TEXT_INSET, least.width), 2 * GRID);
  return { shape: 'box', id: keyOf(heading.ref), ...heading, title, compartments, width, height };
}

/** `origin` is the file of an imported element. */
const stereotypeOf = (nature: string, origin: string | undefined): string | undefined =>
  [nature !== 'class' && `«${nature}»`, origin && `(from ${shortened(stemOf(origin))})`].filter(Boolean).join(' ') ||
  undefined;

export function classBox(outline: ClassOutline, least: Size, measure: Measure, origin?: string): Box {
  const { name: owner, nature, isAbstract } = outline;
  const attributes = outline.attributes.map((attribute) => {
    const initial = attribute.init ? ` = ${attribute.init.text}` : '';
    // A long initial value would widen the box for little gain.
    const text = `${attribute.derive ? '/' : ''}${attributeSignature(attribute)}${/^.{0,18}$/.test(initial) ? initial : ''}`;
    return { ref: { kind: 'attribute', owner, name: attribute.name } as const, text };
  });
  const operations = outline.operations.map((operation) => ({
    ref: { kind: 'operation', owner, name: operation.name } as const,
    text: operationSignature(operation),
  }));
  return boxOf(
    { ref: { kind: 'class', name: owner }, isAbstract, stereotype: stereotypeOf(nature, origin) },
    [
      { holds: 'attribute', rows: attributes },
      { holds: 'operation', rows: operations },
    ],
    least,
    measure,
  );
}

export function enumerationBox(
  { name: owner, literals }: EnumerationOutline,
  least: Size,
  measure: Measure,
  origin?: string,
): Box {
  const rows = literals.map((name) => ({ ref: { kind: 'literal', owner, name } as const, text: name }));
  return boxOf(
    { ref: { kind: 'enumeration', name: owner }, isAbstract: false, stereotype: stereotypeOf('enumeration', origin) },
    [{ holds: 'literal', rows }],
    least,
    measure,
  );
}
