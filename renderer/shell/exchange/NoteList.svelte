<!-- @component Messages, each with its place. -->
<script lang="ts">
  import type { Diagnostic } from '../../../engine/language/syntax/source.ts';

  interface Props {
    label: string;
    notes: readonly Diagnostic[];
    placeOf: (note: Diagnostic) => string;
  }

  let { label, notes, placeOf }: Props = $props();
</script>

<ul aria-label={label}>
  {#each notes as note, index (index)}
    <li><span class="muted numeric">{placeOf(note)}</span><span>{note.message}</span></li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: fit-content(40%) 1fr;
    gap: var(--space-2) var(--space-3);
    margin: 0;
    padding: 0;
    list-style: none;
    user-select: text;
  }
  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
  }
</style>
