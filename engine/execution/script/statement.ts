// The commands that start with `!`.
import { checkCall, checkExpression, checkStatement } from '../../language/check/check.ts';
import type { Value } from '../../language/model/value.ts';
import { tokenize } from '../../language/syntax/lexer.ts';
import { parseStatement } from '../../language/syntax/parse.ts';
import { type Diagnostic, InputError, type Range, textOf } from '../../language/syntax/source.ts';
import { checkStringLength } from '../../language/values/limits.ts';
import { callText } from '../runtime/call-text.ts';
import { valueOf, valuesOf } from '../runtime/evaluate.ts';
import type { Execution } from '../runtime/execution.ts';
import { attempt, type PerformOptions } from '../runtime/perform.ts';
import { execute, objectOf } from '../runtime/statements.ts';
import { type Answer, failedWith } from './result.ts';
import { type Binding, checkIn, present } from './scope.ts';
import type { Workspace } from './workspace.ts';

function perform(
  workspace: Workspace,
  options: PerformOptions,
  warnings: readonly Diagnostic[],
  work: (execution: Execution) => void,
): Answer {
  let output = '';
  const print = (text: string): void => {
    checkStringLength(output.length + text.length);
    output += text;
  };
  // The command adds to copies of the open calls' messages, so that a failure or an undo takes its own back.
  const outer = workspace.openCalls.map((open) => ({ ...open, call: { ...open.call, sent: open.call.sent?.slice() } }));
  const outcome = attempt(workspace.model, workspace.state, { ...options, print }, (execution) => {
    execution.outerCalls = outer.map(({ call }) => call);
    work(execution);
    return null;
  });
  if (outcome.ok && outer.some(({ call }) => call.sent))
    workspace.openCalls = workspace.openCalls.map((open, index) => outer.at(index) ?? open);
  return {
    ...(outcome.ok ? { ok: true } : failedWith(outcome.failure)),
    diagnostics: warnings,
    ...(output && { output }),
  };
}

/** As in USE, `create a : C` also makes `a` a variable, which is undefined once the object is destroyed. */
function bindCreated(workspace: Workspace, range: Range): void {
  if (!textOf(range).includes('create')) return;
  for (const statement of parseStatement(range).syntax.statements) {
    if (statement.kind !== 'create' || !statement.namesObjects) continue;
    for (const { text } of statement.variables) {
      const object = workspace.state.find(text);
      if (object) workspace.set(text, { type: object.class, value: object });
    }
  }
}

function runSoil(workspace: Workspace, range: Range, options: PerformOptions): Answer {
  const { model, state } = workspace;
  const { result, variables, frame, warnings } = checkIn(model, state, workspace, range, (scope) =>
    checkStatement(model, range, scope),
  );
  let destroyed: Execution['destroyed'] = new Set();
  const answer = perform(workspace, options, warnings, (execution) => {
    ({ destroyed } = execution);
    execution.frames.push(frame);
    execute(present(result.statement), { state, frame }, execution);
  });
  if (!answer.ok) return answer;
  workspace.forget(destroyed);
  for (const { name, type, slot } of [...variables, ...result.variables]) {
    const value = frame[slot] ?? null;
    const old = workspace.get(name);
    if (old?.value !== value || old.type !== type) workspace.set(name, { type, value });
  }
  bindCreated(workspace, range);
  return answer;
}

function enterOperation(workspace: Workspace, range: Range, options: PerformOptions): Answer {
  const { model, state } = workspace;
  const { result, frame, warnings } = checkIn(model, state, workspace, range, (scope) =>
    checkCall(model, range, scope),
  );
  const { target, operation, args } = present(result.call);
  return perform(workspace, { ...options, invariants: false }, warnings, (execution) => {
    const context = { state, frame };
    const self = objectOf(target, context, `call ${operation.name}`);
    const call = execution.enter(self, operation, valuesOf(args, context));
    const variables = new Map<string, Binding>([['self', { type: self.class, value: self }]]);
    call.operation.parameters.forEach(({ name, type }, index) =>
      variables.set(name, { type, value: call.args[index] }),
    );
    workspace.openCalls = [...workspace.openCalls, { call, variables }];
  });
}

/** As in USE, the call ends even if a postcondition does not hold, and what was done within it stays. */
function exitOperation(workspace: Workspace, range: Range, options: PerformOptions): Answer {
  const { model, state } = workspace;
  const call = workspace.openCalls.at(-1)?.call;
  if (!call) throw InputError.at(range, 'No call is open: !opexit ends one that !openter began.');
  const expected = call.operation.result?.type;
  const hasValue = tokenize(range).some(({ kind, text }) => kind !== 'end' && text !== ';');
  const assigned = workspace.openCalls.at(-1)?.variables.get('result');
  if (expected && !hasValue && !assigned)
    throw InputError.at(range, `${callText(call)} has a result: give it after !opexit.`);
  const checked = hasValue
    ? checkIn(model, state, workspace, range, (scope) => checkExpression(model, range, { ...scope, expected }))
    : undefined;
  return perform(workspace, options, checked?.warnings ?? [], (execution) => {
    const result: Value = checked
      ? valueOf(present(checked.result.expression), { state, frame: checked.frame })
      : (assigned?.value ?? null);
    workspace.openCalls = workspace.openCalls.slice(0, -1);
    execution.stack.push(call);
    execution.leave(call, result);
  });
}

/** `range` is the text after the `!`. Throws an `InputError` for errors in it. */
export function runStatement(workspace: Workspace, range: Range, options: PerformOptions): Answer {
  const [first, second] = tokenize(range);
  const isKeyword = first.kind === 'word' && second.text !== ':=' && second.text !== '.';
  const rest = { ...range, start: first.end };
  if (isKeyword && first.text === 'openter') return enterOperation(workspace, rest, options);
  if (isKeyword && first.text === 'opexit') return exitOperation(workspace, rest, options);
  // Within an open call the invariants may be broken for a while.
  return runSoil(workspace, range, workspace.openCalls.length > 0 ? { ...options, invariants: false } : options);
}
