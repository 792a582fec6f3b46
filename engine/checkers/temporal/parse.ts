// Reads a temporal formula, and checks its atoms against a plan.
//
// From loosest to tightest: `implies` (to the right), `or`, `and`, `until` and `release` (to the right), then the
// prefix operators. The body of a `forAll` reaches as far as it can.
import { classNamed, conditionIn, lookUp } from '../../execution/domains/option-text.ts';
import { callIn, type Plan } from '../../execution/steps/plan.ts';
import type { Scope } from '../../language/check/check.ts';
import type { Expectation } from '../../language/check/observer.ts';
import type { Class, Operation } from '../../language/model/model.ts';
import { type ObjectRef, objectRef } from '../../language/model/value.ts';
import type { Token } from '../../language/syntax/lexer.ts';
import { maxNesting } from '../../language/syntax/limits.ts';
import { InputError, type Range } from '../../language/syntax/source.ts';
import { didYouMean } from '../../language/syntax/suggest.ts';
import type { BinaryKind, CallPattern, Formula, UnaryKind } from './formula.ts';
import { formulaTokens } from './spellings.ts';

const prefixes = new Map<string, UnaryKind>([
  ['not', 'not'],
  ['next', 'next'],
  ['X', 'next'],
  ['always', 'always'],
  ['G', 'always'],
  ['eventually', 'eventually'],
  ['F', 'eventually'],
]);

const infixes = new Map<string, { kind: BinaryKind; level: number }>([
  ['implies', { kind: 'implies', level: 1 }],
  ['or', { kind: 'or', level: 2 }],
  ['and', { kind: 'and', level: 3 }],
  ['until', { kind: 'until', level: 4 }],
  ['U', { kind: 'until', level: 4 }],
  ['release', { kind: 'release', level: 4 }],
  ['R', { kind: 'release', level: 4 }],
]);

export const formulaWords: readonly string[] = [
  ...[...prefixes.keys(), ...infixes.keys()].filter((word) => word.length > 1),
  ...['forAll', 'enabled', 'called', 'true', 'false'],
];

/** What the names in a formula refer to. A `Plan` is one. */
type Setting = Pick<Plan, 'model' | 'start' | 'scope'>;

const mostAtoms = 10_000;

class FormulaReader {
  readonly #plan: Setting;
  readonly #text: Range;
  readonly #tokens: readonly Token[];
  /** The objects that the variables of the enclosing `forAll`s stand for now. */
  #bound = new Map<string, ObjectRef>();
  #position = 0;
  #depth = 0;
  #atoms = 0;

  constructor(plan: Setting, text: Range) {
    this.#plan = plan;
    this.#text = text;
    this.#tokens = formulaTokens(text);
  }

  whole(): Formula {
    const formula = this.#formula();
    if (this.#token.kind !== 'end') this.#expected("'and', 'or', 'implies', 'until' or 'release'", infixes.keys());
    return formula;
  }

  wholeCalls(): CallPattern {
    const calls = this.#calls();
    if (this.#token.kind !== 'end') this.#expected('nothing more');
    return calls;
  }

  get #token(): Token {
    return this.#tokens[this.#position];
  }

  get #scope(): Scope {
    const { scope } = this.#plan;
    const bound = this.#bound;
    return {
      ...scope,
      object: (name) => bound.get(name) ?? scope.object?.(name),
      objectNames: () => [...bound.keys(), ...this.#plan.start.objects().map(({ name }) => name)],
    };
  }

  #rangeOf({ start, end }: Pick<Token, 'start' | 'end'>): Range {
    return { file: this.#text.file, start, end };
  }

  /** Up to the last token that was taken. */
  #rangeFrom({ start }: Token): Range {
    return this.#rangeOf({ start, end: this.#tokens[this.#position - 1].end });
  }

