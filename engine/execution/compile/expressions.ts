// OCL to JavaScript. Generated code has the state as `state`, what `@pre` reads as `pre`, and the variables in `frame`,
// just as the interpreter has them, so any node can be left to the interpreter.
import { addRange, resultKind } from '../../language/library/iterators.ts';
import { checkedPart } from '../../language/library/nested-size.ts';
import { typeOperations } from '../../language/library/type-tests.ts';
import type { Expression, ExpressionOf } from '../../language/model/ir.ts';
import type { Field, Operation } from '../../language/model/model.ts';
import type { DataValue, ObjectRef, Value } from '../../language/model/value.ts';
import type { Range } from '../../language/syntax/source.ts';
import { collectionOf } from '../../language/values/collection.ts';
import { ascend, descend, spend } from '../runtime/budget.ts';
import { attributeOf, dispatch, hasContract, navigated, valueOf } from '../runtime/evaluate.ts';
import { participantOf } from '../runtime/link-columns.ts';
import type { StateView } from '../runtime/state.ts';
import { type Atom, type Code, slotOf, viewOf } from './code.ts';
import { emitIterate, emitIterator } from './iterators.ts';
import { emitLibraryCall } from './library.ts';

export type Compiled = (state: StateView, pre: StateView, frame: Value[]) => Value;

/** What generated code and its emitters need of the program around them. */
export interface Linker {
  /** The states that the code will run on may have an `orderWatch`. */
  readonly watchesOrder?: boolean;
  /** The Sets that those states may hold item by item. */
  readonly splitFields: ReadonlySet<Field>;
  compiled(expression: Expression): Compiled;
  fallBack(range: Range, reason: string): void;
}

export interface Emitter {
  readonly code: Code;
  readonly linker: Linker;
  emit(node: Expression): Atom;
  /** JavaScript that has the interpreter evaluate a node. */
  interpreted(node: Expression): string;
}

export class ExpressionEmitter implements Emitter {
  readonly code: Code;
  readonly linker: Linker;

  constructor(code: Code, linker: Linker) {
    this.code = code;
    this.linker = linker;
  }

  emit(node: Expression): Atom {
    const { code } = this;
    switch (node.kind) {
      case 'literal':
        return code.constant(node.value);
      case 'object': {
        const object = code.constant(node.object);
        return code.let(`state.exists(${object}) || pre.exists(${object}) ? ${object} : null`);
      }
      case 'variable':
        return code.let(`${slotOf(node.variable)} ?? null`);
      case 'collection':
        return this.collection(node);
      case 'tuple': {
        const parts = node.parts.toSorted((a, b) => (a.name < b.name ? -1 : 1));
        const values = parts.map(({ value }) => this.part(value));
        return code.let(
          `{ kind: 'tuple', names: ${code.constant(parts.map(({ name }) => name))}, values: [${values.join()}] }`,
        );
      }
      case 'part': {
        const tuple = this.emit(node.source);
        const name = code.constant(node.name);
        const { type } = node.source;
        // A tuple may have more parts than its type says.
        const usual = type.kind === 'tuple' ? type.parts.filter((part) => part.name < node.name).length : 0;
        return code.let(
          `${tuple}?.values[${tuple}.names[${usual}] === ${name} ? ${usual} : ${tuple}.names.indexOf(${name})] ?? null`,
        );
      }
      case 'attribute':
        return this.attribute(node);
      case 'navigate':
        return node.from.association.isPlain ? this.navigation(node) : this.navigationByRecords(node);
      case 'linkObjects':
        return this.navigationByRecords(node);
      case 'participant':
        return this.unlessUndefined(node.source, (object) =>
          code.call(participantOf, viewOf(node), object, code.constant(node.to)),
        );
      case 'allInstances':
        return code.let(`{ kind: 'Set', items: ${viewOf(node)}.instances(${code.constant(node.class)}) }`);
      case 'library':
        return emitLibraryCall(this, node);
      case 'query':
        return this.query(node);
      case 'construct':
        if (node.dataType.construction && hasContract(node.dataType.construction))
          return this.interpret(node, 'a constructor with a contract');
        return code.let(
          `{ kind: 'data', class: ${code.constant(node.dataType)}, values: [${node.args.map((arg) => this.part(arg)).join()}] }`,
        );
      case 'iterator':
        return emitIterator(this, node);
      case 'iterate':
        return emitIterate(this, node);
      case 'let':
        code.line(`${slotOf(node.variable)} = ${this.emit(node.value)};`);
        return this.emit(node.body);
      case 'if': {
        const condition = this.emit(node.condition);
        const result = code.let('null');
        code.block(`if (${condition} === true)`, () => code.line(`${result} = ${this.emit(node.then)};`));
        code.block(`else if (${condition} === false)`, () => code.line(`${result} = ${this.emit(node.else)};`));
        return result;
      }
      case 'typeOperation':
        return code.let(code.call(typeOperations[node.operation], this.emit(node.source), code.constant(node.target)));
      case 'messages':
        return this.interpret(node, 'a test for messages');
      case 'isNew':
        return this.unlessUndefined(node.source, (object) => `!pre.exists(${object}) && pre !== state`);
      case 'inState': {
        const { machine, name } = node.state;
        return this.unlessUndefined(
          node.source,
          (object) => `${viewOf(node)}.read(${object}, ${code.constant(machine.field)}) === ${code.constant(name)}`,
        );
      }
    }
  }

