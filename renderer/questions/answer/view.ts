// How the workbench shows a kind of question: the default export of `renderer/questions/KIND/question-view.ts`.
import type { Component } from 'svelte';
import type { QuestionKind } from '../../../engine/questions/common/kind.ts';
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

/** Another question, from the same snapshot, that may get further. */
export interface Offer {
  readonly reason: string;
  /** Of its button. */
  readonly label: string;
  readonly kind: string;
  readonly options: object;
}

export interface QuestionView<Options extends object = object, Result = unknown> extends QuestionKind<Options, Result> {
  readonly form: Component<FormProps<Options>>;
  /** The state graph is added as the second tab where the answer has one. */
  views(options: Options, result: Result): readonly AnswerView<Options, Result>[];
  offer?(options: Options, result: Result): Offer | undefined;
}

/** The workspace hands each kind only its own options and results, so it need not know their types. */
export const questionView = <Options extends object, Result>(
  kind: QuestionKind<Options, Result>,
  parts: Pick<QuestionView<Options, Result>, 'form' | 'views' | 'offer'>,
): QuestionView => ({ ...kind, ...parts }) as unknown as QuestionView;
