// Files that are not the document: exports and imports.
import { desktop } from '../host/desktop.ts';
import { showError } from '../ui/notices.svelte.ts';

async function saveOnDesktop(name: string, content: Blob): Promise<void> {
  const failure = await desktop?.exportFile(name, new Uint8Array(await content.arrayBuffer()));
  if (failure !== undefined) throw new Error(failure);
}

/** A download in the browser; the system's save dialog on the desktop. */
export function saveFile(name: string, content: string | Blob): void {
  const blob = typeof content === 'string' ? new Blob([content]) : content;
  if (desktop) return void saveOnDesktop(name, blob).catch(showError);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  // The dialog may stay open for a while before the content is read.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
}

/** Extensions are given with their dot. */
export const pickFile = async (extensions: readonly string[]): Promise<File | undefined> =>
  (await pickFiles(extensions, false)).at(0);

export function pickFiles(extensions: readonly string[], multiple = true): Promise<File[]> {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = multiple;
  input.accept = extensions.join(',');
  return new Promise((resolve) => {
    input.onchange = () => resolve([...(input.files ?? [])]);
    input.oncancel = () => resolve([]);
    input.click();
  });
}
