// What the user has chosen in the export dialog, and the request that this makes.
import type { Trace } from '../../../engine/execution/runtime/step.ts';
import { kindNamed } from '../../../engine/questions/kinds.ts';
import { searchKind } from '../../../engine/questions/search/kind.ts';
import type { DiagramKind, ExportFormat } from '../../../engine/tools/interchange/formats.ts';
import type { ExportSubject } from '../../../main/host/protocol/exchange.ts';
import type { SavedQuestion } from '../../../main/store/document-data.ts';
import { doc } from '../../state/document.svelte.ts';
import { inView } from '../../state/in-view.svelte.ts';
import { workbench } from '../../state/workbench.svelte.ts';

interface Offer<Value> {
  readonly label: string;
  readonly value: Value;
}

const anyError: SavedQuestion = { kind: searchKind.name, name: 'Any error, from the current state', options: {} };

function questionsOnOffer(): SavedQuestion[] {
  const current = inView('question');
  const saved = doc.questions.filter(({ name }) => name !== current?.name);
  const withSteps = [...(current ? [current] : []), ...saved].filter(({ kind }) => kindNamed(kind)?.exploration);
  return [...withSteps, anyError];
}

function tracesOnOffer(): Offer<Trace>[] {
  const current = inView('trace');
  const saved = doc.traces.map(({ name, trace }) => ({ label: name, value: trace }));
  return current?.steps.length ? [{ label: 'The trace in the timeline', value: current }, ...saved] : saved;
}

export class ExportChoices {
  readonly format: ExportFormat;
  readonly questions = questionsOnOffer();
  readonly traces = tracesOnOffer();
  readonly states: readonly Offer<string>[] = [
    { label: 'The current state', value: workbench.script },
    ...doc.snapshots.map(({ name, script }) => ({ label: name, value: script })),
  ];

  diagram = $state<DiagramKind>(workbench.workspace === 'animate' ? 'object' : 'class');
  /** Indexes into the lists above. */
  question = $state(0);
  trace = $state(0);
  state = $state(0);
  formula = $state('');
  isFair = $state(false);

  constructor(format: ExportFormat) {
    this.format = format;
    this.chooseQuestion(0);
  }

  /** A temporal question brings its formula. */
  chooseQuestion(index: number): void {
    const { options } = this.questions[index];
    const { formula, fair }: { formula?: unknown; fair?: unknown } = Object(options);
    this.question = index;
    this.formula = typeof formula === 'string' ? formula : '';
    this.isFair = fair === true;
  }

  /** Absent where there is no trace to draw. */
  get subject(): ExportSubject | undefined {
    const { format } = this;
    if (format === 'xmi') return { kind: format };
    if (format === 'plantuml' || format === 'mermaid') return this.#diagramIn(format);
    const question = this.questions[this.question];
    const start = question === anyError ? workbench.script : '';
    const asking = { question, start, snapshots: doc.snapshots, ignored: doc.ignored };
    if (format === 'dot') return { kind: format, ...asking };
    return { kind: format, ...asking, formula: this.formula.trim() || undefined, fair: this.isFair };
  }

  #diagramIn(notation: 'plantuml' | 'mermaid'): ExportSubject | undefined {
    const { diagram: kind } = this;
    if (kind === 'class') return { kind, notation };
    if (kind === 'object') return { kind, notation, script: this.states[this.state].value };
    const trace = this.traces.at(this.trace)?.value;
    return trace && { kind, notation, trace };
  }
}
