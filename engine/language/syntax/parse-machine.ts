import type { Cursor } from './cursor.ts';
import { atBoundary } from './landmarks.ts';
import type { StateMachineSyntax, StateSyntax, TransitionSyntax } from './model-tree.ts';
import { readExpression } from './parse-expression.ts';
import { readAnnotations } from './parse-member.ts';
import { readDeclaration } from './parse-type.ts';
import type { Declaration, ExpressionSyntax } from './tree.ts';

function readBracketed(cursor: Cursor): ExpressionSyntax | undefined {
  if (!cursor.accept('[')) return undefined;
  const expression = readExpression(cursor);
  cursor.expect(']');
  return expression;
}

function readState(cursor: Cursor): StateSyntax {
  const { start } = cursor;
  const annotations = readAnnotations(cursor);
  const name = cursor.name('a state');
  const nature = cursor.accept(':') && cursor.name("'initial' or 'final'");
  const invariant = readBracketed(cursor);
  return { range: cursor.rangeFrom(start), annotations, name, nature, invariant };
}

/** USE has them in two pairs of parentheses. */
function readEventParameters(cursor: Cursor): Declaration[] {
  const isDoubled = cursor.at('(', 1) && cursor.accept('(');
  const parameters = cursor.enclosed('(', ')', () => readDeclaration(cursor));
  if (isDoubled) cursor.expect(')');
  return parameters;
}

function readLabel(cursor: Cursor): Pick<TransitionSyntax, 'guard' | 'event' | 'post'> {
  if (!cursor.accept('{')) return {};
  const guard = readBracketed(cursor);
  const name = cursor.atName() ? cursor.take() : undefined;
  const parameters = name && cursor.at('(') ? readEventParameters(cursor) : undefined;
  const post = readBracketed(cursor);
  cursor.expect('}');
  return { guard, event: name && { name, parameters }, post };
}

function readTransition(cursor: Cursor): TransitionSyntax {
  const { start } = cursor;
  const source = cursor.name('a state');
  cursor.expect('->');
  const target = cursor.name('a state');
  const label = readLabel(cursor);
  return { range: cursor.rangeFrom(start), source, target, ...label };
}

function readLines<Item>(cursor: Cursor, readItem: (cursor: Cursor) => Item): Item[] {
  const atListEnd = () => cursor.at('transitions') || cursor.at('end') || atBoundary(cursor);
  const items = [];
  while (!atListEnd()) {
    const { indent } = cursor.token;
    const atNextLine = () => cursor.atName() && cursor.token.indent >= 0 && cursor.token.indent <= indent;
    items.push(cursor.recovering(readItem, () => atNextLine() || atListEnd()));
  }
  return items;
}

export function readStateMachine(cursor: Cursor): StateMachineSyntax {
  const { start } = cursor;
  const annotations = readAnnotations(cursor);
  cursor.expect('psm');
  const name = cursor.name('the name of the state machine');
  cursor.expect('states');
  const errorsBefore = cursor.problems.errorCount;
  const states = readLines(cursor, readState);
  cursor.expect('transitions');
  const transitions = readLines(cursor, readTransition);
  // What the machine then seems to lack may be in the line that was not understood.
  if (cursor.problems.errorCount > errorsBefore) {
    for (const { range } of [name, ...states.map((state) => state.name)]) cursor.problems.mute(range);
  }
  cursor.expect('end');
  return { range: cursor.rangeFrom(start), annotations, name, states, transitions };
}
