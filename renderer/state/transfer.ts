// Files that are not the document: exports and imports. Both shells treat these as a browser does.

/** A download in the browser; the system's save dialog on the desktop. */
export function saveFile(name: string, content: string | Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(typeof content === 'string' ? new Blob([content]) : content);
  link.download = name;
  link.click();
  // The dialog may stay open for a while before the content is read.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
}

/** Extensions are given with their dot. */
export function pickFile(extensions: readonly string[]): Promise<File | undefined> {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = extensions.join(',');
  return new Promise((resolve) => {
    input.onchange = () => resolve(input.files?.[0]);
    input.oncancel = () => resolve(undefined);
    input.click();
  });
}
