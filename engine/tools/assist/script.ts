// The names that a script uses, found without running it.
import { commandsOf, type Command } from '../../execution/script/commands.ts';
import { checkCall, checkExpression, checkStatement, type Scope } from '../../language/check/check.ts';
import { selfOf } from '../../language/check/context.ts';
import type { Reference } from '../../language/check/observer.ts';
import type { Statement, Variable } from '../../language/model/ir.ts';
import type { Model, StateMachine } from '../../language/model/model.ts';
import { objectRef, type ObjectRef } from '../../language/model/value.ts';
import { substatements } from '../../language/model/walk.ts';
import { tokenize } from '../../language/syntax/lexer.ts';
import { textOf, type Diagnostic, type Range, type SourceFile } from '../../language/syntax/source.ts';
import type { TextKind } from './analysis.ts';

/** `Person1`. The name of the class may itself end in digits. */
export function automaticallyNamed({ classes }: Model, name: string): ObjectRef | undefined {
  for (let length = name.length - 1; /\d/.test(name.charAt(length)); length--) {
    const ofClass = classes.get(name.slice(0, length));
    if (ofClass) return objectRef(ofClass, name);
  }
  return undefined;
}

/** The code of one command, with the names that are known there. */
export interface ScriptCode {
  readonly range: Range;
  readonly kind: TextKind;
  readonly scope: Scope;
}

/** The name of a state machine, in a `state` command. */
export interface MachineUse {
  readonly kind: 'machine';
  readonly range: Range;
  readonly target: StateMachine;
  readonly isImplied?: undefined;
}

class ScriptReader {
  readonly references: Reference[] = [];
  readonly code: ScriptCode[] = [];
  readonly machines: MachineUse[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly model: Model;
  private readonly named = new Map<string, ObjectRef>();
  /** The variables of the script, then those of each operation that `openter` has entered. */
  private readonly frames: Variable[][] = [[]];

  constructor(model: Model) {
    this.model = model;
  }

  read({ verb, rest }: Command): void {
    if (verb === '?' || verb === '??' || verb === ':')
      this.diagnostics.push(...checkExpression(this.model, rest, this.scopeOf(rest, 'expression')).diagnostics);
    if (verb === 'state') this.noteMachineState(rest);
    if (verb !== '!' && verb !== '!!') return;
    const [first] = tokenize(rest);
    const afterFirst = { ...rest, start: first.end };
    if (first.text === 'openter') {
      const { call } = checkCall(this.model, afterFirst, this.scopeOf(afterFirst, 'call'));
      if (call) this.frames.push([selfOf(call.operation.owner), ...call.operation.parameters]);
    } else if (first.text === 'opexit') {
      if (tokenize(afterFirst).length > 1)
        checkExpression(this.model, afterFirst, this.scopeOf(afterFirst, 'expression'));
      if (this.frames.length > 1) this.frames.pop();
    } else {
      const { statement, variables, diagnostics } = checkStatement(this.model, rest, this.scopeOf(rest, 'statement'));
      this.diagnostics.push(...diagnostics);
      this.frames.at(-1)?.push(...variables);
      if (statement) this.noteObjects(statement);
    }
  }

  private scopeOf(range: Range, kind: TextKind): Scope {
    const scope: Scope = {
      variables: this.frames.flat(),
      object: (name) => this.named.get(name) ?? automaticallyNamed(this.model, name),
      objectNames: () => [...this.named.keys()],
    };
    this.code.push({ range, kind, scope });
    return { ...scope, observer: { reference: (reference) => this.add(reference) } };
  }

  /** `state OBJECT MACHINE STATE`. */
  private noteMachineState(words: Range): void {
    const [object, machine, state] = tokenize(words).map(({ start, end, text, value }) => ({
      range: { ...words, start, end },
      name: text || value,
    }));
    const subject = state && (this.named.get(object.name) ?? automaticallyNamed(this.model, object.name));
    const owned = subject?.class.stateMachines.find(({ name }) => name === machine.name);
    if (!subject || !owned) return;
    if (textOf(object.range) === object.name) this.add({ kind: 'object', target: subject, range: object.range });
    this.machines.push({ kind: 'machine', range: machine.range, target: owned });
    const target = owned.states.find(({ name }) => name === state.name);
    if (target) this.add({ kind: 'state', target, range: state.range });
  }

  private noteObjects(root: Statement): void {
    for (const statement of substatements(root)) {
      if (statement.kind !== 'create' || statement.name?.kind !== 'literal') continue;
      const { value } = statement.name;
      if (typeof value === 'string') this.named.set(value, objectRef(statement.class, value));
    }
  }

  /** An automatic name starts with a use of its class's name, and changes when that does. */
  private add(reference: Reference): void {
    this.references.push(reference);
    const { kind, target, range } = reference;
    if (kind !== 'object' || this.named.has(target.name) || automaticallyNamed(this.model, target.name) !== target)
      return;
    this.references.push({
      kind: 'class',
      target: target.class,
      range: { ...range, end: range.start + target.class.name.length },
    });
  }
}

/** Every use of a name in a script, for `referencesTo`. The files that the script opens are not followed. */
export function analyseScript(
  model: Model,
  file: SourceFile,
): { references: Reference[]; machines: MachineUse[]; code: ScriptCode[]; diagnostics: Diagnostic[] } {
  const reader = new ScriptReader(model);
  for (const command of commandsOf(file)) reader.read(command);
  return {
    references: reader.references,
    machines: reader.machines,
    code: reader.code,
    diagnostics: reader.diagnostics,
  };
}
