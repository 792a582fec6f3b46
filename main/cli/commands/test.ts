import { once } from 'node:events';
import { type Diagnostic, InputError } from '../../../engine/language/syntax/source.ts';
import { questionsSchema } from '../../folder/schema.ts';
import { writeText } from '../../platform/source-files.ts';
import { openSuite, suitePaths } from '../../questions/suites.ts';
import { type Suite, testQuestion, type TestResult } from '../../questions/test.ts';
import { junitReport } from '../../report/junit.ts';
import { nextChange } from '../../platform/changes.ts';
import { defineCommand, Exit, type ExitCode, type Invocation } from '../command.ts';
import { repeatable } from '../options.ts';
import { colour, diagnosticsJson, print, printDiagnostics, printError, printJson } from '../output.ts';
import { terminalHooks } from '../question-command.ts';
import type { AskHooks } from '../../questions/ask.ts';
import { exitFor, printResult, printTotals } from '../test-report.ts';

interface Flags {
  readonly model?: string;
  readonly junit?: string;
  readonly filter?: readonly string[];
  readonly name?: readonly string[];
  readonly watch?: boolean;
  readonly schema?: boolean;
}

async function chosenSuites({ args, options: { model, filter = [], name = [] } }: Invocation<Flags>): Promise<Suite[]> {
  const isChosen = (question: { name: string }): boolean =>
    filter.length + name.length === 0 ||
    name.includes(question.name) ||
    filter.some((part) => question.name.toLowerCase().includes(part.toLowerCase()));
  const suites: Suite[] = [];
  for (const file of (args.length > 0 ? args : ['.']).flatMap(suitePaths)) {
    const suite = await openSuite(file, model);
    const questions = suite.questions.filter(isChosen);
    if (questions.length > 0) suites.push({ ...suite, questions });
  }
  if (suites.length === 0)
    throw InputError.about(filter.length > 0 ? '--filter' : '--name', 'No question has such a name.');
  return suites;
}

async function test(suites: readonly Suite[], { json, junit }: Invocation<Flags>['options'], hooks: AskHooks) {
  const results: TestResult[] = [];
  for (const suite of suites) {
    if (!json && suites.length > 1 && !hooks.signal?.aborted)
      print(`${results.length > 0 ? '\n' : ''}${colour.bold(suite.path)}`);
    for (const question of suite.questions) {
      if (hooks.signal?.aborted) break;
      const result = await testQuestion(suite, question, hooks);
      results.push(result);
      if (!json) printResult(result);
    }
  }
  const unasked = suites.flatMap(({ questions }) => questions).length - results.length;
  if (junit !== undefined) writeText(junit, junitReport(results));
  const diagnostics = diagnosticsJson(results.flatMap((result) => result.diagnostics ?? []));
  if (json) printJson({ questions: results.map(({ diagnostics: _, ...result }) => result), diagnostics });
  else printTotals(results, unasked);
  return exitFor(results, unasked);
}

/** A change stops the run that it outdates. */
async function testOnEveryChange(invocation: Invocation<Flags>, hooks: AskHooks): Promise<ExitCode> {
  const { signal = new AbortController().signal } = hooks;
  const watched = new Set(invocation.args.flatMap(suitePaths));
  let status: ExitCode = Exit.badInput;
  while (!signal.aborted) {
    let [suites, mistakes]: [Suite[], readonly Diagnostic[]] = [[], []];
    try {
      suites = await chosenSuites(invocation);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      mistakes = error.diagnostics;
    }
    for (const file of [...suites.flatMap(({ files }) => files), ...mistakes.map(({ file }) => file)])
      watched.add(file);
    const outdated = nextChange([...watched], signal);
    printDiagnostics(mistakes);
    status = suites.length > 0 ? await test(suites, invocation.options, { ...hooks, signal: outdated }) : Exit.badInput;
    if (!outdated.aborted) {
      printError(colour.dim('Waiting for a change. Ctrl-C ends.\n'));
      await once(outdated, 'abort');
    }
  }
  return status;
}

export default defineCommand<Flags>({
  summary: 'Ask all the questions of a questions file or a project, and check the answers',
  examples: [
    'clew test marriage.questions.yaml',
    'clew test marriage.questions.yaml --model other.use --filter invariants',
    'clew test models --junit report.xml',
  ],
  configure: (command) =>
    command
      .argument('[paths...]', 'questions files, projects, or folders with questions files (default: this folder)')
      .option('--model <file>', 'ask them of this model in place of their own')
      .option('--filter <text>', 'only the questions with this in their names (repeatable)', repeatable)
      .option('--name <name>', 'only the question of this name (repeatable)', repeatable)
      .option('--junit <file>', 'also write a JUnit report')
      .option('--watch', 'ask again whenever a file changes')
      .option('--schema', 'print the JSON Schema of a questions file, and ask nothing'),

  async run(invocation) {
    const { options } = invocation;
    if (options.schema) {
      print(JSON.stringify(questionsSchema(), null, 2));
      return Exit.holds;
    }
    const hooks = terminalHooks();
    return options.watch ? testOnEveryChange(invocation, hooks) : test(await chosenSuites(invocation), options, hooks);
  },
});
