// SOIL bodies and their contracts to JavaScript. Generated code only ever confirms that a call succeeds: at anything
// else it gives up, and the interpreter makes the call again and says what went wrong.
import { mayHideType } from '../../language/library/type-values.ts';
import type { Statement, StatementOf } from '../../language/model/ir.ts';
import { mayFail } from '../../language/model/may-fail.ts';
import type { Condition, Operation } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import { substatements } from '../../language/model/walk.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { ascend, descend, spend, spendLoopRound } from '../runtime/budget.ts';
import type { Execution } from '../runtime/execution.ts';
import { insertLink, deleteLink } from '../runtime/links.ts';
import type { State } from '../runtime/state.ts';
import { execute } from '../runtime/statements.ts';
import { type Atom, Code, slotOf } from './code.ts';
import { ExpressionEmitter, type Linker } from './expressions.ts';
import { emitSetEdits } from './members.ts';

/** `isAdmitted` says that the preconditions are known to hold. */
export type CompiledOperation = (
  state: State,
  execution: Execution,
  self: ObjectRef,
  args: readonly Value[],
  isAdmitted: boolean,
) => Value;

export interface CallLinker extends Linker {
  /** Dispatches, and makes a whole call. */
  call(execution: Execution, self: ObjectRef, operation: Operation, args: readonly Value[]): Value;
  /** Whether a call of the operation can come to destroy an object. */
  mayDestroy(operation: Operation): boolean;
}

const givingUp = new RuntimeFault('Generated code gave up.');

export const destroys = (node: Statement): boolean =>
  node.kind === 'destroy' || (node.kind === 'delete' && node.association.associationClass !== undefined);

class StatementEmitter {
  private readonly code: Code;
  private readonly linker: CallLinker;
  private readonly expressions: ExpressionEmitter;

  constructor(code: Code, linker: CallLinker) {
    this.code = code;
    this.linker = linker;
    this.expressions = new ExpressionEmitter(code, linker);
  }

  require(conditions: readonly Condition[]): void {
    for (const { expression } of conditions) this.giveUpIf(`${this.expressions.emit(expression)} !== true`);
  }

  emit(node: Statement): void {
    const { code, expressions } = this;
    switch (node.kind) {
      case 'block':
        for (const variable of node.declared) code.line(`${slotOf(variable)} = null;`);
        for (const statement of node.statements) this.emit(statement);
        return;
      case 'assign':
        return code.line(`${slotOf(node.variable)} = ${expressions.emit(node.value)};`);
      case 'setAttribute': {
        if (mayHideType(node.attribute.type)) return this.interpret(node);
        const target = this.defined(expressions.emit(node.target));
        if (!node.attribute.field || emitSetEdits(expressions, node, target)) return;
        return code.line(
          `state.write(${target}, ${code.constant(node.attribute.field)}, ${expressions.emit(node.value)});`,
        );
      }
      case 'insert':
      case 'delete':
        return node.association.isPlain ? this.changeLink(node) : this.interpret(node);
      case 'create':
      case 'destroy':
        return this.interpret(node);
      case 'call':
        return this.call(node);
      case 'if': {
        const { then, else: otherwise } = node;
        code.block(`if (${expressions.emit(node.condition)} === true)`, () => this.emit(then));
        return otherwise && code.block('else', () => this.emit(otherwise));
      }
      case 'for':
        return this.loop(node);
      case 'while':
        return code.block('for (;;)', () => {
          code.line(`if (${expressions.emit(node.condition)} !== true) break;`);
          code.line(`${code.call(spendLoopRound)};`);
          this.emit(node.body);
        });
      case 'print':
        if (mayFail(node.value)) expressions.emit(node.value);
        return;
    }
  }

  /** For statements whose work is all in the runtime anyway. */
  private interpret(node: Statement): void {
    this.code.line(`${this.code.call(execute, this.code.constant(node), '{ state, frame }', 'execution')};`);
  }

  private giveUpIf(condition: string): void {
    this.code.line(`if (${condition}) throw ${this.code.constant(givingUp)};`);
  }

  private defined(value: Atom): Atom {
    this.giveUpIf(`${value} === null`);
    return value;
  }

  private changeLink({ kind, association, ends }: StatementOf<'insert' | 'delete'>): void {
    const { code } = this;
    const objects = ends.map(({ object }) => this.defined(this.expressions.emit(object)));
    const link = `{ association: ${code.constant(association)}, objects: [${objects.join()}] }`;
    code.line(`${code.call(kind === 'insert' ? insertLink : deleteLink, 'state', link)};`);
  }

  private call({ target, operation, args, into }: StatementOf<'call'>): void {
    const { code, expressions, linker } = this;
    const self = this.defined(expressions.emit(target));
    const values = args.map((arg) => expressions.emit(arg));
    const result = code.let(
      `${code.constant(linker)}.call(execution, ${self}, ${code.constant(operation)}, [${values.join()}])`,
    );
    if (into) code.line(`${slotOf(into)} = ${result};`);
  }

  private loop(node: StatementOf<'for'>): void {
    const { code, linker } = this;
    if (
      substatements(node.body).some(
        (each) => destroys(each) || (each.kind === 'call' && linker.mayDestroy(each.operation)),
      )
    ) {
      linker.fallBack(node.range, 'a loop that may destroy objects');
      return this.interpret(node);
    }
    const source = this.expressions.emit(node.source);
    const item = code.name();
    const compiled = (): void =>
      code.block(`for (const ${item} of ${source}?.items ?? [])`, () => {
        code.line(`${code.call(spend)}; ${slotOf(node.variable)} = ${item};`);
        this.emit(node.body);
      });
    // After a destruction the items may need sifting, which is the interpreter's business.
    code.block('if (execution.destroyed.size === 0)', compiled);
    code.block('else', () => this.interpret(node));
  }
}

export function compileOperation(
  { parameters, result, pre, post }: Operation,
  body: Statement,
  linker: CallLinker,
): CompiledOperation {
  const code = new Code();
  const emitter = new StatementEmitter(code, linker);
  const inputs = ['self', ...parameters.map((_, index) => `args[${index}]`)].join();
  code.line(`${code.call(descend)};`);
  code.line(`const mark = state.mark(); let pre = state; let frame = [${inputs}${result ? ', null' : ''}];`);
  code.block('if (!isAdmitted)', () => {
    emitter.require(pre);
    if (result) code.line(`${slotOf(result)} = null;`);
  });
  code.line('execution.frames.push(frame);');
  emitter.emit(body);
  code.line('execution.frames.pop();');
  const value = result ? code.let(`${slotOf(result)} ?? null`) : 'null';
  if (post.length) code.line(`pre = state.past(mark); frame = [${inputs}, ${value}];`);
  emitter.require(post);
  code.line(`${code.call(ascend)}; return ${value};`);
  return code.build('state, execution, self, args, isAdmitted');
}