  private interpret(node: Expression, reason: string): Atom {
    this.linker.fallBack(node.range, reason);
    return this.code.let(this.interpreted(node));
  }

  interpreted(node: Expression): string {
    return this.code.call(valueOf, this.code.constant(node), '{ state, pre, frame }');
  }

  /** A value that becomes part of another. */
  private part(node: Expression): Atom {
    const { type } = node;
    const isComposed =
      ['collection', 'tuple', 'OclAny'].includes(type.kind) || (type.kind === 'class' && type.nature === 'dataType');
    return isComposed ? this.code.let(this.code.call(checkedPart, this.emit(node))) : this.emit(node);
  }

  private unlessUndefined(sourceNode: Expression, use: (source: Atom) => string): Atom {
    const { code } = this;
    const source = this.emit(sourceNode);
    const result = code.let('null');
    code.block(`if (${source} !== null)`, () => code.line(`${result} = ${use(source)};`));
    return result;
  }

  private collection({ collection, items }: ExpressionOf<'collection'>): Atom {
    const { code } = this;
    if (items.length === 0) return code.constant(collectionOf(collection, []));
    const values = code.let('[]');
    for (const { first, last } of items) {
      const value = last ? this.emit(first) : this.part(first);
      code.line(last ? `${code.call(addRange, values, value, this.emit(last))};` : `${values}.push(${value});`);
    }
    code.line(`${code.call(spend, `${values}.length`)};`);
    return code.let(code.call(collectionOf, code.constant(collection), values));
  }

  private attribute(node: ExpressionOf<'attribute'>): Atom {
    const { code, linker } = this;
    const { field, derive, owner } = node.attribute;
    const view = viewOf(node);
    if (field) return this.unlessUndefined(node.source, (object) => `${view}.read(${object}, ${code.constant(field)})`);
    if (!derive && owner.descendants.length === 1) {
      const place = [...owner.attributes.keys()].indexOf(node.attribute.name);
      return code.let(`${this.emit(node.source)}?.values[${place}] ?? null`);
    }
    if (!derive || owner.nature === 'dataType')
      return code.let(code.call(attributeOf, view, this.emit(node.source), code.constant(node.attribute)));
    const derived = (state: StateView, object: ObjectRef): Value =>
      state.exists(object) ? nested(linker.compiled(derive), state, [object]) : null;
    return this.unlessUndefined(node.source, (object) => code.call(derived, view, object));
  }

  private navigation(node: ExpressionOf<'navigate'>): Atom {
    const { code } = this;
    return this.unlessUndefined(node.source, (object) => {
      const linked = code.let(`${viewOf(node)}.read(${object}, ${code.constant(node.from.field)})`);
      // The interpreter reports a single end with several links.
      if (node.type.kind !== 'collection')
        return `${linked}.items.length > 1 ? ${this.interpreted(node)} : ${linked}.items.length === 1 ? ${linked}.items[0] : null`;
      const kind = code.constant(resultKind(node.type, 'Set'));
      return `${linked}.kind === ${kind} ? ${linked} : ${code.call(collectionOf, kind, `${linked}.items`)}`;
    });
  }

  private navigationByRecords(node: ExpressionOf<'navigate' | 'linkObjects'>): Atom {
    const { code } = this;
    return this.unlessUndefined(node.source, (object) =>
      code.call(
        navigated,
        code.constant(node),
        viewOf(node),
        object,
        `[${node.qualifiers.map((each) => this.emit(each)).join()}]`,
      ),
    );
  }

  private query(node: ExpressionOf<'query'>): Atom {
    const { code, linker } = this;
    const { owner, name } = node.operation;
    const isSimple = (operation?: Operation): boolean => operation?.query !== undefined && !hasContract(operation);
    const receivers = owner.descendants.filter(({ isAbstract }) => !isAbstract);
    if (!receivers.every(({ operations }) => isSimple(operations.get(name))))
      return this.interpret(node, 'a query with a contract, or with no OCL body');
    const call = (state: StateView, frame: Value[]): Value => {
      const { query } = dispatch(frame[0] as ObjectRef | DataValue, node.operation);
      return nested(linker.compiled(query as Expression), state, frame);
    };
    return this.unlessUndefined(node.source, (self) =>
      code.call(call, viewOf(node), `[${[self, ...node.args.map((arg) => this.emit(arg))].join()}]`),
    );
  }
}

function nested(body: Compiled, state: StateView, frame: Value[]): Value {
  descend();
  const value = body(state, state, frame);
  ascend();
  return value;
}