  #expected(what: string, words: Iterable<string> = [], advice = ''): never {
    const token = this.#token;
    const range = this.#rangeOf(token);
    if (token.kind === 'invalid') throw InputError.at(range, token.value);
    const found =
      token.kind === 'end' ? 'the formula ends' : `found '${range.file.text.slice(token.start, token.end)}'`;
    const suggestion = token.text.length > 2 ? didYouMean(token.text, words) : '';
    throw InputError.at(range, `Expected ${what}, but ${found}.${suggestion || advice}`);
  }

  #accept(text: string): boolean {
    const isThere = this.#token.text === text;
    if (isThere) this.#position++;
    return isThere;
  }

  #expect(text: string): void {
    if (!this.#accept(text)) this.#expected(`'${text}'`);
  }

  #name(what: string, expectation?: Expectation): Token {
    if (this.#token.kind !== 'word') this.#expected(what);
    if (expectation) this.#plan.scope.observer?.expectation?.(this.#rangeOf(this.#token), expectation);
    return this.#tokens[this.#position++];
  }

  #nested(read: () => Formula): Formula {
    if (++this.#depth > maxNesting)
      throw InputError.at(this.#rangeOf(this.#token), 'The formula is nested too deeply.');
    const formula = read();
    this.#depth--;
    return formula;
  }

  /** `and` and `or` mean the same however they are grouped, so all operators group to the right. */
  #formula(least = 1): Formula {
    const first = this.#token;
    let left = this.#nested(() => this.#unary());
    for (
      let infix = infixes.get(this.#token.text);
      infix && infix.level >= least;
      infix = infixes.get(this.#token.text)
    ) {
      const { kind, level } = infix;
      this.#position++;
      const right = this.#nested(() => this.#formula(level));
      left = { kind, left, right, range: this.#rangeFrom(first) };
    }
    return left;
  }

  #unary(): Formula {
    const first = this.#token;
    // `GF` is `G F`.
    const words = /^[GFX]{2,8}$/.test(first.text) ? [...first.text] : [first.text];
    const kinds = words.flatMap((word) => prefixes.get(word) ?? []);
    if (kinds.length > 0) {
      this.#position++;
      const innermost = this.#nested(() => this.#unary());
      const { file, start, end } = this.#rangeFrom(first);
      return kinds.reduceRight<Formula>(
        (operand, kind, index) => ({ kind, operand, range: { file, start: start + index, end } }),
        innermost,
      );
    }
    if (this.#accept('forAll')) return this.#forAll(first);
    if (!this.#accept('(')) return this.#atom();
    const inner = this.#formula();
    this.#expect(')');
    return inner;
  }

  #atom(): Formula {
    const first = this.#token;
    const { text } = first;
    if (++this.#atoms > mostAtoms)
      throw InputError.at(this.#text, `The formula expands to more than ${mostAtoms} atoms.`);
    if (this.#accept('true') || this.#accept('false'))
      return { kind: 'constant', value: text === 'true', range: this.#rangeFrom(first) };
    if (text === '{') {
      const condition = conditionIn(this.#plan.model, this.#enclosed('{', '}'), { ...this.#scope, allowPre: true });
      return { kind: 'ocl', condition, range: this.#rangeFrom(first) };
    }
    if (text !== 'enabled' && text !== 'called') {
      const words = [...prefixes.keys(), 'forAll', 'enabled', 'called'];
      this.#expected(
        'a formula',
        words,
        first.kind === 'word' ? ' OCL goes between braces, as in {ada.age > 17}.' : '',
      );
    }
    this.#position++;
    this.#expect('(');
    const calls = this.#calls();
    this.#expect(')');
    return { kind: text, calls, range: this.#rangeFrom(first) };
  }

  /** Takes a pair of brackets, and gives what lies between them. */
  #enclosed(open: string, close: string): Range {
    const first = this.#token;
    for (let depth = 0; ; this.#position++) {
      const { text, kind, start } = this.#token;
      if (kind === 'invalid') this.#expected(`'${close}'`);
      if (kind === 'end') throw InputError.at(this.#rangeOf(first), `This '${open}' is not closed.`);
      if (text === open) depth++;
      if (text !== close || --depth > 0) continue;
      this.#position++;
      return this.#rangeOf({ start: first.end, end: start });
    }
  }

  #calls(): CallPattern {
    const { model, start } = this.#plan;
    const first = this.#name('an object or a class', { kind: 'value' });
    if (this.#accept('::')) {
      const owner = classNamed(model, first.text, this.#rangeOf(first));
      return { kind: 'class', class: owner, operation: this.#operationOf(owner) };
    }
    if (!this.#accept('.')) this.#expected("'.' or '::' and an operation, as in ada.marry or Person::marry");
    if (this.#tokens[this.#position + 1]?.text === '(') {
      this.#position++;
      this.#enclosed('(', ')');
      return { kind: 'call', step: callIn(start, this.#rangeFrom(first), this.#scope) };
    }
    const object = this.#scope.object?.(first.text);
    if (object) return { kind: 'object', object, operation: this.#operationOf(object.class) };
    const names = this.#scope.objectNames?.() ?? [];
    const advice = model.classes.has(first.text) ? " Write '::' after a class." : didYouMean(first.text, names);
    throw InputError.at(this.#rangeOf(first), `There is no object '${first.text}'.${advice}`);
  }

  #operationOf(owner: Class): Operation {
    const name = this.#name('an operation', { kind: 'operation', class: owner });
    const operation = lookUp(owner.operations, name.text, this.#rangeOf(name), 'operation');
    if (operation.query)
      throw InputError.at(this.#rangeOf(name), `${name.text} is a query operation, and those are not steps.`);
    return operation;
  }

  /** `forAll p, q : Person | body` is short for two of them. */
  #forAll(first: Token): Formula {
    const variables = [this.#name('a variable')];
    while (this.#accept(',')) variables.push(this.#name('a variable'));
    this.#expect(':');
    const className = this.#name('a class', { kind: 'class' });
    const ofClass = classNamed(this.#plan.model, className.text, this.#rangeOf(className));
    if (ofClass.nature === 'dataType')
      throw InputError.at(this.#rangeOf(className), `${ofClass.name} is a data type, so it has no objects.`);
    this.#expect('|');
    for (const variable of variables) {
      const target = objectRef(ofClass, variable.text);
      this.#plan.scope.observer?.reference?.({ kind: 'object', target, range: this.#rangeOf(variable) });
    }
    return this.#instances(
      first,
      variables.map(({ text }) => text),
      ofClass,
    );
  }

  /** Reads the body once for each object. With no object it is still read once, so that its mistakes are found. */
  #instances(first: Token, [variable, ...others]: readonly string[], ofClass: Class): Formula {
    const objects = this.#plan.start.instances(ofClass);
    const [bodyStart, outer] = [this.#position, this.#bound];
    const bodyFor = (object: ObjectRef): Formula => {
      this.#position = bodyStart;
      this.#bound = new Map([...outer, [variable, object]]);
      return this.#nested(() => (others.length > 0 ? this.#instances(first, others, ofClass) : this.#formula()));
    };
    if (objects.length === 0) bodyFor(objectRef(ofClass, variable));
    const instances = objects.map((object) => ({ object, formula: bodyFor(object) }));
    this.#bound = outer;
    return { kind: 'forAll', variable, instances, range: this.#rangeFrom(first) };
  }
}

/** Throws an `InputError` at the first mistake. */
export const parseFormula = (plan: Setting, text: Range): Formula => new FormulaReader(plan, text).whole();

/** What `called(...)` holds: `Person::marry`, `ada.marry` or `ada.marry(bob)`. */
export const parseCalls = (plan: Setting, text: Range): CallPattern => new FormulaReader(plan, text).wholeCalls();
