<!-- @component The UML notation of a kind of element, as an icon. -->
<script lang="ts" module>
  import type { Tool } from './tools.ts';

  const PATHS: Record<Tool['id'] | 'invariant' | 'state' | 'final' | 'transition', string> = {
    class: 'M2.5 2.5h13v13h-13zM2.5 7h13M2.5 11.25h13',
    enumeration: 'M2.5 2.5h13v13h-13zM2.5 7h13M5.5 10h7M5.5 12.75h7',
    attribute: 'M2.5 6h13v6h-13zM5.5 9h4',
    operation: 'M7 4c-3 2.5-3 7.5 0 10M11 4c3 2.5 3 7.5 0 10',
    association: 'M2.5 15.5l13-13',
    aggregation: 'M1 9l4-3 4 3-4 3zM9 9h8',
    composition: 'M1 9l4-3 4 3-4 3zM9 9h8',
    generalisation: 'M9 2l4.5 6.5h-9zM9 8.5V16',
    associationClass: 'M1.5 3h15M9 5.5v1.5M4.5 9.5h9v6h-9z',
    nary: 'M9 3.5l4 4-4 4-4-4zM1 7.5h4M13 7.5h4M9 11.5V16',
    state: 'M5.5 4.5h7a3.5 3.5 0 0 1 3.5 3.5v2a3.5 3.5 0 0 1-3.5 3.5h-7A3.5 3.5 0 0 1 2 10V8a3.5 3.5 0 0 1 3.5-3.5z',
    final: 'M9 2.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM9 6.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z',
    transition: 'M2.5 15.5l13-13M9.5 3.5l6-1-1 6',
    invariant: 'M7 3.5C3.5 3.5 6.5 9 3.5 9c3 0 0 5.5 3.5 5.5M11 3.5c3.5 0 .5 5.5 3.5 5.5-3 0 0 5.5-3.5 5.5',
  };
</script>

<script lang="ts">
  let { id }: { id: keyof typeof PATHS } = $props();
</script>

<svg viewBox="0 0 18 18" width="18" height="18" aria-hidden="true">
  <path d={PATHS[id]} fill={id === 'composition' ? 'currentColor' : 'none'} />
</svg>

<style>
  svg {
    flex: none;
    color: var(--text-muted);
    stroke: currentColor;
    stroke-width: 1.25;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
