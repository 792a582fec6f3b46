import type { PathRequest } from '../../../main/host/protocol/desktop.ts';
import { desktop } from '../../host/desktop.ts';
import { doc } from '../../state/document.svelte.ts';
import PathDialog from '../../state/PathDialog.svelte';
import { folderOf } from '../../state/paths.ts';
import { showDialog } from '../../ui/dialogs.ts';

export function chooseLog(): Promise<string | undefined> {
  const request: PathRequest = {
    mode: 'open',
    title: 'Choose a log',
    filters: [{ name: 'JSON lines', extensions: ['jsonl', 'ndjson', 'log'] }],
    folder: doc.file && folderOf(doc.file.path),
  };
  return desktop ? desktop.choosePath(request) : showDialog(PathDialog, request);
}
