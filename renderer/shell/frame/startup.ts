import type { ExampleSummary } from '../../../main/folder/examples.ts';
import { host } from '../../host/host.svelte.ts';
import { examplesHost, openExample, openPath } from '../../state/files.ts';
import { storage } from '../../state/storage.svelte.ts';
import { workbench } from '../../state/workbench.svelte.ts';
import { showError, toast } from '../../ui/notices.svelte.ts';
import { loadPreferences, preference, settingsHost } from '../../ui/preferences.svelte.ts';

const welcomed = preference('welcomed', false);

/** A newcomer starts in the first example, one click away from the answer to its first question. */
async function welcome({ name, title, questions }: ExampleSummary): Promise<void> {
  await openExample(name);
  toast(`Welcome to Clew. This is the example “${title}”. Ask its first question to see a search.`, {
    stays: true,
    action: { label: 'Find a trace', run: () => workbench.openQuestion(questions[0], true) },
  });
}

/** Connects to the host, and opens what the address names. Gives the examples. */
export async function start(): Promise<readonly ExampleSummary[]> {
  host.connect();
  const [examples, recent] = await Promise.all([examplesHost.list({}), settingsHost.recent({}), loadPreferences()]);
  storage.recent = recent;
  const path = new URLSearchParams(location.search).get('open');
  if (path) await openPath(path).catch(showError);
  else if (!welcomed.value) await welcome(examples[0]);
  if (!welcomed.value) welcomed.value = true;
  return examples;
}
