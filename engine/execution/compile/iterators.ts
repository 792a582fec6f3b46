// Iterators as loops where they only test, and otherwise as the library's functions over a generated body.
import { gatheredKind, gatherers } from '../../language/library/iterators.ts';
import type { Expression, ExpressionOf, Variable } from '../../language/model/ir.ts';
import { mayFail } from '../../language/model/may-fail.ts';
import { holdsObjects } from '../../language/model/type-parts.ts';
import type { CollectionKind } from '../../language/model/types.ts';
import { checkCollectionSize } from '../../language/values/limits.ts';
import { currentDepth, returnToDepth, spend, spendOnItems } from '../runtime/budget.ts';
import { type Atom, slotOf } from './code.ts';
import type { Emitter } from './expressions.ts';
import { emitSource } from './members.ts';

/** `Sequence{a..b}` and its like are counted through, not built. An undefined bound gives one undefined item. */
function emitRangeLoop(
  emitter: Emitter,
  first: Expression,
  last: Expression,
  variable: Variable,
  label: string,
  body: () => void,
): void {
  const { code } = emitter;
  const [from, to] = [emitter.emit(first), emitter.emit(last)];
  const isRange = code.let(`${from} !== null && ${to} !== null`);
  const count = code.let(`${isRange} ? Math.max(0, ${to} - ${from} + 1) : 1`);
  const index = code.name();
  code.line(`${code.call(checkCollectionSize, count)}; ${code.call(spend, count)};`);
  code.block(`${label}: for (let ${index} = 0; ${index} < ${count}; ${index}++)`, () => {
    code.line(`${code.call(spend)}; ${slotOf(variable)} = ${isRange} ? ${from} + ${index} : null;`);
    body();
  });
}

/**
 * Emits `body` for each binding of the variables; it is handed a statement that leaves the loop. `before` runs first if
 * the source is defined. Gives whether it is.
 */
export function emitLoop(
  emitter: Emitter,
  node: ExpressionOf<'iterator' | 'iterate'>,
  body: (leave: string) => void,
  before?: () => void,
): Atom {
  const { code } = emitter;
  const { source, variables } = node;
  const label = code.name();
  const inner = (): void => body(`break ${label};`);
  const range =
    source.kind === 'collection' && source.items.length === 1 && variables.length === 1 && !before
      ? source.items[0]
      : undefined;
  if (range?.last && range.first.type.kind === 'Integer' && range.last.type.kind === 'Integer') {
    emitRangeLoop(emitter, range.first, range.last, variables[0], label, inner);
    return 'true';
  }
  const collection = node.kind === 'iterator' ? emitSource(emitter, node) : emitter.emit(source);
  const bind = ([variable, ...rest]: readonly Variable[]): void => {
    const index = code.name();
    code.block(`for (let ${index} = 0; ${index} < ${collection}.items.length; ${index}++)`, () => {
      code.line(`${code.call(spend)}; ${slotOf(variable)} = ${collection}.items[${index}];`);
      if (rest.length) bind(rest);
      else inner();
    });
  };
  code.block(`${label}: if (${collection} !== null)`, () => {
    before?.();
    bind(variables);
  });
  return `(${collection} !== null)`;
}

function emitQuantifier(emitter: Emitter, node: ExpressionOf<'iterator'>, takesEveryItem = false): Atom {
  const { code } = emitter;
  const { iterator, body } = node;
  const count = code.let('0');
  const counts = iterator === 'forAll' ? '!== true' : '=== true';
  const enough = iterator === 'one' ? 2 : 1;
  const isDefined = emitLoop(emitter, node, (leave) =>
    code.line(`if (${emitter.emit(body)} ${counts} && ++${count} === ${enough}) ${takesEveryItem ? ';' : leave}`),
  );
  return code.let(`${isDefined} ? ${count} ${{ forAll: '=== 0', one: '=== 1' }[iterator as string] ?? '> 0'} : null`);
}

export function emitIterator(emitter: Emitter, node: ExpressionOf<'iterator'>): Atom {
  const { code } = emitter;
  const { iterator, type } = node;
  if (iterator === 'forAll' || iterator === 'exists' || iterator === 'one') {
    if (!emitter.linker.watchesOrder || !mayFail(node.body) || !holdsObjects(node.source.type))
      return emitQuantifier(emitter, node);
    // A fault must reach the state's watch, and the interpreter takes it there.
    const result = code.let('null');
    const depth = code.let(code.call(currentDepth));
    code.block('try', () => code.line(`${result} = ${emitQuantifier(emitter, node, true)};`));
    code.block('catch', () =>
      code.line(`${code.call(returnToDepth, depth)}; ${result} = ${emitter.interpreted(node)};`),
    );
    return result;
  }
  const source = emitSource(emitter, node);
  const body = code.name();
  code.block(
    `const ${body} = (item) =>`,
    () => {
      code.line(`${code.call(spend)}; ${slotOf(node.variables[0])} = item;`);
      const value = emitter.emit(node.body);
      if (node.body.type.kind === 'collection')
        code.line(`if (${value} !== null) ${code.call(spendOnItems, `${value}.items.length`)};`);
      code.line(`return ${value};`);
    },
    ';',
  );
  const kind = code.call((from: CollectionKind) => gatheredKind(iterator, type, from), `${source}.kind`);
  return code.let(`${source} === null ? null : ${code.call(gatherers[iterator], source, body, kind)}`);
}

export function emitIterate(emitter: Emitter, node: ExpressionOf<'iterate'>): Atom {
  const { accumulator, initial, body } = node;
  const { code } = emitter;
  const result = code.let('null');
  const step = (): void => {
    code.line(`${slotOf(accumulator)} = ${result};`);
    code.line(`${result} = ${emitter.emit(body)};`);
  };
  emitLoop(emitter, node, step, () => code.line(`${result} = ${emitter.emit(initial)};`));
  return result;
}
