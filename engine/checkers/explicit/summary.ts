// What the answer of any checker says of the graph that it looked at.
import { type Sources, sourcesOf } from '../../execution/steps/sources.ts';
import { switchedOffInText } from '../../language/model/switched-off.ts';
import type { StopReason } from '../common/verdict.ts';
import type { SearchResult } from './data/question.ts';
import type { Monitor } from './monitor.ts';
import type { StateGraph } from './state-graph.ts';

type Counts = 'starts' | 'states' | 'transitions' | 'errors' | 'seconds' | 'complete' | 'stoppedBy';
type Setting = 'domains' | 'parameters' | 'ignored' | 'switchedOff' | 'notes';

export function summaryOf(
  graph: StateGraph,
  stop: StopReason | null | undefined,
  monitor: Pick<Monitor, 'seconds' | 'notes'>,
): Pick<SearchResult, Counts | Setting> & { readonly sources: Sources } {
  const { starts, states, transitions, errors, unexplored, covered } = graph.frontier;
  const { model, ignore } = graph.plan;
  const stoppedBy = stop ?? (unexplored.length > 0 ? 'unexplored' : null);
  const sources = sourcesOf(graph.plan, new Set(covered));
  return {
    sources,
    complete: stoppedBy === null,
    stoppedBy,
    ...(starts !== undefined && { starts }),
    states,
    transitions,
    errors,
    seconds: monitor.seconds(),
    domains: sources.domains,
    parameters: sources.parameters,
    ignored: [...ignore],
    switchedOff: switchedOffInText(model),
    notes: [...graph.startNotes(), ...sources.warnings, ...unexplored, ...monitor.notes],
  };
}
