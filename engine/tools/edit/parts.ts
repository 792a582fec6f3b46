// The text of a model as a tree of the pieces that can be taken out of it.
import { tokenize } from '../../language/syntax/lexer.ts';
import type * as Syntax from '../../language/syntax/model-tree.ts';
import type { Range } from '../../language/syntax/source.ts';
import type { ElementRef } from './element.ts';
import { constraintsOf, type ConstraintSyntax } from './locate.ts';
import { invariantStretch } from './machines.ts';
import type { Subject } from './subject.ts';
import { encloses, removals, type Stretch, type TextEdit } from './text-edit.ts';

export interface Part {
  /** For a group, only the words that lead to its children: `attributes`, `context Person`, `<`. */
  readonly range: Range;
  /** Absent for a group, which goes when the last of its children has gone. */
  readonly ref?: ElementRef;
  /** Set where it is only a piece of the element, such as its `body`. */
  readonly aspect?: string;
  /** For the user, where `ref` would say too little. */
  readonly description?: string;
  readonly children: readonly Part[];
  readonly hasCommas?: boolean;
}

const leaf = (range: Range, ref: ElementRef, aspect?: string): Part => ({ range, ref, aspect, children: [] });

const upTo = (range: Range, children: readonly Part[]): Range => ({
  ...range,
  end:
    children.length > 0
      ? range.start + range.file.text.slice(range.start, children[0].range.start).trimEnd().length
      : range.end,
});

export function partsOf(subject: Subject): Part[] {
  const constraintRefs = constraintsOf(subject);
  const constraints = (list: readonly ConstraintSyntax[]): Part[] =>
    list.flatMap((each) => {
      const ref = constraintRefs.get(each);
      return ref ? [leaf(each.range, ref)] : [];
    });

  const ends = (owner: string, list: readonly Syntax.EndSyntax[]): Part[] =>
    list.map(({ range, subsets, redefines }, index) => {
      const ref = { kind: 'end', owner, index } as const;
      const children = [
        ...subsets.map((each) => leaf(each.range, ref, `'subsets ${each.name.text}'`)),
        ...redefines.map((each) => leaf(each.range, ref, `'redefines ${each.name.text}'`)),
      ];
      return { range, ref, children };
    });

  function attribute(owner: string, { range, name, init }: Syntax.AttributeSyntax): Part {
    const ref = { kind: 'attribute', owner, name: name.text } as const;
    return { range, ref, children: init ? [leaf(init.range, ref, 'initial value')] : [] };
  }

  function operation(owner: string, declared: Syntax.OperationSyntax): Part {
    const { range, name, conditions, annotations } = declared;
    const body = declared.body ?? declared.switchedOffBody;
    const ref = { kind: 'operation', owner, name: name.text } as const;
    const children = [
      ...annotations.map((each) => leaf(each.range, ref, `annotation @${each.name.text}`)),
      ...(body ? [leaf(body.range, ref, 'body')] : []),
      ...constraints(conditions),
    ];
    return { range, ref, children };
  }

  function machine(owner: string, declared: Syntax.StateMachineSyntax): Part {
    const ref = { kind: 'machine', owner, name: declared.name.text } as const;
    const checked = subject.model.classes.get(owner)?.stateMachines.findLast(({ name }) => name === ref.name);
    const states = declared.states.map((each): Part => {
      const state = { kind: 'state', owner, machine: ref.name, name: each.name.text } as const;
      const start = each.range.file.text.indexOf('[', invariantStretch(each).start);
      const children = each.invariant ? [leaf({ ...each.range, start }, state, 'invariant')] : [];
      return { range: each.range, ref: state, children };
    });
    const transitions = declared.transitions.map(({ range, source, target, event }): Part => {
      const index = checked?.transitions.findIndex((each) => each.range.start === range.start) ?? -1;
      const trigger = event ? ` on ${event.name.text}` : '';
      const description = `the transition from ${source.text} to ${target.text}${trigger}, in ${owner}::${ref.name}`;
      return { ...leaf(range, { kind: 'transition', owner, machine: ref.name, index }), description };
    });
    return { range: declared.range, ref, children: [...states, ...transitions] };
  }

  function classPart(declared: Syntax.ClassSyntax): Part {
    const owner = declared.name.text;
    const ref = { kind: 'class', name: owner } as const;
    const members = [
      ...ends(owner, declared.ends),
      ...declared.attributes.map((each) => attribute(owner, each)),
      ...declared.operations.map((each) => operation(owner, each)),
      ...constraints(declared.invariants),
      ...declared.stateMachines.map((each) => machine(owner, each)),
    ];
    const sections = declared.sections.map(({ keyword, range }) => ({
      range: keyword,
      children: members.filter((member) => encloses(range, member.range)),
    }));
    const parents = declared.parents.map(({ range, text }) =>
      leaf(range, { kind: 'generalisation', owner, parent: text }),
    );
    const heading = { ...declared.name.range, start: declared.name.range.end };
    return {
      range: declared.range,
      ref,
      children: [{ range: upTo(heading, parents), children: parents, hasCommas: true }, ...sections],
    };
  }

  function context(declared: Syntax.ContextSyntax): Part {
    const children = constraints(declared.kind === 'classContext' ? declared.invariants : declared.conditions);
    return { range: upTo(declared.range, children), children };
  }

  return subject.syntax.declarations.map((declared): Part => {
    if (declared.kind === 'class') return classPart(declared);
    const { range } = declared;
    if (declared.kind === 'constraints') {
      return { range: declared.keyword ?? { ...range, end: range.start }, children: declared.contexts.map(context) };
    }
    const name = declared.name.text;
    const ref = { kind: declared.kind, name };
    if (declared.kind === 'association') return { range, ref, children: ends(name, declared.ends) };
    const children = declared.literals.map((each) =>
      leaf(each.range, { kind: 'literal', owner: name, name: each.text }),
    );
    return { range, ref, children, hasCommas: true };
  });
}

