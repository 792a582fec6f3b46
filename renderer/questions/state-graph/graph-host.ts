import type { stateGraph } from '../../../main/host/protocol/state-graph.ts';
import { service } from '../../host/host.svelte.ts';

export const graphHost = service<typeof stateGraph>('state-graph');
