// The OCL library in Maude against Clew's runtime, expression by expression.
import { expect, test } from 'vitest';
import { Expressions } from '../../../../engine/checkers/maude/expressions.ts';
import { Terms } from '../../../../engine/checkers/maude/terms.ts';
import { translateQuestion } from '../../../../engine/checkers/maude/translate.ts';
import { evaluate } from '../../../../engine/execution/runtime/evaluate.ts';
import { InputError } from '../../../../engine/language/syntax/source.ts';
import { RuntimeFault } from '../../../../engine/language/values/fault.ts';
import { checked, iteratorCases, objectCases, operationCases, start, model } from '../../language/library/cases.ts';
import { describeWithMaude, maudeOutput } from './maude.ts';

function isRefused(text: string): boolean {
  const terms = new Terms();
  new Expressions(terms).text(checked(text)!);
  try {
    terms.finish();
    return false;
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

/** The texts on which the two differ. A fault equals any other fault. */
function differing(texts: readonly string[]): string[] {
  const { text: modules, terms } = translateQuestion(model, start, {});
  const commands = texts.map((text) => {
    const expression = checked(text);
    if (!expression) throw new Error(`${text} is not well typed.`);
    const term = `eval((${new Expressions(terms).text(expression)}), inState(startObjects))`;
    try {
      return `red ${term} == ${terms.value(evaluate(expression, { state: start }), expression.range)} .`;
    } catch (error) {
      if (error instanceof RuntimeFault) return `red ${term} :: Fault .`;
      throw error;
    }
  });
  terms.finish();
  const cases = `mod CASES is including QUESTION . ${terms.takeDeclarations().join(' ')} endm`;
  const results =
    maudeOutput([modules, cases, 'set show command off .', ...commands].join('\n')).match(/^result .*/gm) ?? [];
  return texts.filter((_, index) => results[index] !== 'result Bool: true');
}

describeWithMaude('the OCL library in Maude', () => {
  test('gives what the runtime gives for every standard operation', () => {
    const texts = operationCases();
    const refused = texts.filter((text) => /\(\)$|startsWith|matches/.test(text) && isRefused(text));
    expect(texts.length).toBeGreaterThan(4000);
    expect(differing(texts.filter((text) => !refused.includes(text)))).toEqual([]);
    expect([...new Set(refused.map((text) => /(startsWith|matches|\w+(?=\(\)$))/.exec(text)?.[1]))].sort()).toEqual([
      ...['acos', 'asin', 'atan', 'avg', 'ceil', 'cos', 'log', 'matches', 'oclLocale', 'oclType', 'sin'],
      'startsWith',
      'tan',
      'toReal',
      'toString',
    ]);
  });

  test('gives what the runtime gives for every iterator', () => {
    expect(differing(iteratorCases())).toEqual([]);
  });

  test('gives what the runtime gives for objects, queries, tuples and data values', () => {
    expect(differing(objectCases)).toEqual([]);
  });

  test('orders text that is not ASCII as the runtime does', () => {
    expect(differing(["Set{'é', 'z', '€', 'a'}->asSequence()", "'é' < 'z'", "'é' + '😀'"])).toEqual([]);
  });
});
