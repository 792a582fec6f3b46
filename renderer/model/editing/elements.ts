// Questions about the elements of an outline.
import { keyOf, type ElementRef } from '../../../engine/tools/edit/element.ts';
import type { Outline, Span } from '../../../engine/tools/edit/outline.ts';
import { attributeSignature, operationSignature } from '../../../engine/tools/edit/signature-text.ts';

export interface Entry {
  readonly ref: ElementRef;
  readonly span: Span;
  /** What is edited in place: a name, or a signature. */
  readonly text: string;
}

/** All elements by their keys, each followed by its members. */
export function entriesOf({ name, span, classes, enumerations, associations }: Outline): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const add = (ref: ElementRef, span: Span, text: string) => entries.set(keyOf(ref), { ref, span, text });
  add({ kind: 'model' }, span, name);
  for (const { name: owner, span, parents, attributes, operations, invariants, stateMachines } of classes) {
    add({ kind: 'class', name: owner }, span, owner);
    for (const parent of parents) add({ kind: 'generalisation', owner, parent }, span, parent);
    for (const each of attributes)
      add({ kind: 'attribute', owner, name: each.name }, each.span, attributeSignature(each));
    for (const each of operations)
      add({ kind: 'operation', owner, name: each.name }, each.span, operationSignature(each));
    for (const each of invariants) add({ kind: 'invariant', owner, name: each.name }, each.span, each.name);
    for (const { name: machine, span, states, transitions } of stateMachines) {
      add({ kind: 'machine', owner, name: machine }, span, machine);
      for (const each of states) add({ kind: 'state', owner, machine, name: each.name }, each.span, each.name);
      for (const [index, each] of transitions.entries())
        add({ kind: 'transition', owner, machine, index }, each.span, `${each.source} -> ${each.target}`);
    }
  }
  for (const { name: owner, span, literals } of enumerations) {
    add({ kind: 'enumeration', name: owner }, span, owner);
    for (const name of literals) add({ kind: 'literal', owner, name }, span, name);
  }
  for (const { name: owner, span, ends } of associations) {
    add({ kind: 'association', name: owner }, span, owner);
    for (const [index, end] of ends.entries()) add({ kind: 'end', owner, index }, end.span, end.name);
  }
  return entries;
}

/** The smallest element around a place in the text. */
export function entryAt(entries: Iterable<Entry>, file: string, offset: number): Entry | undefined {
  const size = ({ span }: Entry) => span.end - span.start;
  return [...entries]
    .filter(({ span }) => span.file === file && span.start <= offset && offset <= span.end)
    .sort((a, b) => size(a) - size(b))
    .at(0);
}

/** The class, enumeration or association that an element is, or belongs to. */
export function holderOf(ref: ElementRef): ElementRef {
  if (!('owner' in ref) || ref.kind === 'generalisation') return ref;
  return {
    kind: ref.kind === 'literal' ? 'enumeration' : ref.kind === 'end' ? 'association' : 'class',
    name: ref.owner,
  };
}

export const byName = <T extends { readonly name: string }>(
  list: readonly T[] | undefined,
  name: string,
): T | undefined => list?.find((item) => item.name === name);

/** The types that an attribute is likely to have. */
export function typeChoices({ enumerations, classes }: Outline): string[] {
  const own = [...enumerations, ...classes].map(({ name }) => name);
  return ['Boolean', 'Integer', 'Real', 'String', ...own, ...classes.map(({ name }) => `Set(${name})`)];
}
