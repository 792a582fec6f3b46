import { exportMaude } from '../../../engine/checkers/maude/translate.ts';
import type { Model } from '../../../engine/language/model/model.ts';
import { searchKind } from '../../../engine/questions/search/kind.ts';
import { showState } from '../../../engine/tools/animate/show-state.ts';
import { showTrace } from '../../../engine/tools/animate/show-trace.ts';
import { classDiagram } from '../../../engine/tools/interchange/export/class-diagram.ts';
import { objectDiagram } from '../../../engine/tools/interchange/export/object-diagram.ts';
import { sequenceDiagram } from '../../../engine/tools/interchange/export/sequence-diagram.ts';
import { stateGraphAsDot } from '../../../engine/tools/interchange/export/state-graph.ts';
import { modelAsXmi } from '../../../engine/tools/interchange/export/xmi.ts';
import { importFiles, importOcl } from '../../../engine/tools/interchange/import/import.ts';
import { layoutsOf } from '../../../engine/tools/interchange/layouts.ts';
import { optionsAsked, scriptNamed } from '../../questions/saved.ts';
import { importReaderOf } from '../model/imports.ts';
import { modelOf } from '../models.ts';
import { implement } from '../protocol/contract.ts';
import { exchange, type Exported, type ExportSubject } from '../protocol/exchange.ts';
import { snapshotOf } from '../snapshots.ts';

type Asking = Extract<ExportSubject, { kind: 'dot' | 'maude' }>;

/** The start state and the question that a saved question stands for, as Verify would ask it. */
function askedIn(model: Model, { question: saved, snapshots, ignored, start: script }: Asking) {
  const surroundings = { model, snapshots, ignored };
  const text = saved.snapshot === undefined ? script : scriptNamed(surroundings, saved.snapshot);
  // Whatever its kind, what is exported is the search of its states.
  return {
    start: snapshotOf(model, text, saved.snapshot),
    question: optionsAsked(searchKind, saved.options, surroundings),
  };
}

async function exported(model: Model, subject: ExportSubject, signal: AbortSignal): Promise<Exported> {
  switch (subject.kind) {
    case 'xmi':
      return { text: modelAsXmi(model) };
    case 'class':
      return { text: classDiagram(model, subject.notation) };
    case 'object':
      return { text: objectDiagram(showState(snapshotOf(model, subject.script)), subject.notation) };
    case 'sequence': {
      const { start, steps, ignore } = subject.trace;
      return { text: sequenceDiagram(showTrace(snapshotOf(model, start), steps, ignore), subject.notation) };
    }
    case 'maude': {
      const { start, question } = askedIn(model, subject);
      const { formula, fair } = subject;
      return { text: exportMaude(model, start, question, { formulas: formula === undefined ? [] : [formula], fair }) };
    }
    case 'dot': {
      const { start, question } = askedIn(model, subject);
      return stateGraphAsDot(model, start, question, { signal });
    }
  }
}

export default implement(exchange, {
  export: ({ model, subject }, { signal }) => exported(modelOf(model), subject, signal),
  importModel({ files }) {
    const imported = importFiles(files);
    return { ...imported, layouts: layoutsOf(imported.views) };
  },
  importOcl: ({ model, file }) => importOcl(modelOf(model), [file], importReaderOf(model)),
});
