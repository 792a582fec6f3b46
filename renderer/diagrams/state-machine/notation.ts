// A protocol state machine in UML notation, with sizes but no places yet.
import type { MachineOutline, StateOutline, TransitionOutline } from '../../../engine/tools/edit/outline.ts';
import { shorten } from '../../../engine/tools/view/text-width.ts';
import type { LayoutRequest } from '../canvas/elk-graph.ts';
import type { Size } from '../canvas/geometry.ts';
import type { Font } from '../canvas/measure.ts';
import type { Connection } from '../object-diagram/curves.ts';

export const LINE_HEIGHT = 18;
const DOT: Size = { width: 20, height: 20 };
const LONGEST_CONDITION = 36;

type Measure = (text: string, font: Font) => number;

export interface StateNode extends Size, Pick<StateOutline, 'name' | 'kind'> {
  readonly invariant?: string;
}

/** All transitions from one state to another share an arrow, with a line of its label for each. */
export interface Arrow extends Connection {
  readonly id: string;
  /** `index` is the place of the transition in its machine. */
  readonly lines: readonly { readonly text: string; readonly index: number; readonly width: number }[];
  readonly label: Size;
}

export interface Notation {
  readonly states: readonly StateNode[];
  readonly arrows: readonly Arrow[];
}

const condition = (code: string): string => `[${shorten(code.replace(/\s+/g, ' '), LONGEST_CONDITION)}]`;

/** `[precondition] operation() / [postcondition]`. */
export const transitionText = ({ operation, guard, post }: TransitionOutline): string =>
  [guard && condition(guard), operation ? `${operation}()` : 'create', post && `/ ${condition(post)}`]
    .filter(Boolean)
    .join(' ');

function stateNode({ name, kind, invariant: code }: StateOutline, measure: Measure): StateNode {
  if (kind !== 'normal') return { name, kind, ...DOT };
  const invariant = code && condition(code);
  const width = Math.max(96, measure(name, 'title') + 32, measure(invariant ?? '', 'label') + 24);
  return { name, kind, invariant, width, height: invariant ? 52 : 40 };
}

export function notationOf({ states, transitions }: MachineOutline, measure: Measure): Notation {
  const groups = Map.groupBy(transitions.entries(), ([, { source, target }]) => `${source} ${target}`);
  const arrows = [...groups].map(([id, group]): Arrow => {
    const lines = group.map(([index, transition]) => {
      const text = transitionText(transition);
      return { text, index, width: measure(text, 'text') + 8 };
    });
    const [[, { source: from, target: to }]] = group;
    const label = { width: Math.max(...lines.map(({ width }) => width)), height: lines.length * LINE_HEIGHT };
    return { id, from, to, lines, label };
  });
  return { states: states.map((state) => stateNode(state, measure)), arrows };
}

export const layoutRequest = ({ states, arrows }: Notation): LayoutRequest => ({
  nodes: states.map(({ name, width, height }) => ({ id: name, width, height })),
  edges: arrows.map(({ id, from, to, label }) => ({ id, source: from, target: to, labels: [label] })),
  routing: 'POLYLINE',
  options: {
    // The life of an object then reads from the top down, and it is the ways back that point up.
    'elk.layered.cycleBreaking.strategy': 'DEPTH_FIRST',
    'elk.layered.spacing.nodeNodeBetweenLayers': '22',
    'elk.spacing.nodeNode': '96',
    'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
  },
});
