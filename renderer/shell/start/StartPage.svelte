<script lang="ts">
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import type { ExampleSummary } from '../../../main/folder/examples.ts';
  import logo from '../../../resources/icon.svg';
  import { runCommand } from '../../state/commands.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import ExampleCard from './ExampleCard.svelte';
  import RecentFiles from './RecentFiles.svelte';

  let { examples }: { examples: readonly ExampleSummary[] } = $props();
</script>

<div class="page">
  <div class="content">
    <header>
      <img src={logo} alt="" width="56" height="56" />
      <div>
        <h1>Clew</h1>
        <p class="muted">Draw a UML model, constrain it in OCL, and search everything it can do.</p>
      </div>
    </header>
    <section aria-label="Your work">
      <h2>Start</h2>
      <div class="actions">
        <Button variant="primary" icon={FilePlus} onclick={() => runCommand('file.new')}>New model</Button>
        <Button icon={FolderOpen} onclick={() => runCommand('file.open')}>Open…</Button>
      </div>
      <h2>Recent</h2>
      <RecentFiles />
    </section>
    <section aria-label="Examples">
      <h2>Examples</h2>
      <ul>
        {#each examples as example (example.name)}<ExampleCard {example} />{/each}
      </ul>
    </section>
  </div>
</div>

<style>
  .page {
    display: flex;
    flex: 1;
    padding: var(--space-6);
    overflow: auto;
    background: var(--bg-panel);
  }
  .content {
    display: grid;
    grid-template-columns: 260px minmax(0, 1fr);
    gap: 40px 48px;
    width: min(1000px, 100%);
    margin: auto;
    padding-bottom: 4vh;
  }
  header {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: var(--space-4);
  }
  h1 {
    font-size: 26px;
    letter-spacing: -0.02em;
    line-height: 1.2;
  }
  header p {
    font-size: var(--text-lg);
  }
  h2 {
    margin-bottom: var(--space-3);
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  .actions {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
    margin-bottom: var(--space-6);
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(260px, 1fr));
    gap: var(--space-3);
  }
</style>
