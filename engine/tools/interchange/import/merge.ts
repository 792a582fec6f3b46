// Adds clauses of OCL to the text of a model, which is otherwise kept as it is.
import type { ImportReader } from '../../../language/check/imports.ts';
import type { Model } from '../../../language/model/model.ts';
import { impliedRoleName } from '../../../language/syntax/names.ts';
import { parseExpression, parseStatement, parseType } from '../../../language/syntax/parse.ts';
import { asComment } from './draft-text.ts';
import type { Clause } from './draft.ts';
import { freeName } from './names.ts';
import { adaptOcl, queryOf, type Vocabulary } from './ocl-dialect.ts';
import { oclTokens } from './ocl-tokens.ts';
import { isSoil, type Place, Placer } from './placement.ts';
import type { ImportReport } from './report.ts';
import { type Fragment, type Group, type Piece, settle } from './settle.ts';

function describe(clause: Clause): string {
  const named = (kind: string, name?: string): string =>
    name ? `${kind} '${name}'` : `An unnamed ${kind.toLowerCase()}`;
  switch (clause.kind) {
    case 'inv':
      return `${named('Invariant', clause.name)} of '${clause.class}'`;
    case 'pre':
    case 'post': {
      const kind = clause.kind === 'pre' ? 'Precondition' : 'Postcondition';
      return `${named(kind, clause.name)} of '${clause.class}::${clause.operation}'`;
    }
    case 'body':
      return `The body of '${clause.class}::${clause.operation}'`;
    case 'init':
      return `The first value of '${clause.class}::${clause.property}'`;
    case 'derive':
      return `The rule that derives '${clause.class}::${clause.property}'`;
    case 'def':
      return `The definition of '${clause.class}::${clause.name}'`;
    case 'machine':
      return `State machine '${clause.name}' of '${clause.class}'`;
  }
}

function vocabularyOf({ classes, enumerations, associations }: Model, clauses: readonly Clause[]): Vocabulary {
  const types = [...classes.keys(), ...enumerations.keys()];
  const operations = [...classes.values()].flatMap(({ ownOperations }) => ownOperations);
  const named = [
    ...[...classes.values()].flatMap(({ ownAttributes }) => ownAttributes),
    ...operations,
    ...operations.flatMap(({ parameters }) => parameters),
    ...[...associations.values()].flatMap(({ ends }) => ends),
    ...[...enumerations.values()].flatMap(({ literals }) => literals),
    ...clauses.filter((clause) => clause.kind === 'def'),
  ];
  const linkObjects = [...classes.values()].filter(({ association }) => association);
  const members = [...named.map(({ name }) => name), ...linkObjects.map(({ name }) => impliedRoleName(name))];
  return { types: new Set(types), members: new Set(members), names: new Set([...types, ...members]) };
}

/** It ends with a token, so that no comment at its end can hide what follows it in the model. */
const trimmed = (text: string): string => text.slice(0, oclTokens(text).at(-1)?.end ?? 0).trim();

function adapted(clause: Clause, vocabulary: Vocabulary): Clause {
  if (clause.kind === 'machine' || isSoil(clause)) return { ...clause, text: trimmed(clause.text) };
  const mayNameResult = clause.kind === 'body' && !vocabulary.members.has('result');
  const text = trimmed(adaptOcl(mayNameResult ? queryOf(clause.text) : clause.text, vocabulary));
  return clause.kind === 'def'
    ? { ...clause, text, declaration: adaptOcl(clause.declaration, vocabulary) }
    : { ...clause, text };
}

/** Other tools let the invariants of a class share a name. */
function withOwnNames(clauses: readonly Clause[], report: ImportReport): Clause[] {
  const taken = new Set<string>();
  return clauses.map((clause) => {
    if (clause.kind !== 'inv' || clause.name === undefined) return clause;
    const name = freeName(clause.name, (each) => taken.has(`${clause.class}::${each}`));
    taken.add(`${clause.class}::${name}`);
    if (name !== clause.name)
      report.change(
        clause.origin,
        `Another invariant of '${clause.class}' is named '${clause.name}': this one became '${name}'.`,
      );
    return { ...clause, name };
  });
}

/** Text that does not parse by itself could upset its neighbours in the model. */
function syntaxErrorIn(clause: Clause): string | undefined {
  if (clause.kind === 'machine') return undefined;
  const file = { path: '', text: clause.text };
  const { diagnostics } = isSoil(clause) ? parseStatement(file) : parseExpression(file);
  if (clause.kind === 'def' && !clause.declaration.startsWith('(')) {
    diagnostics.push(...parseType({ path: '', text: clause.declaration.replace(':', '') }).diagnostics);
  }
  return diagnostics.find(({ severity }) => severity === 'error')?.message;
}

interface Insertion extends Place {
  readonly piece: Piece;
}

function grouped(insertions: readonly Insertion[]): (Group & { offset: number })[] {
  const groups = new Map<string, Group & { offset: number; items: Piece[] }>();
  for (const { offset, rank, heading, piece } of insertions) {
    const key = `${offset} ${rank} ${heading}`;
    const group = groups.get(key) ?? { offset, prefix: heading, items: [] };
    group.items.push(piece);
    groups.set(key, group);
  }
  return [...groups.values()];
}

function interleave(text: string, insertions: readonly Insertion[], constraintsHeading: string): Fragment[] {
  const inClasses = insertions
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.offset - b.offset || a.rank - b.rank);
  const fragments: Fragment[] = [];
  let position = 0;
  for (const group of grouped(inClasses)) {
    fragments.push(text.slice(position, group.offset), group);
    position = group.offset;
  }
  const contexts = grouped(insertions.filter(({ rank }) => rank === Infinity));
  return [
    ...fragments,
    text.slice(position),
    text.endsWith('\n') ? '' : '\n',
    { prefix: constraintsHeading, items: contexts },
  ];
}

/** The new text. A clause that cannot be added is reported, and kept as a comment at the end. */
export function mergeClauses(
  model: Model,
  clauses: readonly Clause[],
  report: ImportReport,
  readImport?: ImportReader,
): string {
  const vocabulary = vocabularyOf(model, clauses);
  const adaptedClauses = withOwnNames(clauses, report).map((clause) => adapted(clause, vocabulary));
  const placer = new Placer(model, adaptedClauses);
  const insertions = adaptedClauses.map((clause): Insertion | undefined => {
    const reason = syntaxErrorIn(clause);
    const place = reason === undefined ? placer.place(clause) : { reason };
    if (!('reason' in place))
      return { ...place, piece: { what: describe(clause), origin: clause.origin, parts: [place.text] } };
    report.omit(clause.origin, describe(clause), place.reason);
    return undefined;
  });

  const [{ path, text }] = model.sources;
  const placed = insertions.filter((insertion) => insertion !== undefined);
  const fragments = interleave(text, placed, placer.endsInConstraints ? '' : '\nconstraints\n');
  const { file, dropped } = settle(path, fragments, report, readImport);
  const leftOut = clauses.filter((_, index) => !insertions[index] || dropped.has(insertions[index].piece));
  return (
    file.text + leftOut.map((clause) => `\n${asComment(`${describe(clause)} was left out:\n${clause.text}`)}`).join('')
  );
}
