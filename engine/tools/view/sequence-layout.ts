// Where everything in a sequence diagram goes. Units are pixels; y is 0 just below the row of lifeline heads.
import { actor, interactionOf, participantLabel, type Interaction, type Message } from './messages.ts';
import type { ShownTrace } from './shown.ts';
import { shorten, textWidth } from './text-width.ts';

export const sequenceMetrics = {
  fontSize: 13,
  headHeight: 32,
  barWidth: 12,
  /** How far a nested activation is set off from the one that it lies in. */
  barShift: 6,
  loopWidth: 28,
  loopHeight: 14,
  /** Room on the left for the numbers of the steps. */
  gutter: 56,
} as const;

const { fontSize, barWidth, barShift, loopWidth, loopHeight, gutter } = sequenceMetrics;
const longestLabel = 60;
const deepestShift = 8;
const labelPadding = 32;

export interface Span {
  readonly top: number;
  readonly bottom: number;
}

export interface Lifeline {
  readonly label: string;
  readonly x: number;
  readonly headWidth: number;
  /** When the object exists. A name may be used again after its object is destroyed. */
  readonly lives: readonly Span[];
}

export interface Activation extends Span {
  /** Of its left edge. */
  readonly x: number;
  readonly fails: boolean;
}

export interface Row extends Span {
  readonly message: Message;
  /** The label as it is drawn. */
  readonly text: string;
  /** The height and the ends of the arrow. A message to its own sender loops out to the right, and down. */
  readonly y: number;
  readonly x1: number;
  readonly x2: number;
}

export interface SequenceLayout {
  readonly lifelines: readonly Lifeline[];
  /** From top to bottom, one for each event. */
  readonly rows: readonly Row[];
  /** Outer ones before those within them. */
  readonly activations: readonly Activation[];
  /** The band of each step, from the first. */
  readonly steps: readonly Span[];
  readonly width: number;
  readonly height: number;
}

const drawnLabel = ({ label }: Message): string => shorten(label, longestLabel);

/** The middle of each lifeline, and then the right edge: as far left as heads and labels allow. */
function placeColumns({ messages }: Interaction, headWidths: readonly number[]): number[] {
  const widths = [...headWidths, 0];
  /** For each column, the least distance from columns to its left. */
  const needs = widths.map(() => new Map<number, number>());
  const need = (left: number, right: number, distance: number): void => {
    needs[right].set(left, Math.max(needs[right].get(left) ?? 0, distance));
  };
  for (const message of messages) {
    const { from, to, kind } = message;
    const room = textWidth(drawnLabel(message), fontSize) + labelPadding + barWidth;
    if (from === to) need(from, from + 1, room + loopWidth);
    else need(Math.min(from, to), Math.max(from, to), room + (kind === 'create' ? widths[to] / 2 : 0));
  }
  const xs = [gutter + widths[actor] / 2];
  for (let column = 1; column < widths.length; column++) {
    let x = xs[column - 1] + (widths[column - 1] + widths[column]) / 2 + 24;
    for (const [left, distance] of needs[column]) x = Math.max(x, xs[left] + distance);
    xs.push(Math.ceil(x));
  }
  return xs;
}

/** The room that a message takes above and below its arrow. */
function roomOf({ kind, from, to, label }: Message): [above: number, below: number] {
  if (kind === 'create') return [26, 22];
  if (kind === 'edit') return [18, 18];
  if (kind === 'fail') return [28, 18];
  if (kind === 'return' && label === '') return [from === to ? 8 : 14, 8];
  return from === to ? [14, loopHeight + 8] : [26, 8];
}

type Open<Item> = { -readonly [Key in keyof Item]: Item[Key] };

/** Goes down the diagram, message by message. */
class RowPlacer {
  readonly rows: Row[] = [];
  readonly activations: Open<Activation>[] = [];
  readonly lives: Open<Span>[][];
  bottom = 4;
  readonly #xs: readonly number[];
  readonly #headWidths: readonly number[];
  /** For each participant, its activations that have not ended. */
  readonly #active: Open<Activation>[][];

  constructor(xs: readonly number[], headWidths: readonly number[]) {
    this.#xs = xs;
    this.#headWidths = headWidths;
    this.#active = headWidths.map(() => []);
    this.lives = headWidths.map((_, index) => (index === actor ? [{ top: 0, bottom: Infinity }] : []));
  }

  place(message: Message): void {
    const { kind, from, to } = message;
    const [above, below] = roomOf(message);
    const top = this.bottom;
    const y = top + above;
    this.bottom = y + below;
    const x1 = this.#edge(from, to >= from);
    this.#noteLife(message, y);
    if (kind === 'call') this.#activate(message, from === to ? y + loopHeight : y);
    else if (kind === 'return') this.#deactivate(from, y);
    // The arrow of a creation ends at the new head, and that of a destruction before the cross.
    const short = kind === 'create' ? this.#headWidths[to] / 2 : kind === 'destroy' ? barWidth : 0;
    const x2 = short > 0 ? this.#xs[to] + (from >= to ? short : -short) : this.#edge(to, from >= to);
    if (kind === 'fail') for (const bar of this.#active.flatMap((bars) => bars.splice(0))) bar.bottom = y;
    this.rows.push({ message, text: drawnLabel(message), top, bottom: this.bottom, y, x1, x2 });
  }

  #edge(participant: number, isRight: boolean): number {
    const bar = this.#active[participant].at(-1);
    return bar ? bar.x + (isRight ? barWidth : 0) : this.#xs[participant];
  }

  #noteLife({ kind, to }: Message, y: number): void {
    const lives = this.lives[to];
    if (kind === 'create') lives.push({ top: y, bottom: Infinity });
    else if (lives.length === 0) lives.push({ top: 0, bottom: Infinity });
    if (kind === 'destroy') lives[lives.length - 1].bottom = y;
  }

  #activate({ to, fails = false }: Message, top: number): void {
    const x = this.#xs[to] - barWidth / 2 + Math.min(this.#active[to].length, deepestShift) * barShift;
    const bar = { x, top, bottom: top, fails };
    this.#active[to].push(bar);
    this.activations.push(bar);
  }

  #deactivate(participant: number, bottom: number): void {
    const bar = this.#active[participant].pop();
    if (bar) bar.bottom = bottom;
  }
}

export function layOutSequence(trace: ShownTrace): SequenceLayout {
  const interaction = interactionOf(trace);
  const labels = interaction.participants.map((participant) => shorten(participantLabel(participant), longestLabel));
  const headWidths = labels.map((label) => textWidth(label, fontSize) + 24);
  const xs = placeColumns(interaction, headWidths);
  const placer = new RowPlacer(xs, headWidths);
  const steps: Open<Span>[] = [];
  for (const message of interaction.messages) {
    if (message.moment.event === 0) steps.push({ top: placer.bottom, bottom: placer.bottom });
    placer.place(message);
    steps[steps.length - 1].bottom = placer.bottom;
  }
  const height = placer.bottom + 24;
  const lifelines = labels.map((label, index) => ({
    label,
    x: xs[index],
    headWidth: headWidths[index],
    lives: placer.lives[index].map(({ top, bottom }) => ({ top, bottom: Math.min(bottom, height) })),
  }));
  return { lifelines, rows: placer.rows, activations: placer.activations, steps, width: xs[labels.length], height };
}
