// What depends on an element is found by trial: take it out, check the rest, take out what broke, and so on. The
// checker thus decides, and no kind of dependency can be forgotten here.
import type { Diagnostic } from '../../language/syntax/source.ts';
import { declarationOf } from '../assist/symbols.ts';
import type { ActionOf } from './action.ts';
import { refuse, type Change } from './change.ts';
import { describeRef, keyOf, type ElementRef } from './element.ts';
import { findAssociation, refuseMissing } from './locate.ts';
import { refuseLosingStart } from './machines.ts';
import { allParts, partAt, partsOf, removeParts, type Part } from './parts.ts';
import { declarationErrors, trial, type Subject } from './subject.ts';
import { encloses, offsetBefore, type Stretch } from './text-edit.ts';

export interface Dependant {
  /** `the body of operation Person::marry`. */
  readonly description: string;
  /** It would only have errors in its OCL or its body, so `keepsCode` spares it. */
  readonly isCode: boolean;
}

export interface Removal extends Change {
  readonly dependants: readonly Dependant[];
}

interface Pruning {
  readonly parts: readonly Part[];
  /** The parts that go in any case. */
  readonly chosen: readonly Part[];
  readonly keepsCode?: boolean;
  /** Whether a part may stay although it has an error in its code. */
  tolerates(part: Part): boolean;
}

const describePart = ({ ref, aspect, description, children }: Part): string[] =>
  ref
    ? [description ?? (aspect ? `the ${aspect} of ${describeRef(ref)}` : describeRef(ref))]
    : children.flatMap(describePart);

/** Where a name that stays refers to something that goes. With that gone, it might quietly mean something else. */
function usesOf({ references, file }: Subject, doomed: readonly Stretch[]): number[] {
  const goes = (range: Stretch) => doomed.some((stretch) => encloses(stretch, range));
  return references
    .filter((reference) => {
      const declared = reference.kind === 'variable' ? undefined : declarationOf(reference);
      return declared?.file === file && goes(declared) && !goes(reference.range);
    })
    .map(({ range }) => range.start);
}

function prune(subject: Subject, { parts, chosen, keepsCode, tolerates }: Pruning): Removal {
  const { file } = subject;
  const doomed = new Set(chosen);
  const reasons = new Map<Part, { isCode: boolean }>();
  const blame = (part: Part, isCode: boolean) => {
    if (!doomed.has(part)) reasons.set(part, { isCode });
    doomed.add(part);
  };

  for (let known = -1; ;) {
    const edits = removeParts(file.text, parts, doomed);
    if (known === doomed.size) {
      const isInside = (part: Part) => [...doomed].some((other) => other !== part && encloses(other.range, part.range));
      const dependants = [...reasons]
        .filter(([part]) => !isInside(part))
        .sort(([a], [b]) => a.range.start - b.range.start)
        .flatMap(([part, { isCode }]) => describePart(part).map((description) => ({ description, isCode })));
      return { edits, dependants };
    }
    known = doomed.size;
    const rest = trial(subject, edits);
    const partOf = (error: Diagnostic) =>
      (error.file === file.path ? partAt(parts, offsetBefore(edits, error.start)) : undefined) ?? refuse(error.message);
    // Declarations first, since code that uses a broken one is not reported until that has gone.
    const broken = declarationErrors(rest);
    for (const error of broken) blame(partOf(error), false);
    if (broken.length > 0 || keepsCode) continue;
    for (const part of rest.errors.map(partOf)) if (!tolerates(part)) blame(part, true);
    for (const use of usesOf(subject, edits)) {
      const part = partAt(parts, use);
      if (part) blame(part, true);
    }
  }
}

/** An association class is one part, and a binary association cannot lose an end. */
function wholeOf(subject: Subject, ref: ElementRef, targets: readonly ElementRef[]): ElementRef {
  if (ref.kind === 'association') return subject.model.classes.has(ref.name) ? { ...ref, kind: 'class' } : ref;
  if (ref.kind !== 'end') return ref;
  const lost = targets.filter((other) => other.kind === 'end' && other.owner === ref.owner).length;
  const { ends, kind } = findAssociation(subject, ref.owner);
  return ends.length - lost < 2 ? { kind, name: ref.owner } : ref;
}

export function remove(subject: Subject, { targets, keepsCode }: ActionOf<'delete'>): Removal {
  const parts = partsOf(subject);
  const byKey = new Map(allParts(parts).flatMap((part) => (part.ref && !part.aspect ? [[keyOf(part.ref), part]] : [])));
  const chosen = targets.map((ref) => byKey.get(keyOf(wholeOf(subject, ref, targets))) ?? refuseMissing(subject, ref));
  for (const ref of targets) refuseLosingStart(subject, ref);
  for (const part of parts) {
    if (part.ref?.kind !== 'enumeration' || chosen.includes(part)) continue;
    if (part.children.every((literal) => chosen.includes(literal)))
      refuse('An enumeration needs at least one literal.');
  }
  const alreadyBroken = new Set(subject.errors.map(({ start }) => partAt(parts, start)));
  return prune(subject, { parts, chosen, keepsCode, tolerates: (part) => alreadyBroken.has(part) });
}

/** Takes out of newly pasted stretches whatever needs something that was not copied with them. */
export const removeBroken = (subject: Subject, pasted: readonly Stretch[]): Removal =>
  prune(subject, {
    parts: partsOf(subject),
    chosen: [],
    tolerates: ({ range }) => !pasted.some((stretch) => encloses(stretch, range)),
  });
