<!-- @component The command that asks the same question in a terminal. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { askedBy } from '../../../engine/questions/common/answer.ts';
  import { usableOptions } from '../../../engine/questions/common/check-options.ts';
  import { flag, flagsOf, shellLine } from '../../../engine/questions/common/command-line.ts';
  import type { SavedQuestion } from '../../../main/store/document-data.ts';
  import { doc } from '../../state/document.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { showError, toast } from '../../ui/notices.svelte.ts';
  import Section from '../../ui/Section.svelte';
  import type { QuestionView } from '../answer/view.ts';

  let { question, kind }: { question: SavedQuestion; kind: QuestionView } = $props();

  const isProject = $derived(doc.file?.kind === 'project');
  const snapshotArgument = (name: string) => (isProject ? name : `${name}.soil`);

  const command = $derived(
    shellLine([
      'clew',
      kind.name,
      doc.file?.path ?? doc.model.path,
      ...flag('--from', question.snapshot && snapshotArgument(question.snapshot)),
      ...flagsOf(
        kind.options,
        askedBy(kind, usableOptions(kind.options, question.options) ?? {}, doc.ignored),
        snapshotArgument,
      ),
    ]),
  );

  const copy = () => navigator.clipboard.writeText(command).then(() => toast('The command is copied.'), showError);
</script>

<Section title="Command line" open={false} padded>
  {#snippet actions()}<IconButton small icon={Copy} label="Copy the command" onclick={copy} />{/snippet}
  <code>{command}</code>
  {#if !isProject}
    <p class="muted">It reads the model and each snapshot from a file. Saved as a project, they are all in one.</p>
  {/if}
</Section>

<style>
  code {
    padding: var(--space-2);
    border-radius: var(--radius);
    background: var(--bg-hover);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
    user-select: all;
  }
  p {
    font-size: var(--text-sm);
  }
</style>