export const allParts = (parts: readonly Part[]): Part[] => parts.flatMap((part) => [part, ...allParts(part.children)]);

/** What must go for the text at `offset` to go: the smallest part around it that the rest can do without. */
export function partAt(parts: readonly Part[], offset: number): Part | undefined {
  for (const part of parts) {
    const isWithin = part.range.start <= offset && offset < part.range.end;
    const inner = isWithin || !part.ref ? partAt(part.children, offset) : undefined;
    if (inner && (inner.ref?.kind !== 'end' || inner.aspect || !part.ref)) return inner;
    if (isWithin) return part;
  }
  return undefined;
}

function commaBetween({ range }: Part, next: Part): Stretch[] {
  return tokenize({ ...range, start: range.end, end: next.range.start }).filter(({ text }) => text === ',');
}

/** The edits that take out the `doomed` parts, and the words and commas that would be left hanging. */
export function removeParts(text: string, parts: readonly Part[], doomed: ReadonlySet<Part>): TextEdit[] {
  const isGone = (part: Part): boolean =>
    doomed.has(part) || (!part.ref && part.children.length > 0 && part.children.every(isGone));

  function stretchesOf(part: Part, goesWithGroup: boolean): Stretch[] {
    const goes = goesWithGroup || isGone(part);
    if (goes && part.ref) return [part.range];
    const { children } = part;
    const isLoose = (child: Part, index: number) => isGone(child) || children.slice(index + 1).every(isGone);
    const commas = (part.hasCommas ? children.slice(0, -1) : []).flatMap((child, index) =>
      isLoose(child, index) ? commaBetween(child, children[index + 1]) : [],
    );
    return [...(goes ? [part.range] : []), ...commas, ...children.flatMap((child) => stretchesOf(child, goes))];
  }

  return removals(
    text,
    parts.flatMap((part) => stretchesOf(part, false)),
  );
}
