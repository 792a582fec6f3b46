// Maude's names for the things of a model. A user's name is kept where it is a plain word that Maude and the library
// do not use. Otherwise it gains a prime, and loses whatever Maude would read as syntax.
import { libraryText, temporalModule } from './library/library.ts';

const maudeWords = `
  mod endm fmod endfm omod endom smod endsm fth endfth th endth oth endoth sth endsth view endv is in to from
  pr protecting inc including ex extending gb sort sorts subsort subsorts op ops var vars eq ceq cq mb cmb rl crl
  msg msgs class subclass subclasses strat strats sd csd label metadata print owise otherwise nonexec variant narrowing
  dnt if then else fi true false and or xor not implies s quo rem divides gcd lcm modExp abs min max trunc frac floor
  ceiling sqrt exp log sin cos tan asin acos atan pi Infinity float rat string decFloat ascii char length substr find
  rfind notFound upperCase lowerCase trim trimStart trimEnd startsWith endsWith isControl isPrintable isSpace isBlank
  isGraphic isPunctuation isAlphanumeric isAlphabetic isUppercase isLowercase isDigit isHexadecimalDigit isWhitespace
  qid none nil such that s.t. Universal
  Bool Zero NzNat Nat NzInt Int PosRat NzRat Rat FiniteFloat Float String Char FindResult DecFloat Qid
  Attribute AttributeSet Oid Cid Object Msg Portal Configuration getOid getClass
  Formula True False O U R W State Prop RuleName Transition TransitionList ModelCheckResult unlabeled deadlock
  counterexample modelCheck TrueFormula FalseFormula PureFormula PE-Formula PU-Formula
  start startObjects wantedObjects goal isSolution answer`;

/** Its sorts, its constants and the words of its mixfix operators. Maude tells a prefix operator by its arguments. */
function libraryWords(): string[] {
  const text = libraryText + temporalModule;
  const sorts = text.matchAll(/^ *sorts? (.*) \./gm);
  const operators = [...text.matchAll(/^ *ops? (.*?) : (->)?/gm)].filter(
    ([, names, arrow]) => arrow || names.includes('_'),
  );
  return [...sorts, ...operators].flatMap(([, names]) => names.match(/[A-Za-z]+/g) ?? []);
}

function spelled(name: string): string {
  const word = name.replace(/[^A-Za-z0-9]/gu, (found) =>
    /[_ #$]/.test(found) ? '-' : `-u${(found.codePointAt(0) ?? 0).toString(16)}-`,
  );
  return /^[A-Za-z]/.test(word) ? word : `x${word}`;
}

/** `Person.marry`. A name of one part never has a dot, so the two kinds cannot meet. */
export const dotted = (...parts: string[]): string => parts.map(spelled).join('.');

export class MaudeNames {
  readonly #taken = new Set([...maudeWords.split(/\s+/), ...libraryWords()]);
  readonly #byKey = new Map<unknown, string>();
  readonly #undeclared = new Map<string, string[]>();

  /** The first free choice, made with `dotted`, for the thing that `key` stands for. */
  of(key: unknown, ...choices: string[]): string {
    let name = this.#byKey.get(key);
    if (name !== undefined) return name;
    name = choices.find((choice) => !this.#taken.has(choice)) ?? choices[0];
    while (this.#taken.has(name)) name += "'";
    this.#taken.add(name);
    this.#byKey.set(key, name);
    return name;
  }

  /** As `of`, for a constant that is declared when it is first used. */
  constant(sort: string, key: unknown, ...choices: string[]): string {
    const isNew = !this.#byKey.has(key);
    const name = this.of(key, ...choices);
    if (isNew) this.#undeclared.set(sort, [...(this.#undeclared.get(sort) ?? []), name]);
    return name;
  }

  /** Of the constants that are new since the last call. */
  takeDeclarations(): string[] {
    const lines = [...this.#undeclared].map(([sort, names]) => declaration(names, sort, sort !== 'Expr'));
    this.#undeclared.clear();
    return lines;
  }
}

export const declaration = (names: readonly string[], sort: string, isConstructor = true): string =>
  `op${names.length > 1 ? 's' : ''} ${names.join(' ')} : -> ${sort}${isConstructor ? ' [ctor]' : ''} .`;
