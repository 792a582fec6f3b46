<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { ExampleSummary } from '../../../main/folder/examples.ts';
  import { openExample } from '../../state/files.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import { showError } from '../../ui/notices.svelte.ts';

  let { example }: { example: ExampleSummary } = $props();

  const counted = (items: readonly string[], noun: string) => `${items.length} ${noun}${items.length === 1 ? '' : 's'}`;

  async function askFirstQuestion({ name, questions }: ExampleSummary): Promise<void> {
    if (await openExample(name)) workbench.openQuestion(questions[0], true);
  }
</script>

<li>
  <h3>
    <button type="button" class="open" onclick={() => openExample(example.name).catch(showError)}>
      {example.title}
    </button>
  </h3>
  <p class="muted">{example.description}</p>
  <div>
    <button
      type="button"
      class="ask"
      title="Open it and search"
      onclick={() => askFirstQuestion(example).catch(showError)}
    >
      <Play size={12} /><span class="truncate">{example.questions[0]}</span>
    </button>
    <span class="muted">{counted(example.snapshots, 'snapshot')} · {counted(example.questions, 'question')}</span>
  </div>
</li>

<style>
  li {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    padding: var(--space-4) var(--space-4) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--bg-raised);
    box-shadow: var(--shadow-sm);
  }
  li:hover {
    border-color: var(--accent-text);
  }
  h3 {
    font-size: 14px;
  }
  .open {
    outline: 0;
  }
  /* The whole card opens the example. */
  .open::after {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: var(--radius-lg);
  }
  .open:focus-visible::after {
    outline: 2px solid var(--accent-text);
  }
  p {
    flex: 1;
  }
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    margin-top: var(--space-3);
    font-size: var(--text-sm);
    white-space: nowrap;
  }
  .ask {
    position: relative;
    display: flex;
    align-items: center;
    gap: 6px;
    min-width: 0;
    height: 24px;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: var(--accent-text);
    font-weight: 550;
  }
  .ask:hover {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
