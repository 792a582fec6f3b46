// The steps tried in Animate, as the document holds them.
import type { Trace } from '../../engine/execution/runtime/step.ts';
import { sharedLength } from '../../engine/tools/view/branches.ts';
import type { EditResult } from '../../main/host/protocol/model.ts';
import { doc, type NamedTrace } from './document.svelte.ts';
import { findNamed, freeName } from './named.ts';
import { modelHost } from './outline.svelte.ts';
import type { Pending, Timeline, TimelineOrigin } from './pending.ts';

export const isSameOrigin = (a: TimelineOrigin, b: TimelineOrigin): boolean => a.kind === b.kind && a.name === b.name;

export const timelineAt = (origin: TimelineOrigin): Timeline | undefined =>
  doc.timelines.find((timeline) => isSameOrigin(timeline.origin, origin));

export const withoutTimeline = (origin: TimelineOrigin): Timeline[] =>
  doc.timelines.filter((timeline) => !isSameOrigin(timeline.origin, origin));

export const withTimeline = (timeline: Timeline): Timeline[] =>
  timelineAt(timeline.origin)
    ? doc.timelines.map((old) => (isSameOrigin(old.origin, timeline.origin) ? timeline : old))
    : [...doc.timelines, timeline];

/** The timelines, for the edit that renames a snapshot or a trace. */
export const timelinesAfterRename = (old: TimelineOrigin, name: string): Timeline[] =>
  doc.timelines.map((timeline) =>
    isSameOrigin(timeline.origin, old) ? { ...timeline, origin: { ...old, name } } : timeline,
  );

/** One for each branch. */
export function tracesOf({ origin, base, branches }: Timeline): Trace[] {
  const from = base ?? { start: findNamed(doc.snapshots, origin.name)?.script ?? '', ignore: doc.ignored };
  return branches.paths.map((steps) => ({ ...from, steps }));
}

const isSaved = ({ start, steps }: Trace): boolean =>
  doc.traces.some(({ trace }) => trace.start === start && sharedLength(trace.steps, steps) === steps.length);

/** The branches that no saved trace holds. */
export const unsavedTracesOf = (timeline: Timeline): Trace[] =>
  tracesOf(timeline).filter((trace) => (trace.steps.length > 0 || timeline.base) && !isSaved(trace));

export const titleOf = ({ origin }: Timeline): string => `Steps from ${origin.name ?? 'the empty state'}`;

export function keepStepsAsTraces(): void {
  const traces: NamedTrace[] = [...doc.traces];
  for (const timeline of doc.timelines) {
    for (const trace of unsavedTracesOf(timeline)) traces.push({ name: freeName(traces, titleOf(timeline)), trace });
  }
  if (traces.length > doc.traces.length) doc.edit('Save traces', { traces });
}

/** Works out an edit of the model. The steps that were tried go along as traces, so that they follow a rename too. */
export async function editWithTimelines(
  request: Parameters<typeof modelHost.edit>[0],
): Promise<EditResult & { readonly users: Partial<Pending> }> {
  const { timelines } = doc;
  const tried = timelines.flatMap((timeline) =>
    tracesOf(timeline).map((trace) => ({ name: titleOf(timeline), trace })),
  );
  const result = await modelHost.edit({ ...request, traces: [...request.traces, ...tried] });
  if (timelines !== doc.timelines) return editWithTimelines(request);
  if (!result.users.traces) return result;
  const traces = [...result.users.traces];
  const rewritten = traces.splice(request.traces.length).map(({ trace }) => trace);
  const followed = timelines.map((timeline) => {
    const own = rewritten.splice(0, timeline.branches.paths.length);
    const [{ start, ignore }] = own;
    const branches = { ...timeline.branches, paths: own.map(({ steps }) => steps) };
    return { ...timeline, base: timeline.base && { start, ignore }, branches };
  });
  return { ...result, users: { ...result.users, traces, timelines: followed } };
}
