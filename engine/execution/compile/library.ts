// Fast forms of the commonest operations. Each covers the usual operands, and leaves the rest to the operation's one
// declared implementation.
import { resultKind } from '../../language/library/iterators.ts';
import { oclType } from '../../language/library/type-values.ts';
import type { Expression, ExpressionOf } from '../../language/model/ir.ts';
import type { Type } from '../../language/model/types.ts';
import { spendOnItems } from '../runtime/budget.ts';
import { isQuick } from '../runtime/evaluate.ts';
import type { Atom } from './code.ts';
import type { Emitter } from './expressions.ts';
import { emitLoop } from './iterators.ts';
import { emitMemberTest } from './members.ts';

const largest = Number.MAX_SAFE_INTEGER;

/** Whether two values of the type are equal only if they are identical. */
const hasIdentity = (type: Type): boolean =>
  ['Boolean', 'Integer', 'String', 'OclVoid'].includes(type.kind) ||
  (type.kind === 'enumeration' && type !== oclType) ||
  (type.kind === 'class' && type.nature === 'class');

const areNumbers = (a: Atom, b: Atom): string => `typeof ${a} === 'number' && typeof ${b} === 'number'`;

function fastForm({ operation, args }: ExpressionOf<'library'>, [a, b]: Atom[], plain: string): string | undefined {
  switch (`${operation.family} ${operation.name} ${args.length}`) {
    case 'any = 2':
      return args.every(({ type }) => hasIdentity(type)) ? `${a} === ${b}` : undefined;
    case 'any <> 2':
      return args.every(({ type }) => hasIdentity(type)) ? `${a} !== ${b}` : undefined;
    case 'any oclIsUndefined 1':
      return `${a} === null`;
    case 'any isDefined 1':
      return `${a} !== null`;
    case 'boolean not 1':
      return `${a} === null ? null : !${a}`;
    case 'boolean and 2':
    case 'boolean implies 2':
      return `${a} === true ? ${b} : ${plain}`;
    case 'boolean or 2':
      return `${a} === false ? ${b} : ${plain}`;
    case 'number < 2':
    case 'number > 2':
    case 'number <= 2':
    case 'number >= 2':
      return `${areNumbers(a, b)} ? ${a} ${operation.name} ${b} : ${plain}`;
    case 'number + 2':
    case 'number - 2':
      return `${areNumbers(a, b)} && Math.abs(${a} ${operation.name} ${b}) <= ${largest} ? ${a} ${operation.name} ${b} : ${plain}`;
    case 'collection size 1':
      return `${a} === null ? ${plain} : ${a}.items.length`;
    case 'collection isEmpty 1':
      return `${a} === null ? ${plain} : ${a}.items.length === 0`;
    case 'collection notEmpty 1':
      return `${a} === null ? ${plain} : ${a}.items.length !== 0`;
    case 'collection last 1':
      return `${a} === null || ${a}.items.length === 0 ? ${plain} : ${a}.items[${a}.items.length - 1]`;
    case 'collection at 2':
      return `${a} !== null && ${b} >= 1 && ${b} <= ${a}.items.length ? ${a}.items[${b} - 1] : ${plain}`;
    default:
      return undefined;
  }
}

/** `c.x->sum()` over Integers, without the Bag in between. It leaves `undefined` where the plain form must decide. */
function emitCollectedSum(emitter: Emitter, node: ExpressionOf<'iterator'>): Atom {
  const { code } = emitter;
  const sum = code.let('0');
  const isDefined = emitLoop(emitter, node, (leave) => {
    const item = emitter.emit(node.body);
    code.line(`${sum} += ${item};`);
    code.line(`if (${item} === null || !(Math.abs(${item}) < 2 ** 31)) { ${sum} = undefined; ${leave} }`);
  });
  return code.let(`${isDefined} ? ${sum} : undefined`);
}

const isIntegerCollect = (node: Expression): node is ExpressionOf<'iterator'> =>
  node.kind === 'iterator' && node.iterator === 'collect' && node.body.type.kind === 'Integer';

export function emitLibraryCall(emitter: Emitter, node: ExpressionOf<'library'>): Atom {
  const { code } = emitter;
  const { operation, args } = node;
  const [first] = args;
  const finish = (source: Atom): Atom => {
    const values = [source, ...args.slice(1).map((arg) => emitter.emit(arg))];
    const plain = code.call(operation.apply, ...values);
    const result = code.let(fastForm(node, values, plain) ?? plain);
    if (first.type.kind === 'collection' && !isQuick(operation.name, resultKind(first.type, 'Set'))) {
      code.line(
        `if (${source} !== null && ${source}.items.length >= 16) ${code.call(spendOnItems, `${source}.items.length`)};`,
      );
    }
    return result;
  };
  if (operation.name === 'sum' && isIntegerCollect(first)) {
    const result = emitCollectedSum(emitter, first);
    code.line(`if (${result} === undefined) ${result} = ${code.call(operation.apply, emitter.interpreted(first))};`);
    return result;
  }
  const memberTest = emitMemberTest(emitter, node);
  if (memberTest) return memberTest;
  const source = emitter.emit(first);
  if (!operation.shortCircuit) return finish(source);
  const result = code.let(String(operation.shortCircuit.result));
  code.block(`if (${source} !== ${operation.shortCircuit.on})`, () => code.line(`${result} = ${finish(source)};`));
  return result;
}
