// A UML protocol state machine as a `psm`.
import { machineText } from '../machine-text.ts';
import type { Clause } from './draft.ts';
import { freeName } from './names.ts';
import type { XmiDocument } from './xmi-document.ts';
import { childOf, childrenOf, propertyOf, type Tag } from './xml.ts';

const isInitial = (vertex: Tag): boolean =>
  vertex.type === 'Pseudostate' && (propertyOf(vertex, 'kind') ?? 'initial') === 'initial';

const isSimple = (vertex: Tag): boolean =>
  isInitial(vertex) || (/^(Final)?State$/.test(vertex.type ?? '') && !childOf(vertex, 'region'));

export function machineClauses(machine: Tag, owner: string, xmi: XmiDocument): Clause[] {
  const regions = childrenOf(machine, 'region');
  const vertices = regions.flatMap((region) => childrenOf(region, 'subvertex'));
  if (regions.length !== 1 || !vertices.every(isSimple)) {
    xmi.omit(machine, 'only one region of simple states can be carried over');
    return [];
  }
  const names = new Map<Tag | undefined, string>();
  for (const vertex of vertices) {
    const wanted = xmi.optionalNameOf(vertex) ?? (isInitial(vertex) ? 'start' : 'state');
    names.set(
      vertex,
      freeName(wanted, (name) => [...names.values()].includes(name)),
    );
  }
  const conditionAt = (tag: Tag, ...properties: string[]): string | undefined => {
    const owned = childrenOf(tag, ...properties).filter((rule) => childOf(rule, 'specification'));
    const rule = [...owned, ...properties.flatMap((property) => xmi.follow(tag, property))].at(0);
    return rule && xmi.conditionOf(rule);
  };

  const states = vertices.map((vertex) => ({
    name: names.get(vertex) ?? '',
    kind: isInitial(vertex)
      ? ('initial' as const)
      : vertex.type === 'FinalState'
        ? ('final' as const)
        : ('normal' as const),
    invariant: conditionAt(vertex, 'stateInvariant'),
  }));
  const transitions = childrenOf(regions[0], 'transition').flatMap((transition) => {
    const [source, target] = ['source', 'target'].map((end) => names.get(xmi.follow(transition, end).at(0)) ?? '');
    const guard = conditionAt(transition, 'preCondition', 'guard');
    const post = conditionAt(transition, 'postCondition');
    const operations = childrenOf(transition, 'trigger')
      .flatMap((trigger) => xmi.follow(trigger, 'event'))
      .flatMap((event) => xmi.follow(event, 'operation'))
      .map((operation) => xmi.nameOf(operation));
    return (operations.length > 0 ? operations : [undefined]).map((operation) => ({
      source,
      target,
      guard,
      operation,
      post,
    }));
  });
  const name = xmi.optionalNameOf(machine) ?? `${owner}Protocol`;
  return [
    { kind: 'machine', class: owner, name, text: machineText({ name, states, transitions }), origin: machine.range },
  ];
}
