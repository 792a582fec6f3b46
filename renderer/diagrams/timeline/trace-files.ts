import { doc } from '../../state/document.svelte.ts';
import { findNamed, freeName, withNamed } from '../../state/named.ts';
import { saveFile } from '../../state/transfer.ts';
import { askText } from '../../ui/dialogs.ts';
import { toast } from '../../ui/notices.svelte.ts';
import type { TracePlayer } from '../playback/player.svelte.ts';
import { tracesHost } from '../playback/replay.ts';

export async function exportScript(player: TracePlayer): Promise<void> {
  const place = player.placeAt({ step: player.length });
  if (place) saveFile('trace.soil', await tracesHost.script(place));
}

/** Keeps the active branch in the document. Under its own name, a saved trace is replaced. */
export async function saveTrace({ trace, loopStart, savedAs }: TracePlayer): Promise<void> {
  const name = await askText({
    title: 'Save the trace',
    label: 'Name',
    action: 'Save',
    value: savedAs ?? freeName(doc.traces, 'Trace'),
    validate: (text) =>
      text !== savedAs && findNamed(doc.traces, text) ? 'There is a trace of that name already.' : undefined,
  });
  if (name === undefined || !trace) return;
  doc.edit('Save trace', { traces: withNamed(doc.traces, { name, trace, loopStart }) });
  toast(`Saved as “${name}”, among the traces of Animate.`);
}
