// Adds clauses of OCL to the text of a model, which is otherwise kept as it is.
import { checkExpression } from '../../../language/check/check.ts';
import type { ImportReader } from '../../../language/check/imports.ts';
import { typeName } from '../../../language/model/conformance.ts';
import type { Model } from '../../../language/model/model.ts';
import { impliedRoleName } from '../../../language/syntax/names.ts';
import { parseExpression, parseStatement, parseType } from '../../../language/syntax/parse.ts';
import { containerDefinitions } from './containers.ts';
import type { CallName, Clause, ClauseOf } from './draft.ts';
import { freeName } from './names.ts';
import { adaptOcl, calledName, queryOf, type Vocabulary } from './ocl-dialect.ts';
import { oclTokens, rewriteTokens } from './ocl-tokens.ts';
import { isSoil, type Place, Placer } from './placement.ts';
import type { ImportReport } from './report.ts';
import { type Fragment, type Group, type Piece, settle, type Settled } from './settle.ts';
import { edited, standardEdits, withStandardGrouping } from './standard-meaning.ts';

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

function vocabularyOf(
  { classes, enumerations, associations }: Model,
  clauses: readonly Clause[],
  calls: readonly CallName[],
): Vocabulary {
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
  return { classes, calls, types: new Set(types), members: new Set(members), names: new Set([...types, ...members]) };
}

/** It ends with a token, so that no comment at its end can hide what follows it in the model. */
const trimmed = (text: string): string => text.slice(0, oclTokens(text).at(-1)?.end ?? 0).trim();

/** The standard's `flatten` goes all the way down. The repeats that prove needless are taken out once types are known. */
const flattenedThrice = (text: string): string =>
  rewriteTokens(text, ({ text: word }, index, tokens) =>
    word === 'flatten' && tokens[index - 1]?.text === '->' ? 'flatten()->flatten()->flatten' : word,
  );

/** The declaration of a `def` that leaves out its type, with that of its value. */
function withInferredType(model: Model, { class: owner, declaration, text, origin }: ClauseOf<'def'>): string {
  const type = model.classes.get(owner);
  if (!type || declaration.trim() !== '') return declaration;
  const variables = [{ name: 'self', type, slot: 0, range: origin }];
  const { expression } = checkExpression(model, { path: '', text }, { variables });
  return ` : ${expression ? typeName(expression.type) : 'OclAny'}`;
}

function adapted(clause: Clause, vocabulary: Vocabulary, model: Model): Clause {
  if (clause.kind === 'machine' || isSoil(clause)) return { ...clause, text: trimmed(clause.text) };
  const mayNameResult = clause.kind === 'body' && !vocabulary.members.has('result');
  const inDialect = trimmed(adaptOcl(mayNameResult ? queryOf(clause.text) : clause.text, vocabulary, clause.class));
  const text = clause.isNative ? inDialect : flattenedThrice(withStandardGrouping(inDialect));
  if (clause.kind === 'def') {
    const declaration = adaptOcl(clause.declaration, vocabulary);
    return { ...clause, text, declaration: withInferredType(model, { ...clause, text, declaration }) };
  }
  if (!('operation' in clause) || !clause.parameters || clause.declaredAt) return { ...clause, text };
  return { ...clause, text, operation: calledName(vocabulary, clause.operation, clause.parameters.length) };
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

/** A clause that cannot be added is reported. */
export function mergeClauses(
  model: Model,
  given: readonly Clause[],
  report: ImportReport,
  { readImport, calls = [] }: { readImport?: ImportReader; calls?: readonly CallName[] },
): Settled {
  const clauses = [...containerDefinitions(model, given, report), ...withOwnNames(given, report)];
  const vocabulary = vocabularyOf(model, clauses, calls);
  const adaptedClauses = clauses.map((clause) => adapted(clause, vocabulary, model));
  const placer = new Placer(model, adaptedClauses);
  /** The text of each piece that is in the OCL of the standard. */
  const standard = new Map<Piece, string[]>();
  const insertions = adaptedClauses.flatMap((clause, index): Insertion[] => {
    const reason = syntaxErrorIn(clause);
    const place = reason === undefined ? placer.place(clause) : { reason };
    if ('reason' in place) {
      report.omit(clause.origin, describe(clause), place.reason, clauses[index].text);
      return [];
    }
    const piece = { what: describe(clause), origin: clause.origin, written: clauses[index].text, parts: [place.text] };
    if (!clause.isNative) standard.set(piece, piece.parts);
    return [{ ...place, piece }];
  });

  const [{ path, text }] = model.sources;
  const fragments = interleave(text, insertions, placer.endsInConstraints ? '' : '\nconstraints\n');
  const settled = settle(path, fragments, report, readImport);
  const isChanged = keepStandardMeaning(settled, standard, report);
  return isChanged ? settle(path, fragments, report, readImport, settled.dropped) : settled;
}

/** Rewrites the texts of the pieces in place, and says whether any has changed. */
function keepStandardMeaning(
  { model, spans }: Settled,
  texts: ReadonlyMap<Piece, string[]>,
  report: ImportReport,
): boolean {
  const guesses: number[] = [];
  const edits = standardEdits(model, (offset) => guesses.push(offset));
  for (const { piece, start, end } of spans) {
    const parts = texts.get(piece);
    if (!parts) continue;
    if (guesses.some((offset) => start <= offset && offset < end))
      report.change(
        piece.origin,
        `${piece.what} tests for 'invalid'. There is one undefined value, so null passes too.`,
      );
    parts[0] = edited(
      parts[0],
      edits.filter((edit) => start < edit.start && edit.end <= end),
      start,
    );
  }
  return edits.length > 0;
}
