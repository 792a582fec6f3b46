import type { Progress } from '../../../engine/checkers/common/verdict.ts';
import { InputError } from '../../../engine/language/syntax/source.ts';
import { originOf } from '../../../engine/questions/common/identity.ts';
import type { AskHooks } from '../../questions/ask.ts';
import { askSaved, scriptNamed } from '../../questions/saved.ts';
import { keepGraph, makeRoomForGraph } from '../graphs/kept-graphs.ts';
import { modelOf } from '../models.ts';
import { implement, type RequestContext } from '../protocol/contract.ts';
import { type QuestionAnswer, type QuestionRequest, questions } from '../protocol/questions.ts';

async function answer(request: QuestionRequest, hooks: AskHooks): Promise<QuestionAnswer> {
  const { question } = request;
  const surroundings = { ...request, model: modelOf(request.model) };
  const onSeconds = (seconds: number, stage = 'Solving'): void =>
    hooks.onProgress?.({ states: 0, transitions: 0, found: 0, depth: 0, seconds, stage });
  makeRoomForGraph();
  const { graph, ...rest } = await askSaved(question, surroundings, { ...hooks, onSeconds });
  const start = question.snapshot === undefined ? '' : scriptNamed(surroundings, question.snapshot);
  const source = graph && keepGraph({ graph, model: request.model, start }, hooks.session);
  return { ...rest, graph: source, session: hooks.session?.name };
}

async function answerInProject(request: QuestionRequest, projectPath: string, context: RequestContext<Progress>) {
  const { signal, progress } = context;
  const { question } = request;
  let isUnderWay = false;
  const onProgress = (event: Progress): void => {
    isUnderWay ||= event.seconds > 1;
    progress(event);
  };
  try {
    const { freeSessionName, sessionIdOf } = await import('../../store/sessions.ts');
    const session = { projectPath, name: freeSessionName(projectPath, question.name), origin: originOf(question) };
    const kept = await answer(request, { signal, onProgress, session });
    return { ...kept, sessionId: sessionIdOf(projectPath, session.name) };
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
