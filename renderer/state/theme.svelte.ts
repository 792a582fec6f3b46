import { MediaQuery } from 'svelte/reactivity';
import { preference } from '../ui/preferences.svelte.ts';

const systemIsDark = new MediaQuery('prefers-color-scheme: dark');

export const themeChoice = preference<'system' | 'light' | 'dark'>('theme', 'system');

export const theme = {
  get isDark(): boolean {
    return themeChoice.value === 'system' ? systemIsDark.current : themeChoice.value === 'dark';
  },
};
