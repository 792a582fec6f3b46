// What Strings are made of. One that an operation takes apart or makes has terms for its size and its first letters.
// That says all there is to say of a short String in ASCII; of a longer one, its point tells the rest.
import { atMost, branchesOf, choose, less, negated, same, sum } from '../smt/arithmetic.ts';
import { approximate, assume, perProblem } from '../smt/ledger.ts';
import {
  all,
  and,
  applied,
  either,
  type Formula,
  iff,
  implies,
  isNode,
  not,
  or,
  type Quantity,
  some,
  unknown,
} from '../smt/terms.ts';
import { lessPoint, literalAt, pendingComparisons, samePoint, sizeOfPoint } from './texts.ts';

export const mostLetters = 16;

export const places: readonly bigint[] = Array.from({ length: mostLetters }, (_, index) => BigInt(index + 1));

export interface Word {
  readonly size: Quantity;
  /** Those past the size mean nothing. There are `mostLetters`, unless the size cannot be that large. */
  readonly letters: readonly Quantity[];
}

const known = perProblem(() => ({
  words: new Map<Quantity, Word>(),
  /** The results of operations. */
  made: new Set<Quantity>(),
  /** The points whose letters the solver chooses. */
  chosen: new Map<Quantity, Word>(),
}));

export const chosenWords = (): ReadonlyMap<Quantity, Word> => known().chosen;

function newWord(point: Quantity): Word {
  const text = literalAt(point);
  if (text !== undefined) {
    const letters = text.slice(0, mostLetters).split('');
    return { size: BigInt(text.length), letters: letters.map((letter) => BigInt(letter.charCodeAt(0))) };
  }
  if (isNode(point) && point.head === 'ite') {
    const condition = point.args[0] as Formula;
    const [a, b] = point.args.slice(1).map((branch) => wordAt(branch as Quantity));
    const letters = Array.from({ length: Math.max(a.letters.length, b.letters.length) }, (_, index) =>
      choose(condition, a.letters.at(index) ?? 0n, b.letters.at(index) ?? 0n),
    );
    return { size: choose(condition, a.size, b.size), letters };
  }
  approximate(`The solver knows only the first ${mostLetters} letters of a String, and their case only in ASCII.`);
  const word = { size: sizeOfPoint(point), letters: places.map(() => unknown('Int')) };
  known().chosen.set(point, word);
  return word;
}

function wordAt(point: Quantity): Word {
  const word = known().words.get(point) ?? newWord(point);
  known().words.set(point, word);
  return word;
}

function made(name: string, operands: readonly Quantity[], spell: (point: Quantity) => Word): Quantity {
  const point = applied(name, 'Real', operands);
  if (!known().made.has(point)) known().words.set(point, spell(point));
  known().made.add(point);
  return point;
}

const isMade = (...points: Quantity[]): boolean =>
  known().made.size > 0 && points.flatMap(branchesOf).some((point) => known().made.has(point));

const has = ({ size }: Word, place: Quantity): Formula => atMost(place, size);
const isShort = (word: Word): Formula => word.letters.length < mostLetters || not(has(word, BigInt(mostLetters + 1)));

const eachLetter = (word: Word, test: (letter: Quantity, index: number) => Formula): Formula =>
  all(word.letters.map((letter, index) => implies(has(word, places[index]), test(letter, index))));

const isAmong = (letter: Quantity, [first, last]: string): Formula =>
  and(atMost(BigInt(first.charCodeAt(0)), letter), atMost(letter, BigInt(last.charCodeAt(0))));

/** The letter at a place, where the offset is the solver's choice. */
function letterAt(point: Quantity, offset: Quantity, place: bigint): Quantity {
  const { letters } = wordAt(point);
  const beyond = letters.length < mostLetters ? 0n : applied('letter', 'Int', [point, sum([offset, place])]);
  return letters.reduceRight(
    (rest, letter, index) => choose(same(offset, places[index] - place), letter, rest),
    beyond,
  );
}

export const sizeOfText = (point: Quantity): Quantity => (isMade(point) ? wordAt(point).size : sizeOfPoint(point));

/** Whether a String has letters at these places. */
export const spans = (point: Quantity, first: Quantity, last: Quantity): Formula =>
  and(atMost(1n, first), atMost(first, last), has(wordAt(point), last));

export const joined = (a: Quantity, b: Quantity): Quantity =>
  made('concat', [a, b], () => {
    const [first, second] = [wordAt(a), wordAt(b)];
    const letters = places
      .slice(0, first.letters.length + second.letters.length)
      .map((place, index) =>
        second.letters
          .slice(0, index + 1)
          .reduce(
            (rest, letter, at) => choose(same(first.size, place - places[at]), letter, rest),
            first.letters.at(index) ?? 0n,
          ),
      );
    return { size: sum([first.size, second.size]), letters };
  });

