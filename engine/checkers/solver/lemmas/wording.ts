// A clause as the invariant that a person would write.
import { cached } from '../../../execution/runtime/cached.ts';
import type { Expression } from '../../../language/model/ir.ts';
import type { Model } from '../../../language/model/model.ts';
import { elementOf } from '../../../language/model/types.ts';
import { subexpressions } from '../../../language/model/walk.ts';
import { atomOf, isDenial, type Literal } from './clauses.ts';
import { libraryText, oclText, operandText } from './ocl-text.ts';
import type { Lemma } from './view.ts';

/** Only those that are undefined for the same operands. */
const opposites: Partial<Record<string, string>> = {
  '=': '<>',
  '<=': '>',
  '>=': '<',
  '<': '>=',
  '>': '<=',
  notEmpty: 'isEmpty',
  isDefined: 'oclIsUndefined',
};

interface Phrase {
  readonly text: string;
  /** For the lemma's name. */
  readonly word: string;
}

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

const relationWords: Partial<Record<string, string>> = {
  '<=': 'AtMost',
  '>=': 'AtLeast',
  '<': 'Below',
  '>': 'Above',
  '=': 'Is',
  '<>': 'IsNot',
};

/** The literal or the state that it tests for, or else the member that it is about. */
function wordFor(root: Expression): string | undefined {
  const nodes = subexpressions(root);
  const tested = nodes.flatMap((node) => {
    if (node.kind === 'inState') return node.state.name;
    return node.kind === 'literal' && typeof node.value === 'object' && node.value?.kind === 'enum'
      ? node.value.name
      : [];
  });
  const members = nodes.flatMap((node) => {
    if (node.kind === 'attribute') return node.attribute.name;
    return node.kind === 'query'
      ? node.operation.name
      : 'to' in node
        ? node.to.name
        : node.kind === 'part'
          ? node.name
          : [];
  });
  return tested.at(0) ?? members.at(0);
}

function phraseOf({ topic }: Lemma, literal: Literal): Phrase {
  const atom = topic.atoms[atomOf(literal)];
  const names = new Map([[0, 'self'], ...(topic.other ? [[1, topic.other.name] as const] : [])]);
  const own = atom.kind === 'library' ? atom.operation.name : undefined;
  const name = own && isDenial(literal) ? opposites[own] : own;
  const said = atom.kind === 'library' && name ? libraryText(atom, names, name) : undefined;
  const text = said ?? (isDenial(literal) ? `not ${operandText(atom, names)}` : oclText(atom, names));
  const isPeer = topic.other !== undefined && elementOf(topic.other.range.type) === topic.context;
  const marked = (node: Expression, word: string): string =>
    isPeer &&
    subexpressions(node).every((each) => each.kind !== 'variable' || each.variable.slot !== 0) &&
    node.kind !== 'literal'
      ? `other${capitalised(word)}`
      : word;
  const relation = relationWords[name ?? ''];
  if (atom.kind === 'library' && relation && atom.args[0].type.kind !== 'enumeration') {
    const [left, right] = atom.args.map((arg) =>
      marked(arg, wordFor(arg) ?? (oclText(arg, names).replace('-', 'minus').replaceAll(/\W/g, '') || 'value')),
    );
    return { text, word: left + relation + capitalised(right) };
  }
  const word = wordFor(atom) ?? 'condition';
  const denial = own === 'notEmpty' || own === 'isDefined' ? 'no' : 'not';
  return { text, word: marked(atom, isDenial(literal) ? denial + capitalised(word) : word) };
}

/** What it denies are the premises. */
function statementOf(lemma: Lemma): Phrase {
  const { clause, topic } = lemma;
  const ordered = [...clause.filter(isDenial), ...clause.filter((each) => !isDenial(each))];
  const split = Math.min(Math.max(clause.filter(isDenial).length, 1), clause.length - 1);
  const joined = (literals: readonly Literal[], junction: string): Phrase => {
    const phrases = literals.map((each) => phraseOf(lemma, each));
    return {
      text: phrases.map(({ text }) => text).join(` ${junction} `),
      word: phrases.map(({ word }) => capitalised(word)).join(capitalised(junction)),
    };
  };
  const premises = joined(
    ordered.slice(0, split).map((each) => each ^ 1),
    'and',
  );
  const conclusion = joined(ordered.slice(split), 'or');
  const text = split > 0 ? `${premises.text} implies ${conclusion.text}` : conclusion.text;
  const cause = split > 0 ? premises.word : topic.other && wordFor(topic.other.range);
  const word = cause ? `${cause}Implies${conclusion.word}` : `always${conclusion.word}`;
  return {
    text: topic.other ? `${topic.other.text}->forAll(${topic.other.name} | ${text})` : text,
    word: word[0].toLowerCase() + word.slice(1),
  };
}

const sizeOf = cached((atom: Expression): number => subexpressions(atom).length);

/** Lemmas of fewer conditions, and then of smaller ones, are easier to read. */
export const costOf = ({ topic, clause }: Lemma): number =>
  clause.reduce((cost, literal) => cost + 100 + sizeOf(topic.atoms[atomOf(literal)]), topic.other ? 5 : 0);

export function lemmaTexts(model: Model, lemmas: readonly Lemma[]): string[] {
  const taken = new Set(model.invariants.map(({ name }) => name));
  return lemmas.map((lemma) => {
    const { text, word } = statementOf(lemma);
    let name = word;
    for (let number = 2; taken.has(name); number++) name = word + number;
    taken.add(name);
    return `context ${lemma.topic.context.name} inv ${name}: ${text}`;
  });
}
