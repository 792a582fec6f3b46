import { preference } from './preferences.svelte.ts';

export type PaneSide = 'left' | 'right' | 'bottom';

/** Whether a side pane of a workspace is shown. */
export const paneShown = (workspace: string, side: PaneSide) => preference(`pane.${workspace}.${side}.shown`, true);
