// A state graph for Graphviz.
import type { Edge, StateGraph } from '../../../checkers/explicit/state-graph.ts';
import { showState } from '../../animate/show-state.ts';
import type { ShownState } from '../../view/shown.ts';
import { fileOf, indented } from './notation.ts';

/** Within quotes, Graphviz still reads backslashes and entities. */
const escaped = (text: string): string =>
  text.replace(/[\\"]/g, '\\$&').replaceAll('&', '&amp;').replace(/\p{C}/gu, ' ');

const leftAligned = (lines: readonly string[]): string => `"${lines.map((line) => `${escaped(line)}\\l`).join('')}"`;

/** What a state says, by the object or association that it is about. */
function factsOf({ objects, links }: ShownState): [subject: string, fact: string][] {
  return [
    ...objects.flatMap(({ name, className, slots }): [string, string][] => [
      [name, className],
      ...slots.map((slot): [string, string] => [name, `${slot.name} = ${slot.text}`]),
    ]),
    ...links.map(({ association, ends }): [string, string] => {
      const texts = ends.map(
        ({ object, qualifiers, place }) =>
          object + (qualifiers?.length ? `{${qualifiers.join(', ')}}` : '') + (place ? ` #${place}` : ''),
      );
      return [association, `(${texts.join(', ')})`];
    }),
  ];
}

/** A label for each state, with the facts that not all states share. */
function labelsOf(states: readonly ShownState[], starts: number): string[] {
  const facts = states.map(factsOf);
  const counts = new Map<string, number>();
  for (const fact of facts.flat()) counts.set(fact.join('\n'), (counts.get(fact.join('\n')) ?? 0) + 1);
  return facts.map((ofState, id) => {
    const bySubject = new Map<string, string[]>();
    for (const [subject, fact] of ofState.filter((each) => counts.get(each.join('\n')) !== states.length)) {
      bySubject.set(subject, [...(bySubject.get(subject) ?? []), fact]);
    }
    return leftAligned([
      id < starts ? 'start' : String(id),
      ...[...bySubject].map(([subject, all]) => `${subject}: ${all.join(', ')}`),
    ]);
  });
}

function edgeLines(source: number, edges: readonly Edge[]): string[] {
  return edges.flatMap(({ step, target, error }, index) => {
    const label = `label="${escaped(step.text)}"`;
    if (!error) return target === undefined ? [] : [`s${source} -> s${target} [${label}];`];
    const node = `e${source}_${index}`;
    return [
      `${node} [label="${escaped([error.kind, ...error.failed].join(' '))}", shape=octagon, style=solid, color=red3];`,
      `s${source} -> ${node} [${label}, color=red3];`,
    ];
  });
}

/** Goals have two borders, deadlocks are filled, and states whose steps were not followed are dashed. */
export function graphAsDot(graph: StateGraph, caption?: string): string {
  const { states, expanded } = graph.frontier;
  const ids = Array.from({ length: states }, (_, id) => id);
  const labels = labelsOf(
    ids.map((id) => showState(graph.stateAt(id))),
    graph.starts,
  );
  const nodes = ids.map((id) => {
    const style = graph.isDeadlock(id) ? ', style="rounded,filled"' : id >= expanded ? ', style="rounded,dashed"' : '';
    return `s${id} [label=${labels[id]}${style}${graph.isGoal(id) ? ', peripheries=2' : ''}${id < graph.starts ? ', penwidth=2' : ''}];`;
  });
  const edges = ids.slice(0, expanded).flatMap((id) => edgeLines(id, graph.edgesOf(id)));
  const defaults = [
    ...(caption ? [`label="${escaped(caption)}";`] : []),
    'node [shape=box, style=rounded, fontname="Helvetica", fontsize=10];',
    'edge [fontname="Helvetica", fontsize=9];',
  ];
  return fileOf([`digraph "${escaped(graph.model.name)}" {`, ...indented([...defaults, ...nodes, ...edges]), '}']);
}