export const sliced = (point: Quantity, first: Quantity, last: Quantity): Quantity =>
  made('substring', [point, first, last], () => {
    const size = first === last ? 1n : sum([last, negated(first), 1n]);
    const filled = places.filter((place) => atMost(place, size) !== false);
    return {
      size: choose(spans(point, first, last), size, 0n),
      letters: filled.map((place) => letterAt(point, first, place - 1n)),
    };
  });

/** Beyond ASCII, a change of case may even change the size. */
export const inCase = (wanted: 'upper' | 'lower', point: Quantity): Quantity =>
  made(wanted, [point], (result) => {
    const word = wordAt(point);
    const [changing, shift] = wanted === 'upper' ? ['az', -32n] : ['AZ', 32n];
    const isPlain = and(
      isShort(word),
      eachLetter(word, (letter) => isAmong(letter, '\x00\x7f')),
    );
    const changed = word.letters.map((letter) => choose(isAmong(letter, changing), sum([letter, shift]), letter));
    return {
      size: choose(isPlain, word.size, sizeOfPoint(result)),
      letters: places.map((_, index) => choose(isPlain, changed.at(index) ?? 0n, unknown('Int'))),
    };
  });

/** As `indexOf`: counted from 1, and 0 if the part is not there. */
export function placeOfPart(point: Quantity, sought: Quantity): Quantity {
  const [word, part] = [wordAt(point), wordAt(sought)];
  const later = applied('indexOf', 'Int', [point, sought]);
  assume(and(atMost(0n, later), has(word, later)));
  const matchesAt = (start: number): Formula =>
    and(
      has(word, places[start]),
      has(word, sum([BigInt(start), part.size])),
      eachLetter(
        part,
        (letter, index) => start + index < word.letters.length && same(letter, word.letters[start + index]),
      ),
    );
  const first = word.letters.reduceRight((rest, _, start) => choose(matchesAt(start), places[start], rest), 0n);
  return choose(isShort(word), first, later);
}

const startAlike = (a: Word, b: Word): Formula =>
  and(
    same(a.size, b.size),
    eachLetter(a, (letter, index) => index >= b.letters.length || same(letter, b.letters[index])),
  );

const startsBelow = (a: Word, b: Word): Formula =>
  b.letters.reduceRight<Formula>((rest, second, index) => {
    const first = a.letters.at(index) ?? 0n;
    const isBelow = or(not(has(a, places[index])), less(first, second), and(same(first, second), rest));
    return and(has(b, places[index]), isBelow);
  }, false);

function sameSpelling(a: Quantity, b: Quantity): Formula {
  const [first, second] = [wordAt(a), wordAt(b)];
  return and(startAlike(first, second), or(isShort(first), isShort(second), same(a, b)));
}

function lessSpelling(a: Quantity, b: Quantity): Formula {
  const [first, second] = [wordAt(a), wordAt(b)];
  return either(and(isShort(first), isShort(second)), startsBelow(first, second), less(a, b));
}

export const sameText = (a: Quantity, b: Quantity): Formula =>
  a === b || (isMade(a, b) ? sameSpelling(a, b) : samePoint(a, b));

export const lessText = (a: Quantity, b: Quantity): Formula => (isMade(a, b) ? lessSpelling(a, b) : lessPoint(a, b));

/** Tells the solver how letters bear on the points compared so far. Leaving that out could only cost an answer. */
export function relateLetters(): void {
  const { chosen } = known();
  const pending = pendingComparisons();
  for (let before = 0; before !== chosen.size;) {
    before = chosen.size;
    for (const [key, { a, b, isOrder }] of pending) {
      if (![a, b].flatMap(branchesOf).some((point) => chosen.has(point))) continue;
      pending.delete(key);
      assume(iff(same(a, b), sameSpelling(a, b)));
      if (isOrder) assume(iff(less(a, b), lessSpelling(a, b)));
    }
  }
}

/** That the Strings are short, and then that they look like words. */
export function letterWishes(): { exact: Formula[]; readable: Formula[] } {
  const words = [...chosenWords().values()];
  const writtenIn = (...ranges: string[]): Formula[] =>
    words.map((word) => eachLetter(word, (letter) => some(ranges.map((range) => isAmong(letter, range)))));
  return {
    exact: [...[...known().words.values()].map(isShort), ...writtenIn(' ~')],
    readable: [
      ...[1n, 3n].map((least) => all(words.map((word) => has(word, least)))),
      ...[8n, 4n].flatMap((most) => words.map((word) => not(has(word, most + 1n)))),
      ...writtenIn('az', '@Z', '09', '-.'),
      ...writtenIn('az', 'AZ'),
      ...writtenIn('az'),
    ],
  };
}
