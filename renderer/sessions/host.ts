import type { sessions } from '../../main/host/protocol/sessions.ts';
import { service } from '../host/host.svelte.ts';
import { doc } from '../state/document.svelte.ts';

export const sessionsHost = service<typeof sessions>('sessions');

/** Only a project has sessions. */
export const projectPath = (): string | undefined => (doc.file?.kind === 'project' ? doc.file.path : undefined);
