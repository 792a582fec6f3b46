import type { exchange } from '../../../main/host/protocol/exchange.ts';
import { service } from '../../host/host.svelte.ts';

export const exchangeHost = service<typeof exchange>('exchange');
