// Small choices that outlive the window: the theme, the sizes of panes. The host keeps them, as the browser's own
// storage is lost whenever the port changes.
import { SvelteMap } from 'svelte/reactivity';
import type { settings } from '../../main/host/protocol/settings.ts';
import { service } from '../host/host.svelte.ts';

export const settingsHost = service<typeof settings>('settings');

const values = new SvelteMap<string, unknown>();
const timers = new Map<string, ReturnType<typeof setTimeout>>();
const quietMilliseconds = 200;

export async function loadPreferences(): Promise<void> {
  for (const [key, value] of await settingsHost.preferences({})) values.set(key, value);
}

/** Reactive: `const view = preference('model.view', 'both'); view.value = 'text'`. */
export function preference<Value>(key: string, initial: Value): { value: Value } {
  return {
    get value() {
      const kept = values.get(key);
      return typeof kept === typeof initial ? (kept as Value) : initial;
    },
    set value(value) {
      values.set(key, value);
      clearTimeout(timers.get(key));
      // A preference that cannot be kept is no reason to interrupt the user.
      const keep = () => settingsHost.prefer({ key, value }).catch(() => {});
      timers.set(key, setTimeout(keep, quietMilliseconds));
    },
  };
}
