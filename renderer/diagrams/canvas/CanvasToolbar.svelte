<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Snippet } from 'svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import ExportMenu from './ExportMenu.svelte';
  import { ZOOM_STEP, type Viewport } from './viewport.svelte.ts';

  interface Props {
    viewport: Viewport;
    exportName: string;
    svg: () => SVGSVGElement;
    fit: () => void;
    tools?: Snippet;
  }

  let { viewport, exportName, svg, fit, tools }: Props = $props();

  const percent = $derived(`${Math.round(viewport.scale * 100)}%`);
</script>

<div class="toolbar" role="group" aria-label="Diagram tools">
  {#if tools}{@render tools()}<span class="rule"></span>{/if}
  <IconButton icon={Minus} label="Zoom out" shortcut="-" onclick={() => viewport.zoomTo(viewport.scale / ZOOM_STEP)} />
  <button
    type="button"
    class="zoom numeric"
    title="Actual size (1)"
    aria-label="Zoom {percent}, set to actual size"
    onclick={() => viewport.zoomTo(1)}
  >
    {percent}
  </button>
  <IconButton icon={Plus} label="Zoom in" shortcut="=" onclick={() => viewport.zoomTo(viewport.scale * ZOOM_STEP)} />
  <IconButton icon={Maximize} label="Fit to window" shortcut="0" onclick={fit} />
  <span class="rule"></span>
  <ExportMenu {svg} name={exportName} />
</div>

<style>
  .toolbar {
    position: absolute;
    right: var(--space-2);
    bottom: var(--space-2);
    display: flex;
    align-items: center;
    padding: 2px;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--bg-raised);
    box-shadow: var(--shadow-sm);
  }

  .rule {
    height: 16px;
    margin: 0 var(--space-1);
    border-left: 1px solid var(--border);
  }

  .zoom {
    width: 44px;
    height: var(--control-height);
    border-radius: var(--radius);
    color: var(--text-muted);
    font-size: var(--text-sm);
    text-align: center;
  }

  .zoom:hover {
    background: var(--bg-hover);
  }
</style>
