// What `clew export` writes for each format.
import type { Limits } from '../../engine/checkers/common/verdict.ts';
import { type Question, stepsOf } from '../../engine/checkers/explicit/data/question.ts';
import { search } from '../../engine/checkers/explicit/search.ts';
import { exportMaude } from '../../engine/checkers/maude/translate.ts';
import { planSteps } from '../../engine/execution/steps/plan.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import { rowsOf } from '../../engine/questions/common/options.ts';
import { questionOptions } from '../../engine/questions/search/options.ts';
import { describeVerdict } from '../../engine/questions/search/wording.ts';
import { showState } from '../../engine/tools/animate/show-state.ts';
import { showTrace } from '../../engine/tools/animate/show-trace.ts';
import type { DiagramNotation } from '../../engine/tools/interchange/diagram-marks.ts';
import { classDiagram } from '../../engine/tools/interchange/export/class-diagram.ts';
import { objectDiagram } from '../../engine/tools/interchange/export/object-diagram.ts';
import { sequenceDiagram } from '../../engine/tools/interchange/export/sequence-diagram.ts';
import { stateGraphAsDot } from '../../engine/tools/interchange/export/state-graph.ts';
import { modelAsXmi } from '../../engine/tools/interchange/export/xmi.ts';
import type { DiagramKind, ExportFormat } from '../../engine/tools/interchange/formats.ts';
import { nodePlatform } from '../platform/platform.ts';
import type { Inputs } from '../store/open-inputs.ts';
import { Exit, type ExitCode } from './command.ts';
import { interruptSignal, stopCatchingInterrupts } from './interrupt.ts';
import { attributeOf, optionsFrom } from './question-flags.ts';
import { showSearchProgress } from './question-report.ts';

/** Besides these, it has the flags of a search. */
export interface ExportFlags extends Limits, Pick<Question, 'ignore' | 'symmetry'> {
  readonly from?: string;
  readonly diagram?: DiagramKind;
  readonly call?: string[];
  readonly ltl?: string[];
  readonly fair?: boolean;
}

interface Export {
  /** Absent where there is nothing to write; the note then says why. */
  readonly text?: string;
  readonly note?: string;
  readonly exit?: ExitCode;
}

const targetFlags = rowsOf(questionOptions).flatMap(({ key, flag }) =>
  key === 'target' && flag ? attributeOf(flag) : [],
);

const hasTarget = (flags: ExportFlags): boolean => targetFlags.some((flag) => flag in flags);

const diagramOf = (flags: ExportFlags): DiagramKind =>
  flags.diagram ?? (flags.call || hasTarget(flags) ? 'sequence' : flags.from === undefined ? 'class' : 'object');

/** Whether a flag has a say in the export, and what to call the export if it has none. */
function usesOf(format: ExportFormat, flags: ExportFlags): [isUsed: (flag: string) => boolean, subject: string] {
  const only =
    (...names: string[]) =>
    (flag: string) =>
      names.includes(flag);
  const allBut =
    (...names: string[]) =>
    (flag: string) =>
      !names.includes(flag);
  if (format === 'xmi') return [only(), 'XMI'];
  if (format === 'dot') return [allBut('diagram', 'call', 'ltl', 'fair', 'traces', 'symmetry'), 'a state graph'];
  if (format === 'maude' && !flags.ltl) return [allBut('diagram', 'call', 'fair'), "Maude's search"];
  if (format === 'maude')
    return [allBut('diagram', 'call', 'traces', 'depth', ...targetFlags), "Maude's model checker"];
  const kind = diagramOf(flags);
  if (kind === 'class') return [only('diagram'), 'a class diagram'];
  if (kind === 'object') return [only('diagram', 'from'), 'an object diagram'];
  return [flags.call ? only('diagram', 'from', 'call', 'ignore') : allBut('ltl', 'fair'), 'this sequence diagram'];
}

/** A flag that would be passed over in silence is a mistake. */
export function checkFlags(format: ExportFormat, flags: ExportFlags): void {
  const [isUsed, subject] = usesOf(format, flags);
  const idle = Object.keys(flags).find((flag) => !isUsed(flag));
  if (idle === undefined) return;
  throw InputError.about(
    `--${idle.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
    `This option has no meaning for ${subject}.`,
  );
}

const searchHooks = () => ({ signal: interruptSignal(), platform: nodePlatform(), onProgress: showSearchProgress });

/** Of the given calls, or else of the first solution of the question. */
async function sequenceExport(
  notation: DiagramNotation,
  { model, start, stateNamed }: Inputs,
  flags: ExportFlags,
): Promise<Export> {
  const question = { ...optionsFrom(questionOptions, { flags, stateNamed }), solutions: 1, show: 1 };
  if (flags.call) {
    const { ignore } = planSteps(model, start, { ignore: flags.ignore });
    const trace = showTrace(
      start,
      flags.call.map((text) => ({ text })),
      [...ignore],
    );
    const failure = trace.steps.at(-1)?.failure;
    return {
      text: sequenceDiagram(trace, notation),
      note: failure && `The diagram ends at a step that fails. ${failure.message}`,
    };
  }
  if (!hasTarget(flags))
    throw InputError.about(
      '--diagram',
      'A sequence diagram needs steps: give them with --call, or ask for a --goal, an --error or a --deadlock.',
    );
  const { result } = await search(model, start, question, searchHooks());
  const solution = result.solutions.at(0);
  if (solution) return { text: sequenceDiagram(showTrace(start, stepsOf(solution), result.ignored), notation) };
  const note = `There is no trace to draw. ${describeVerdict(question, result).headline}`;
  return { note, exit: result.complete ? Exit.fails : Exit.inconclusive };
}

export async function exported(format: ExportFormat, inputs: Inputs, flags: ExportFlags): Promise<Export> {
  const { model, start, stateNamed } = inputs;
  if (format === 'xmi') return { text: modelAsXmi(model) };
  if (format === 'maude') {
    const { maxStates, timeout, maxMemory, symmetry } = flags;
    const isLimited = [maxStates, timeout, maxMemory, symmetry].some((each) => each !== undefined);
    return {
      text: exportMaude(model, start, optionsFrom(questionOptions, { flags, stateNamed }), {
        formulas: flags.ltl,
        fair: flags.fair,
      }),
      note: isLimited
        ? "Maude's commands have no symmetry, and no limit on states, time or memory: the file does without."
        : undefined,
    };
  }
  if (format === 'dot') {
    const graph = await stateGraphAsDot(model, start, optionsFrom(questionOptions, { flags, stateNamed }), {
      ...searchHooks(),
      onDrawing: stopCatchingInterrupts,
    });
    return { ...graph, exit: graph.note === undefined ? Exit.holds : Exit.inconclusive };
  }
  const kind = diagramOf(flags);
  if (kind === 'sequence') return sequenceExport(format, inputs, flags);
  return { text: kind === 'class' ? classDiagram(model, format) : objectDiagram(showState(start), format) };
}
