import type { Progress } from '../../../engine/checkers/explicit/data/question.ts';
import { InputError } from '../../../engine/language/syntax/source.ts';
import type { RunHooks } from '../../questions/runner.ts';
import { runnerFor } from '../../questions/runners.ts';
import { keepGraph, makeRoomForGraph } from '../graphs/kept-graphs.ts';
import { modelOf } from '../models.ts';
import { implement, type RequestContext } from '../protocol/contract.ts';
import { type QuestionAnswer, type QuestionRequest, questions } from '../protocol/questions.ts';
import { snapshotOf } from '../snapshots.ts';

async function answer(request: QuestionRequest, hooks: RunHooks): Promise<QuestionAnswer> {
  const { kind, snapshot, options } = request.question;
  const model = modelOf(request.model);
  const snapshots = new Map(request.snapshots.map(({ name, script }) => [name, script]));
  const script = snapshot === undefined ? '' : snapshots.get(snapshot);
  if (script === undefined) throw InputError.about('--from', `There is no snapshot '${snapshot}'.`);
  const asked = { model, start: snapshotOf(model, script, snapshot), snapshots, ignored: request.ignored, options };

  makeRoomForGraph();
  const { graph, ...rest } = await runnerFor(kind).run(asked, hooks);
  const source = graph && keepGraph({ graph, model: request.model, start: script }, hooks.session);
  return { ...rest, graph: source, session: hooks.session?.name };
}

async function answerInProject(request: QuestionRequest, projectPath: string, context: RequestContext<Progress>) {
  const { signal, progress } = context;
  const { name, snapshot } = request.question;
  let isUnderWay = false;
  const onProgress = (event: Progress): void => {
    isUnderWay ||= event.seconds > 1;
    progress(event);
  };
  try {
    const { freeSessionName } = await import('../../store/sessions.ts');
    const session = { projectPath, name: freeSessionName(projectPath, name), origin: { question: name, snapshot } };
    return await answer(request, { signal, onProgress, session });
  } catch (error) {
    // A project that cannot be written can still be asked. A long search is not begun anew, as it can be resumed.
    if (isUnderWay || !(error instanceof InputError) || error.diagnostics[0]?.file !== projectPath) throw error;
    return { ...(await answer(request, { signal, onProgress })), whyNotKept: error.message };
  }
}

export default implement(questions, {
  run: (request, context) =>
    request.project === undefined
      ? answer(request, { signal: context.signal, onProgress: context.progress })
      : answerInProject(request, request.project, context),
});
