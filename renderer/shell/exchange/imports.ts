// What the entries of File > Import do.
import { decodeSource } from '../../../engine/language/syntax/decode.ts';
import { maxFileSize } from '../../../engine/language/syntax/limits.ts';
import type { SourceFile } from '../../../engine/language/syntax/source.ts';
import type { Imported } from '../../../engine/tools/interchange/import/import.ts';
import { checked } from '../../state/checked.svelte.ts';
import { doc, documentOf } from '../../state/document.svelte.ts';
import { openUntitled } from '../../state/files.ts';
import { stemOf } from '../../state/paths.ts';
import { pickFile, pickFiles } from '../../state/transfer.ts';
import { showDialog } from '../../ui/dialogs.ts';
import { toast } from '../../ui/notices.svelte.ts';
import { exchangeHost } from './host.ts';
import ImportReport from './ImportReport.svelte';

async function sourceOf(file: File): Promise<SourceFile> {
  if (file.size > maxFileSize) throw new Error(`${file.name} is larger than the limit of ${maxFileSize / 2 ** 20} MB.`);
  return decodeSource(file.name, new Uint8Array(await file.arrayBuffer()));
}

async function report(name: string, files: readonly SourceFile[], imported: Imported): Promise<void> {
  if (imported.omitted.length + imported.changed.length > 0) await showDialog(ImportReport, { name, files, imported });
  else toast(`All of ${name} was carried over.`, { tone: 'holds' });
}

/** A model may be picked together with its Complete OCL documents and its `.notation` file. */
export async function importModel(extensions: readonly string[]): Promise<void> {
  const files = await Promise.all((await pickFiles(extensions)).map(sourceOf));
  if (files.length === 0) return;
  const imported = await exchangeHost.importModel({ files });
  const { path } = files.find((file) => !/\.(ocl|notation)$/i.test(file.path)) ?? files[0];
  const document = documentOf({ path: `${stemOf(path)}.use`, text: imported.text });
  if (await openUntitled({ ...document, layouts: imported.layouts })) await report(path, files, imported);
}

/** One step of the undo history. */
export async function importOcl(): Promise<void> {
  const picked = await pickFile(['.ocl']);
  if (!picked) return;
  const file = await sourceOf(picked);
  await checked.settled();
  const { model } = doc;
  const imported = await exchangeHost.importOcl({ model, file });
  if (doc.model.text !== model.text)
    throw new Error('The model changed during the import, so nothing was added. Try again.');
  doc.edit(`Import ${file.path}`, { text: imported.text });
  await report(file.path, [file], imported);
}
