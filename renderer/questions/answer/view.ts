// A kind of saved question, as the default export of `renderer/FOLDER/question-kind.ts`. The host answers it with the
// runner of the same name in `main/questions/kinds/`.
import type { Component } from 'svelte';
import type { TraceStep } from '../../../engine/execution/runtime/step.ts';
import type { VerdictText } from '../../../engine/questions/common/wording.ts';
import type { TraceRow } from '../../../engine/tools/view/shown.ts';
import type { CodeContext } from '../../../main/host/protocol/assist.ts';
import type { TracePlayer } from '../../diagrams/playback/player.svelte.ts';
import type { Run } from './run.svelte.ts';

export interface FormProps<Options> {
  readonly options: Options;
  /** Replaces the given options, as a step that can be undone. */
  readonly change: (changed: Partial<Options>) => void;
  /** For fields of OCL: it knows the start state's objects. */
  readonly context: CodeContext;
}

/** A trace of an answer, for the timeline, the diagrams and the state graph. */
export interface ChosenTrace {
  readonly steps: readonly TraceStep[];
  /** A script; the question's start state unless given. */
  readonly start?: string;
  /** The number of steps before a cycle that repeats for ever. */
  readonly loopStart?: number;
  readonly rows?: readonly TraceRow[];
}

export interface ViewProps<Options, Result> {
  /** The options as they were used. */
  readonly options: Options;
  readonly result: Result;
  /** Set `run.chosen` to show another trace. */
  readonly run: Run;
  readonly player: TracePlayer;
}

/** A tab of the answer. */
export interface AnswerView<Options, Result> {
  readonly label: string;
  readonly count?: number;
  readonly component: Component<ViewProps<Options, Result>>;
}

export interface Finding extends VerdictText {
  /** Sentences that qualify the verdict. */
  readonly notes: readonly string[];
  /** Something amiss that the question did not ask about. */
  readonly warning?: string;
  /** Counts and times, in a line. */
  readonly figures?: string;
}

export interface CommandContext {
  /** How the command line names a snapshot of the document. */
  snapshotArgument(name: string): string;
  /** The constraints that are switched off for the whole document. */
  readonly ignored: readonly string[];
}

export interface QuestionKind<Options = unknown, Result = unknown> {
  /** `SavedQuestion.kind`, and the name of its command. */
  readonly kind: string;
  /** In the menu of new questions: `Search`. */
  readonly label: string;
  readonly order: number;
  /** False for a kind that has no use for a snapshot to start from. */
  readonly hasStart: boolean;
  readonly defaults: Options;
  readonly form: Component<FormProps<Options>>;
  /** The words that follow `clew KIND MODEL --from SNAPSHOT`. */
  flags(options: Options, context: CommandContext): string[];
  describe(options: Options, result: Result): Finding;
  /** The state graph is added as the second tab where the answer has one. */
  views(options: Options, result: Result): readonly AnswerView<Options, Result>[];
  /** What to show when the answer arrives. */
  firstTrace(result: Result): ChosenTrace | undefined;
}

/** The workspace hands each kind only its own options and results, so it need not know their types. */
export const questionKind = <Options, Result>(kind: QuestionKind<Options, Result>): QuestionKind =>
  kind as unknown as QuestionKind;
