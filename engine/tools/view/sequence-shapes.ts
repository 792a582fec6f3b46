// Draws a laid-out sequence diagram, or one band of it.
import {
  sequenceMetrics,
  type Activation,
  type Lifeline,
  type Row,
  type SequenceLayout,
  type Span,
} from './sequence-layout.ts';
import { shape, type Attributes, type Shape } from './shape.ts';
import { textWidth } from './text-width.ts';

const { fontSize, headHeight, barWidth, loopWidth, loopHeight, gutter } = sequenceMetrics;

/** CSS colours. */
export interface Palette {
  readonly paper: string;
  readonly text: string;
  readonly muted: string;
  readonly line: string;
  readonly rule: string;
  readonly head: string;
  readonly fails: string;
  readonly failsFill: string;
  readonly accent: string;
}

/** For the element that holds the shapes. */
export const sequenceFont: Attributes = {
  'font-family': '"JetBrains Mono Variable", "JetBrains Mono", ui-monospace, Menlo, Consolas, monospace',
  'font-size': fontSize,
};

const stroke = (d: string, colour: string, more?: Attributes): Shape =>
  shape('path', { d, fill: 'none', stroke: colour, 'stroke-width': 1.25, ...more });

/** Text on a patch of paper, so that no lifeline runs through it. `x` is its left edge, and `y` its baseline. */
function label(text: string, x: number, y: number, fill: string, { paper }: Palette): Shape[] {
  if (text === '') return [];
  const patch = { x: x - 2, y: y - fontSize, width: textWidth(text, fontSize) + 4, height: fontSize + 4 };
  return [shape('rect', { ...patch, rx: 3, fill: paper }), shape('text', { x, y, fill }, text)];
}

/** The box with a lifeline's name, around the height `y`. */
function head({ label, x, headWidth }: Lifeline, y: number, palette: Palette, isActor = false): Shape {
  const box = { x: x - headWidth / 2, y: y - headHeight / 2, width: headWidth, height: headHeight };
  const look = isActor ? { rx: headHeight / 2, fill: palette.paper } : { rx: 4, fill: palette.head };
  const font = { 'font-weight': 600, 'text-anchor': 'middle', 'text-decoration': isActor ? 'none' : 'underline' };
  return shape('g', {}, [
    shape('rect', { ...box, ...look, stroke: palette.line }),
    shape('text', { x, y: y + 4, fill: palette.text, ...font }, label),
  ]);
}

/** The heads of the lifelines that began at or above the height `at`. They are drawn just above y = 0. */
export function headShapes({ lifelines }: SequenceLayout, palette: Palette, at = 0): Shape[] {
  return lifelines.flatMap((lifeline, index) =>
    lifeline.lives.some(({ top }) => top <= at) ? [head(lifeline, -headHeight / 2 - 1, palette, index === 0)] : [],
  );
}

function arrow({ message, y, x1, x2 }: Row, colour: string): Shape[] {
  const isLoop = message.from === message.to;
  const tipY = isLoop ? y + loopHeight : y;
  const back = isLoop || x2 < x1 ? 9 : -9;
  const shaft = isLoop ? `M${x1} ${y}h${loopWidth}V${tipY}H${x2}` : `M${x1} ${y}H${x2}`;
  const tip = `M${x2 + back} ${tipY - 4.5}L${x2} ${tipY}l${back} 4.5`;
  if (message.kind === 'call') return [stroke(shaft, colour), shape('path', { d: `${tip}z`, fill: colour })];
  return [stroke(shaft, colour, message.kind === 'destroy' ? {} : { 'stroke-dasharray': '5 4' }), stroke(tip, colour)];
}

const cross = (x: number, y: number, size: number, colour: string): Shape =>
  stroke(`M${x - size} ${y - size}l${2 * size} ${2 * size}m0 ${-2 * size}l${-2 * size} ${2 * size}`, colour, {
    'stroke-width': 2,
    'stroke-linecap': 'round',
  });

function note({ text, y, x1 }: Row, colour: string, fill: string, edge: string): Shape[] {
  const box = { x: x1 + 10, y: y - 12, width: textWidth(text, fontSize) + 16, height: 24 };
  return [
    shape('rect', { ...box, rx: 4, fill, stroke: edge }),
    shape('text', { x: box.x + 8, y: y + 4, fill: colour }, text),
  ];
}

