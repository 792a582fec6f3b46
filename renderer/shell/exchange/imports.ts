// What the entries of File > Import do.
import { decodeSource } from '../../../engine/language/syntax/decode.ts';
import { maxFileSize } from '../../../engine/language/syntax/limits.ts';
import type { SourceFile } from '../../../engine/language/syntax/source.ts';
import type { Imported } from '../../../engine/tools/interchange/import/import.ts';
import { checked } from '../../state/checked.svelte.ts';
import { doc, documentOf } from '../../state/document.svelte.ts';
import { openUntitled } from '../../state/files.ts';
import { stemOf } from '../../state/paths.ts';
import { pickFile } from '../../state/transfer.ts';
import { showDialog } from '../../ui/dialogs.ts';
import { toast } from '../../ui/notices.svelte.ts';
import { exchangeHost } from './host.ts';
import ImportReport from './ImportReport.svelte';

async function pickSource(extensions: readonly string[]): Promise<SourceFile | undefined> {
  const file = await pickFile(extensions);
  if (file && file.size > maxFileSize)
    throw new Error(`${file.name} is larger than the limit of ${maxFileSize / 2 ** 20} MB.`);
  return file && decodeSource(file.name, new Uint8Array(await file.arrayBuffer()));
}

async function report(name: string, { omitted, changed }: Imported): Promise<void> {
  if (omitted.length + changed.length > 0) await showDialog(ImportReport, { name, omitted, changed });
  else toast(`All of ${name} was carried over.`, { tone: 'holds' });
}

export async function importModel(extensions: readonly string[]): Promise<void> {
  const file = await pickSource(extensions);
  if (!file) return;
  const imported = await exchangeHost.importModel({ file });
  if (await openUntitled(documentOf({ path: `${stemOf(file.path)}.use`, text: imported.text })))
    await report(file.path, imported);
}

/** One step of the undo history. */
export async function importOcl(): Promise<void> {
  const file = await pickSource(['.ocl']);
  if (!file) return;
  await checked.settled();
  const { model } = doc;
  const imported = await exchangeHost.importOcl({ model, file });
  if (doc.model.text !== model.text)
    throw new Error('The model changed during the import, so nothing was added. Try again.');
  doc.edit(`Import ${file.path}`, { text: imported.text });
  await report(file.path, imported);
}
