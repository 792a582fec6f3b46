<!-- @component Highlighted OCL, SOIL or model text, to read. It is inline, and breaks lines as its parent does. -->
<script lang="ts">
  import './code.css';
  import { highlightedSpans } from './language.ts';
  import { withBreaks } from './line-breaks.ts';

  interface Props {
    text: string;
    /** A long chain of navigations may break between them. */
    wraps?: boolean;
  }

  let { text, wraps = false }: Props = $props();

  const spans = $derived(highlightedSpans(text));
  const runs = $derived(wraps ? withBreaks(spans) : [spans]);
</script>

<code>
  {#each runs as run, place (place)}{#if place > 0}<wbr />{/if}{#each run as span, index (index)}<span
        class={span.style}
      >
        {span.text}
      </span>{/each}{/each}
</code>
