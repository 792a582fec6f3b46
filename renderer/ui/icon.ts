import type { LucideProps } from '@lucide/svelte';
import type { Component } from 'svelte';

/** As in `import Play from '@lucide/svelte/icons/play'`. */
export type Icon = Component<LucideProps>;
