<!-- @component The saved questions, the form of the selected one, and the button that runs it. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { shortcutLabel } from '../../ui/shortcut.ts';
  import SnapshotField from '../form/SnapshotField.svelte';
  import CommandLine from './CommandLine.svelte';
  import { runShortcut, stopShortcut } from './commands.ts';
  import type { Desk } from './desk.svelte.ts';
  import QuestionList from './QuestionList.svelte';

  let { desk }: { desk: Desk } = $props();

  const { question, kind, running } = $derived(desk);
  const context = $derived({ snapshot: desk.startScript });

  const change = (changed: object) => desk.change({ options: { ...(question.options as object), ...changed } });

  function runOrStop({ detail: clicks }: MouseEvent): void {
    // The button has changed its meaning under the second click of a double click.
    if (clicks > 1) return;
    if (running) running.stop();
    else void desk.start();
  }
</script>

{#snippet unreadable()}
  <EmptyState
    title="This question cannot be read"
    hint="It is damaged, or from a newer Clew. Delete it or add another."
  />
{/snippet}

<div class="pane">
  <QuestionList {desk} />
  <section class="form" aria-label="Question">
    {#key question.name}
      <svelte:boundary failed={unreadable}>
        {#if kind}
          <div class="lead">
            {#if question.description}<p class="muted">{question.description}</p>{/if}
            {#if kind.hasStart}
              <SnapshotField
                label="Start from"
                none="The empty state"
                name={question.snapshot}
                onchange={(snapshot) => desk.change({ snapshot })}
              />
            {/if}
          </div>
          <kind.form options={question.options as object} {change} {context} />
          <CommandLine {question} {kind} />
        {:else}
          {@render unreadable()}
        {/if}
      </svelte:boundary>
    {/key}
  </section>
  <footer>
    <Button
      variant={running ? 'default' : 'primary'}
      icon={running ? Square : Play}
      title={shortcutLabel(running ? stopShortcut : runShortcut)}
      disabled={!running && !kind}
      onclick={runOrStop}
    >
      {running ? 'Stop' : 'Run'}
    </Button>
  </footer>
</div>

<style>
  .pane {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    height: 100%;
  }
  .form {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
  }
  .lead {
    display: grid;
    gap: var(--space-3);
    padding: var(--space-3) var(--space-3) 0;
  }
  p {
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
  footer {
    display: grid;
    padding: var(--space-2) var(--space-3);
    border-top: 1px solid var(--border);
  }
</style>
