import { z } from 'zod';
import type { Question, RunStart, SearchResult } from '../../../engine/checkers/explicit/data/question.ts';
import type { TraceStep } from '../../../engine/execution/runtime/step.ts';
import type { GraphPicture } from '../../../engine/tools/graph-view/picture.ts';
import type { ModelSource } from '../../platform/model-sources.ts';
import { traceStep } from '../../store/schemas.ts';
import { method } from './contract.ts';

const session = z.object({ project: z.string(), name: z.string() });

/** A run's graph is in the host's memory for a while; after that it is read from the session, if it has one. */
const source = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('run'), id: z.string(), session: session.optional() }),
  session.extend({ kind: z.literal('session') }),
]);

export type GraphSource = z.infer<typeof source>;

/** What a graph is the graph of. */
export interface GraphOrigin {
  readonly model: ModelSource;
  readonly start: string;
  readonly question: Question;
  readonly symmetry: boolean;
}

const steps = z.array(traceStep).readonly();
const state = z.int().nonnegative();

const view = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('states'), around: steps, opened: z.array(state).readonly(), prefersWhole: z.boolean() }),
  /** A large graph is folded for `seconds` in all; asking again with more goes on from there. */
  z.object({ kind: z.literal('folded'), ocl: z.string(), seconds: z.number().positive() }),
]);

export type GraphViewRequest = z.infer<typeof view>;

export const stateGraph = {
  origin: method(z.object({ source })).returns<GraphOrigin>(),
  /** `goal` takes the place of the search's own. Among many starts, `start` builds the one of the traces. */
  picture: method(
    z.object({ source, view, start: z.string().optional(), marked: steps, goal: z.string().optional() }),
  ).returns<GraphPicture>(),
  traceTo: method(z.object({ source, state })).returns<TraceStep[]>(),
  startOf: method(z.object({ source, state })).returns<RunStart>(),
  ask: method(z.object({ source, goal: z.string() })).returns<SearchResult>(),
};
