// The box of one object: `ada : Person`, underlined, above its values.
import {
  slotName,
  type Mark,
  type MarkedObject,
  type MarkedSlot,
  type Piece,
} from '../../../engine/tools/view/marks.ts';
import { shape, type Shape } from '../../../engine/tools/view/shape.ts';
import { shorten, textWidth } from '../../../engine/tools/view/text-width.ts';
import type { Size } from '../canvas/geometry.ts';

const headHeight = 34;
const rowHeight = 21;
const padding = 12;
const titleSize = 14;
const textSize = 13;
const longestLine = 56;

export const markSigns: Record<Mark, string> = { added: '+', removed: '−', changed: '~' };
const badgeWords: Record<Mark, string> = { added: 'new', removed: 'destroyed', changed: 'changed' };

export const titleOf = ({ name, className }: MarkedObject): string => `${name} : ${className}`;

/** Cuts a long value in the runs that did not change first, so that what changed stays in sight. */
export function fitPieces(pieces: readonly Piece[], room: number): Piece[] {
  const lengthOf = (some: readonly Piece[]): number => some.reduce((sum, { text }) => sum + text.length, 0);
  const elided = (piece: Piece): Piece =>
    piece.mark || piece.text.length <= 20 ? piece : { text: `${piece.text.slice(0, 12)}…${piece.text.slice(-6)}` };
  const fitted: Piece[] = [];
  for (const piece of pieces.length > 1 && lengthOf(pieces) > room ? pieces.map(elided) : pieces) {
    const left = room - lengthOf(fitted);
    // An old value gets half of the room at most, so that the new one is seen.
    const most = piece.mark === 'removed' ? Math.min(left, Math.ceil(room / 2)) : left;
    fitted.push({ ...piece, text: shorten(piece.text, Math.max(most, 1)) });
    if (piece.text.length > left && most === left) break;
  }
  return fitted;
}

function lineOf(slot: MarkedSlot): Piece[] {
  const name = shorten(slotName(slot), longestLine / 2);
  return [{ text: name }, ...fitPieces(slot.pieces, longestLine - name.length)];
}

export const boxHeight = (slots: number): number => headHeight + (slots > 0 ? slots * rowHeight + 10 : 0);

export function boxSize(object: MarkedObject): Size {
  const lines = object.slots.map((slot) => lineOf(slot).reduce((line, { text }) => line + text, ''));
  const title = textWidth(shorten(titleOf(object), longestLine), titleSize);
  const widest = Math.max(72, title, ...lines.map((line) => textWidth(line, textSize)));
  return { width: widest + 2 * padding, height: boxHeight(lines.length) };
}

function slotRow(slot: MarkedSlot, index: number, width: number): Shape {
  const y = headHeight + 5 + index * rowHeight;
  const [name, ...value] = lineOf(slot);
  const isCut = value.some(({ text }) => text.includes('…'));
  return shape('g', { class: `o-slot${slot.isChanged ? ' o-slot-changed' : ''}`, 'data-slot': slot.name }, [
    ...(isCut ? [shape('title', {}, slot.text)] : []),
    shape('rect', { class: 'o-row', x: 1, y, width: width - 2, height: rowHeight }),
    shape('text', { class: 'o-text', x: padding, y: y + 15, 'font-size': textSize }, [
      shape('tspan', { class: 'o-name' }, name.text),
      ...value.map(({ text, mark }) => shape('tspan', mark ? { class: `o-piece-${mark}` } : {}, text)),
    ]),
  ]);
}

/** A small tag on the top edge, which says in a word what the colour means. */
function badge(word: string, kind: string, left: (width: number) => number): Shape {
  const width = textWidth(word, 11) + 12;
  const x = left(width);
  return shape('g', { class: `o-badge o-badge-${kind}` }, [
    shape('rect', { x, y: -10, width, height: 17, rx: 8.5 }),
    shape('text', { x: x + width / 2, y: 2.5, 'text-anchor': 'middle', 'font-size': 11 }, word),
  ]);
}

export interface BoxLook {
  /** It breaks the constraint that is being looked at. */
  readonly isFlagged: boolean;
  /** The call that it is running. */
  readonly running?: string;
}

/** Relative to the box's top left corner. */
export function boxShapes(object: MarkedObject, { width, height }: Size, { isFlagged, running }: BoxLook): Shape[] {
  const { mark, slots } = object;
  const title = { class: 'o-title', x: width / 2, y: 22, 'text-anchor': 'middle', 'font-size': titleSize };
  const leftTag = isFlagged ? '✕ fails' : running === undefined ? undefined : `▸ ${shorten(running, 24)}`;
  return [
    shape('rect', { class: 'o-halo d-ui', x: -4, y: -4, width: width + 8, height: height + 8, rx: 9 }),
    shape('rect', { class: 'o-body', width, height, rx: 6 }),
    slots.length > 0
      ? shape('path', { class: 'o-head', d: `M0 ${headHeight}V6q0-6 6-6H${width - 6}q6 0 6 6V${headHeight}z` })
      : shape('rect', { class: 'o-head', width, height, rx: 6 }),
    ...slots.map((slot, index) => slotRow(slot, index, width)),
    shape('rect', { class: 'o-frame', width, height, rx: 6 }),
    shape('text', title, shorten(titleOf(object), longestLine)),
    ...(leftTag ? [badge(leftTag, isFlagged ? 'fails' : 'running', () => 8)] : []),
    ...(mark && !leftTag ? [badge(badgeWords[mark], mark, (tag) => width - tag - 8)] : []),
  ];
}
