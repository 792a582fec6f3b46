// A model so small that all its states can be listed, and random OCL and SOIL for it.
import fc from 'fast-check';
import { product } from '../../../../engine/execution/domains/combinations.ts';
import { loadSnapshot } from '../../../../engine/execution/script/load-snapshot.ts';
import type { Model } from '../../../../engine/language/model/model.ts';

export const tinyModel = (operations = '', constraints = '') => `model Tiny
class N
attributes
  k : Integer
  twice : Integer derived = k * 2
operations
  depth() : Integer = if up.isUndefined then 0 else up.depth() + 1 endif
  plus(d : Integer) : Integer = k + d
    pre: d >= 0
  ${operations}
end
association R between N [0..1] role up N [*] role kids ordered end
constraints
context N inv small: k.isUndefined or (k >= 0 and k <= 1)
${constraints}`;

export const tinyScope = { scopes: ['N=0..2'], allowUndefined: true };

/** Also those that break the multiplicity. */
export function tinyStates(model: Model) {
  return [[], ['N1'], ['N1', 'N2']].flatMap((names) => {
    const kidLists = [[], ...names.map((name) => [name]), ...(names.length > 1 ? [names, names.toReversed()] : [])];
    const choices = names.flatMap((name) => [
      ['null', '0', '1'].map((value) => `!${name}.k := ${value}\n`),
      kidLists.map((kids) => kids.map((kid) => `!insert (${name}, ${kid}) into R\n`).join('')),
    ]);
    const creations = names.map((name) => `!new N('${name}')\n`).join('');
    return product(choices).map((lines) => loadSnapshot(model, { path: 'state', text: creations + lines.join('') }));
  });
}

/** In a form, a capital letter stands for a text of that sort. `x` and `y` are objects. */
const forms = {
  O: ['x', 'y', '#O.up', '#S->any(y | #B)', '#Q->first()', '#Q->last()', '#Q->at(#I)', '(if #B then #O else #O endif)'],
  I: [
    ...[
      'x.k',
      '1',
      '0',
      'y.k',
      '2',
      '#O.k',
      '#O.twice',
      '#O.plus(#I)',
      '#O.depth()',
      '#S->size()',
      '#G->size()',
      '#G->sum()',
      '#G->max()',
    ],
    ...[
      '#G->count(#I)',
      '(#I + #I)',
      '(#I - #I)',
      '(#I * #I)',
      '((#I - 2) div #I)',
      '(#I - 3).mod(#I)',
      '#I.abs()',
      '#I.min(#I)',
    ],
    ...[
      '#Q->indexOf(#O)',
      '#G->asSequence()->first()',
      '#Q->iterate(y; a : Integer = 0 | a * 2 + #I)',
      '#G->asSet()->sum()',
    ],
  ],
  S: [
    ...[
      'N.allInstances',
      'x.kids->asSet()',
      'Set{#O, #O}',
      '#S->select(y | #B)',
      '#S->reject(y | #B)',
      '#S->union(#S)',
      '(#S - #S)',
    ],
    ...[
      '#S->intersection(#S)',
      '#S->including(#O)',
      '#S->excluding(#O)',
      '#S->closure(y | #O)->asSet()',
      '#S.kids->asSet()',
    ],
    ...['#S->symmetricDifference(#S)', '#O.oclAsSet()', '(if #B then #S else #S endif)'],
  ],
  G: [
    'N.allInstances.k',
    'Bag{1, x.k}',
    '#S->collect(y | #I)',
    '#G->union(#G)',
    '#G->intersection(#G)',
    '#G->excluding(#I)',
    '#Q.k->asBag()',
  ],
  Q: [
    ...[
      'x.kids->asSequence()',
      'Sequence{y, x}',
      '#O.kids->asSequence()',
      '#S->asSequence()',
      '#Q->append(#O)',
      '#Q->prepend(#O)',
    ],
    ...[
      '#Q->reverse()',
      '#Q->select(y | #B)',
      '#Q->sortedBy(y | #I)',
      '#Q->subSequence(#I, 2)',
      '#Q->insertAt(#I, #O)',
    ],
    ...['#Q->asOrderedSet()->asSequence()', '#Q->collect(y | y.kids)', '(if #B then #Q else #Q endif)'],
  ],
  B: [
    ...[
      '(x.k > 0)',
      '(x = y)',
      '(#I < #I)',
      '(#I = #I)',
      '(#O = #O)',
      '(#S = #S)',
      '(#G = #G)',
      '(#Q = #Q)',
      '(not #B)',
      '(#B and #B)',
    ],
    ...[
      '(#B or #B)',
      '(#B implies #B)',
      '(#B xor #B)',
      '#O.isUndefined',
      '#S->forAll(y | #B)',
      '#S->exists(y | #B)',
      '#Q->one(y | #B)',
    ],
    ...[
      '#S->isUnique(y | #I)',
      '#S->includes(#O)',
      '#S->excludes(#O)',
      '#S->includesAll(#S)',
      '#S->excludesAll(#Q)',
      '#G->isEmpty()',
    ],
  ],
  T: [
    ...[
      'x.k := 1 - x.k',
      'y.k := 0',
      '#O.k := #I',
      'insert (#O, #O) into R',
      'delete (#O, #O) from R',
      'destroy #O',
      '#T; #T',
    ],
    ...[
      'if #B then #T end',
      'if #B then #T else #T end',
      'for z in #S do z.k := #I; #T end',
      'for z in #Q do x.k := z.k end',
    ],
    ...[
      'for z in #O.kids do z.k := 0 end',
      'y := #O; #T',
      'y := new N; #T',
      '#O.set(#I)',
      'while x.k > 0 do x.k := x.k - 1 end',
    ],
  ],
};

export type Sort = keyof typeof forms;

export function textOf(sort: Sort, depth: number): fc.Arbitrary<string> {
  const open = depth > 0 ? forms[sort] : forms[sort].filter((form) => !form.includes('#'));
  return fc.constantFrom(...open).chain((form) => {
    const parts = form
      .split(/#([A-Z])/)
      .map((part, index) => (index % 2 ? textOf(part as Sort, depth - 1) : fc.constant(part)));
    return fc.tuple(...parts).map((texts) => texts.join(''));
  });
}

export const samples = <Sample>(arbitrary: fc.Arbitrary<Sample>, count: number) =>
  fc.sample(fc.noBias(arbitrary), { seed: 10, numRuns: count });
