// What the workspaces have in view, so that an export can start from it.
import { SvelteMap } from 'svelte/reactivity';
import type { Trace } from '../../engine/execution/runtime/step.ts';
import type { SavedQuestion } from '../../main/store/document-data.ts';
import { workbench } from './workbench.svelte.ts';

interface Subjects {
  readonly trace?: Trace;
  readonly question?: SavedQuestion;
}

const sources = new SvelteMap<string, () => Subjects>();

/** Call it while a workspace is being set up. It holds for as long as that lives. */
export function offerForExport(workspace: string, source: () => Subjects): void {
  $effect(() => {
    sources.set(workspace, source);
    return () => sources.delete(workspace);
  });
}

/** That of the workspace in front, or else of any other. */
export function inView<Kind extends keyof Subjects>(kind: Kind): Subjects[Kind] {
  const all = [sources.get(workbench.workspace), ...sources.values()];
  return all.map((source) => source?.()[kind]).find((subject) => subject !== undefined);
}
