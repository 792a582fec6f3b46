import { showDialog } from '../../ui/dialogs.ts';
import GenerateDialog from './GenerateDialog.svelte';

export const generateTitle = 'Generate a snapshot…';

export const generateSnapshot = (): Promise<void> => showDialog(GenerateDialog, {});
