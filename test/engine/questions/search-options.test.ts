import { execFileSync } from 'node:child_process';
import { Command } from 'commander';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Question } from '../../../engine/checkers/explicit/data/question.ts';
import { askedBy } from '../../../engine/questions/common/answer.ts';
import { flagsOf, shellLine } from '../../../engine/questions/common/command-line.ts';
import { rowsOf } from '../../../engine/questions/common/options.ts';
import { searchKind } from '../../../engine/questions/search/kind.ts';
import { addFlags, optionsFrom } from '../../../main/cli/question-flags.ts';
import { reference } from '../checkers/explicit/worlds.ts';

const parsed = (question: Question) => {
  const words = flagsOf(searchKind.options, question, (name) => `${name}.soil`);
  const flags = addFlags(new Command().exitOverride(), rowsOf(searchKind.options))
    .parse(words, { from: 'user' })
    .opts();
  return optionsFrom(searchKind.options, { flags, stateNamed: () => reference('marriage').start });
};

describe('the command line of a search', () => {
  test('asks the same question, with every option', () => {
    const question: Required<Question> = {
      target: { kind: 'goal', ocl: "-1 < ada.name.size() and ada.name = 'a b'" },
      messages: ['ada.marry(bob)', 'ada.marry(bob)'],
      operations: ['Person::marry'],
      creations: ['Person=3'],
      domains: ['Integer=Set{1..3}'],
      within: 'true',
      step: 'ada.civstat@pre = single',
      ignore: ['Person::atMostOneWife'],
      depth: 0,
      maxStates: 10,
      timeout: 0.5,
      maxMemory: 100,
      traces: true,
      solutions: 'all',
      show: 0,
      symmetry: true,
      threads: 2,
      expect: 'none',
      strict: true,
    };
    expect(parsed(question)).toEqual(question);
  });

  test('names each target', () => {
    for (const target of [{ kind: 'deadlock' }, { kind: 'error', error: 'pre' }] as const) {
      expect(parsed({ target })).toEqual({ target });
    }
    expect(parsed({ target: { kind: 'goalState', label: 'end', script: '' } }).target).toMatchObject({
      label: 'end.soil',
    });
  });

  test.skipIf(process.platform === 'win32')('is split by a shell into the same words', () => {
    const word = fc.string({ unit: fc.constantFrom(...'a1 \n\'"$`\\!*?~#;|&<>(){}=,@-é') });
    const words = fc.sample(word, { seed: 1, numRuns: 500 });
    const printed = execFileSync('sh', ['-c', `printf '%s\\0' ${shellLine(words)}`], { encoding: 'utf8' });
    expect(printed.split('\0').slice(0, -1)).toEqual(words);
  });
});

describe('what a saved search asks', () => {
  test('leaves out blank fields', () => {
    expect(askedBy(searchKind, { messages: ['', ' '], domains: ['='], within: ' ', symmetry: false })).toEqual({
      symmetry: false,
    });
  });

  test('has symmetry unless it is refused, traces are counted or Maude searches', () => {
    const options = [{}, { symmetry: false }, { traces: true }, { engine: 'maude' }] as const;
    expect(options.map((one) => askedBy(searchKind, one).symmetry)).toEqual([true, false, false, false]);
  });

  test("adds the document's switched-off constraints, once each", () => {
    expect(askedBy(searchKind, { ignore: ['A::x'] }, ['A::x', 'Owns']).ignore).toEqual(['A::x', 'Owns']);
  });

  test('lists more than twenty solutions where more are wanted', () => {
    const options = [{}, { solutions: 21 }, { solutions: 'all', show: 3 }] as const;
    expect(options.map((one) => askedBy(searchKind, one).show)).toEqual([undefined, 10_000, 3]);
  });
});
