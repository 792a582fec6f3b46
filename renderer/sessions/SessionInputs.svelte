<script lang="ts">
  import type { SessionInputs } from '../../main/store/session.ts';
  import CodeText from '../editor/CodeText.svelte';
  import Sheet from './Sheet.svelte';

  let { inputs }: { inputs: SessionInputs } = $props();

  const files = $derived([
    inputs.model,
    ...inputs.model.imports,
    { path: 'Start state', text: inputs.start || '-- It is empty.' },
  ]);
</script>

<Sheet>
  {#each files as { path, text }, index (index)}
    <!-- The keyboard scrolls a page only from a part that has the focus. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <section class="part" aria-label={path} tabindex="0">
      <h3>{path}</h3>
      <pre><CodeText {text} /></pre>
    </section>
  {/each}
</Sheet>

<style>
  pre {
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--bg-panel);
    white-space: pre-wrap;
  }
</style>
