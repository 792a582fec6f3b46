<!-- @component Highlighted OCL, SOIL or model text, to read. It is inline, and breaks lines as its parent does. -->
<script lang="ts">
  import './code.css';
  import { highlightedSpans } from './language.ts';

  let { text }: { text: string } = $props();
</script>

<code>
  {#each highlightedSpans(text) as span, index (index)}<span class={span.style}>{span.text}</span>{/each}
</code>