/** What marks the end of a message, beside its arrow. */
function ending({ message, y }: Row, { lifelines }: SequenceLayout, palette: Palette): Shape[] {
  if (message.kind === 'create') return [head(lifelines[message.to], y, palette)];
  if (message.kind === 'destroy') return [cross(lifelines[message.to].x, y, 9, palette.text)];
  if (message.kind !== 'fail') return [];
  const { x } = lifelines[message.from];
  return [shape('circle', { cx: x, cy: y, r: 9, fill: palette.fails }), cross(x, y, 3.5, palette.paper)];
}

function rowShapes(row: Row, layout: SequenceLayout, palette: Palette): Shape[] {
  const { message, text, y, x1, x2 } = row;
  const isLoop = message.from === message.to;
  const end = ending(row, layout, palette);
  if (message.kind === 'edit') return note(row, palette.text, palette.paper, palette.line);
  if (message.kind === 'fail' && isLoop) return [...note(row, palette.fails, palette.failsFill, palette.fails), ...end];
  if (message.kind === 'return' && isLoop && text === '') return [];
  const plain = message.kind === 'return' ? palette.muted : palette.text;
  const colour = message.kind === 'fail' || message.fails ? palette.fails : plain;
  const x = isLoop ? x1 + loopWidth + 8 : x2 > x1 ? x1 + 12 : x1 - 14 - textWidth(text, fontSize);
  return [...label(text, x, isLoop ? y + 11 : y - 7, colour, palette), ...arrow(row, colour), ...end];
}

function bar({ x, top, bottom, fails }: Activation, palette: Palette): Shape {
  const look = fails
    ? { fill: palette.failsFill, stroke: palette.fails }
    : { fill: palette.head, stroke: palette.line };
  return shape('rect', { x, y: top, width: barWidth, height: bottom - top, ...look });
}

function stepMarks({ top }: Span, index: number, width: number, palette: Palette): Shape[] {
  const place = { x: gutter - 16, y: top + 22, 'text-anchor': 'end' };
  const number = shape('text', { ...place, fill: palette.muted, 'font-size': 11 }, String(index + 1));
  return index === 0 ? [number] : [stroke(`M8 ${top}H${width - 8}`, palette.rule, { 'stroke-width': 1 }), number];
}

/** The UML fragment around the steps that repeat. */
function loopFrame({ steps, width, height }: SequenceLayout, loopStart: number, palette: Palette): Shape[] {
  const top = steps.at(loopStart)?.top ?? height - 24;
  const text = loopStart < steps.length ? 'loop for ever' : 'stays so for ever';
  const tab = textWidth(text, 11) + 16;
  const frame = { x: 4, y: top, width: width - 8, height: height - 4 - top };
  return [
    shape('rect', { ...frame, fill: 'none', stroke: palette.accent, 'stroke-width': 1.5 }),
    shape('rect', { x: width - 4 - tab, y: top, width: tab, height: 18, fill: palette.accent }),
    shape('text', { x: width + 4 - tab, y: top + 13, fill: palette.paper, 'font-size': 11 }, text),
  ];
}

export interface SequenceOptions {
  /** For a trace that ends in a cycle: the number of steps before it. */
  readonly loopStart?: number;
  /** Draw only what reaches into this band. */
  readonly band?: Span;
}

/** All below the heads. */
export function bodyShapes(layout: SequenceLayout, palette: Palette, options: SequenceOptions = {}): Shape[] {
  const { loopStart, band = { top: 0, bottom: layout.height } } = options;
  const isShown = ({ top, bottom }: Span): boolean => bottom >= band.top && top <= band.bottom;
  // Cut to the band, as a browser works out every dash of a line, also where it is out of sight.
  const dashes = (x: number, { top, bottom }: Span): Shape =>
    stroke(`M${x} ${Math.max(top, band.top - (band.top % 8))}V${Math.min(bottom, band.bottom)}`, palette.line, {
      'stroke-width': 1,
      'stroke-dasharray': '4 4',
    });
  return [
    ...layout.steps.flatMap((step, index) => (isShown(step) ? stepMarks(step, index, layout.width, palette) : [])),
    ...layout.lifelines.flatMap(({ x, lives }) => lives.filter(isShown).map((life) => dashes(x, life))),
    ...layout.activations.filter(isShown).map((activation) => bar(activation, palette)),
    ...(loopStart === undefined ? [] : loopFrame(layout, loopStart, palette)),
    ...layout.rows.filter(isShown).map((row) => {
      const whole = row.text === row.message.label ? [] : [shape('title', {}, row.message.label)];
      return shape('g', { 'data-message': row.message.kind }, [...whole, ...rowShapes(row, layout, palette)]);
    }),
  ];
}
