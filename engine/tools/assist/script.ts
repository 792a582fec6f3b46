// The names that a script uses, found without running it.
import { commandsOf, type Command } from '../../execution/script/commands.ts';
import { checkCall, checkExpression, checkStatement, type Scope } from '../../language/check/check.ts';
import { selfOf } from '../../language/check/context.ts';
import type { Reference } from '../../language/check/observer.ts';
import type { Statement, Variable } from '../../language/model/ir.ts';
import type { Model } from '../../language/model/model.ts';
import { objectRef, type ObjectRef } from '../../language/model/value.ts';
import { substatements } from '../../language/model/walk.ts';
import { tokenize } from '../../language/syntax/lexer.ts';
import type { Diagnostic, Range, SourceFile } from '../../language/syntax/source.ts';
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

class ScriptReader {
  readonly references: Reference[] = [];
  readonly code: ScriptCode[] = [];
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
): { references: Reference[]; code: ScriptCode[]; diagnostics: Diagnostic[] } {
  const reader = new ScriptReader(model);
  for (const command of commandsOf(file)) reader.read(command);
  return { references: reader.references, code: reader.code, diagnostics: reader.diagnostics };
}
