// A protocol state machine in UML notation, with sizes but no places yet.
import type { MachineOutline, Span, StateOutline, TransitionOutline } from '../../../engine/tools/edit/outline.ts';
import type { LayoutRequest } from '../../diagrams/canvas/elk-graph.ts';
import type { Size } from '../../diagrams/canvas/geometry.ts';
import { shortened } from '../scene/boxes.ts';
import type { Measure } from '../scene/scene.ts';

export const LINE_HEIGHT = 15;
const DOT: Size = { width: 20, height: 20 };

export interface StateFigure extends Size, Pick<StateOutline, 'name' | 'kind' | 'span'> {
  readonly invariant?: string;
}

/** All transitions from one state to another share an arrow, with a line of its label for each. */
export interface Arrow {
  readonly id: string;
  readonly source: string;
  readonly target: string;
  readonly lines: readonly { readonly text: string; readonly span: Span }[];
  readonly label: Size;
}

export interface MachineFigure {
  readonly states: readonly StateFigure[];
  readonly arrows: readonly Arrow[];
}

const condition = (code: string): string => `[${shortened(code.replace(/\s+/g, ' '))}]`;

/** `[precondition] operation() / [postcondition]`. */
const transitionText = ({ operation, guard, post }: TransitionOutline): string =>
  [guard && condition(guard), operation ? `${operation}()` : 'create', post && `/ ${condition(post)}`]
    .filter(Boolean)
    .join(' ');

function stateFigure({ name, kind, span, invariant: code }: StateOutline, measure: Measure): StateFigure {
  if (kind !== 'normal') return { name, kind, span, ...DOT };
  const invariant = code && condition(code);
  const width = Math.max(96, measure(name, 'title') + 32, measure(invariant ?? '', 'label') + 24);
  return { name, kind, span, invariant, width, height: invariant ? 52 : 40 };
}

export function machineFigure({ states, transitions }: MachineOutline, measure: Measure): MachineFigure {
  const arrows = [...Map.groupBy(transitions, ({ source, target }) => `${source} ${target}`)].map(([id, group]) => {
    const lines = group.map((transition) => ({ text: transitionText(transition), span: transition.span }));
    const width = Math.max(...lines.map(({ text }) => measure(text, 'label')));
    const [{ source, target }] = group;
    return { id, source, target, lines, label: { width: width + 4, height: lines.length * LINE_HEIGHT } };
  });
  return { states: states.map((state) => stateFigure(state, measure)), arrows };
}

export const layoutRequest = ({ states, arrows }: MachineFigure): LayoutRequest => ({
  nodes: states.map(({ name, width, height }) => ({ id: name, width, height })),
  edges: arrows.map(({ id, source, target, label }) => ({ id, source, target, labels: [label] })),
  options: {
    // The life of an object then reads from the top down, and it is the ways back that point up.
    'elk.layered.cycleBreaking.strategy': 'DEPTH_FIRST',
    'elk.layered.spacing.nodeNodeBetweenLayers': '24',
    'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
  },
});
