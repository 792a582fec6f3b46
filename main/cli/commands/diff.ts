import type { SolveOptions } from '../../../engine/checkers/solver/data/question.ts';
import type { Model } from '../../../engine/language/model/model.ts';
import { InputError } from '../../../engine/language/syntax/source.ts';
import { rowsOf } from '../../../engine/questions/common/options.ts';
import { solverOptions } from '../../../engine/questions/common/shared-options.ts';
import { diff } from '../../questions/diff.ts';
import { openInputs } from '../../store/open-inputs.ts';
import { defineCommand, Exit, type ExitCode } from '../command.ts';
import { type DiffRow, printDiff, printDiffTable } from '../diff-report.ts';
import { interruptSignal } from '../interrupt.ts';
import { diagnosticsJson, printDiagnostics, printJson, showProgress } from '../output.ts';
import { addFlags, optionsFrom } from '../question-flags.ts';

/** A model that cannot be read is a row like any other. */
async function rowFor(first: Model, file: string, options: SolveOptions, signal: AbortSignal): Promise<DiffRow> {
  let other: Model;
  try {
    ({ model: other } = await openInputs(file));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { file, verdict: 'error', differences: [], diagnostics: error.diagnostics };
  }
  const onProgress = (seconds: number): void => showProgress(`Comparing ${file}, ${seconds.toFixed(0)} s`);
  return { file, ...(await diff(first, other, options, { signal, onProgress })) };
}

function exitFor(rows: readonly DiffRow[]): ExitCode {
  if (rows.every(({ verdict }) => verdict === 'error')) return Exit.badInput;
  if (rows.some(({ verdict, differences }) => verdict === 'error' || differences.length > 0)) return Exit.fails;
  return rows.every(({ verdict }) => verdict === 'same') ? Exit.holds : Exit.inconclusive;
}

export default defineCommand({
  summary: 'Say whether other models mean the same as a first one, or more, or less',
  examples: ['clew diff library.use library-new.use', 'clew diff solution.use handed-in/*.use --scope Member=0..4'],
  configure: (command) =>
    addFlags(
      command
        .argument('<model>', 'A: a .use file or a .clew project')
        .argument('<others...>', 'each B to hold against it'),
      rowsOf(solverOptions),
    ),

  async run({ args: [first, ...others], options: flags }) {
    const { model } = await openInputs(first);
    const options = optionsFrom(solverOptions, { flags });
    const signal = interruptSignal();
    const rows: DiffRow[] = [];
    for (const file of others) rows.push(await rowFor(model, file, options, signal));
    const [only] = rows;
    const diagnostics = rows.flatMap((row) => (row.verdict === 'error' ? row.diagnostics : []));
    const models = rows.map((row) =>
      row.verdict === 'error' ? { ...row, diagnostics: diagnosticsJson(row.diagnostics) } : row,
    );
    if (flags.json) printJson({ models, diagnostics: diagnosticsJson(diagnostics) });
    else if (rows.length > 1) printDiffTable(first, options, rows);
    else if (only.verdict === 'error') printDiagnostics(diagnostics);
    else printDiff(first, options, only);
    return exitFor(rows);
  },
});
