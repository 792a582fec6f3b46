// Which objects of a player's states the user has asked for. The diagram and the table share it.
import type { states } from '../../../main/host/protocol/states.ts';
import { service } from '../../host/host.svelte.ts';
import type { TracePlayer } from '../playback/player.svelte.ts';

export const statesHost = service<typeof states>('states');

export interface Request {
  /** `name` is a part of an object's name or class. */
  readonly by: 'name' | 'ocl' | 'all';
  readonly text: string;
}

class Focus {
  request = $state.raw<Request>({ by: 'name', text: '' });
  /** The neighbours that were opened since. */
  opened = $state.raw<readonly string[]>([]);

  ask(by: Request['by'], text = ''): void {
    [this.request, this.opened] = [{ by, text }, []];
  }
}

const focuses = new WeakMap<TracePlayer, Focus>();

/** Call it first while a component is being set up. */
export function focusOf(player: TracePlayer): Focus {
  const focus = focuses.get(player) ?? new Focus();
  focuses.set(player, focus);
  return focus;
}
