<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { toneOf, verdictLabel } from '../../../engine/questions/common/comparison-wording.ts';
  import { runCommand } from '../../state/commands.svelte.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { findNamed } from '../../state/named.ts';
  import Badge from '../../ui/Badge.svelte';
  import { askText } from '../../ui/dialogs.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { type MenuItem, showMenu } from '../../ui/menu.ts';
  import Section from '../../ui/Section.svelte';
  import Spinner from '../../ui/Spinner.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import type { Desk } from './desk.svelte.ts';
  import { questionViews } from './views.ts';

  let { desk }: { desk: Desk } = $props();

  const rowHeight = 26;
  const listed = $derived(doc.questions.length > 0 ? doc.questions : [desk.question]);

  async function rename(): Promise<void> {
    const old = desk.question.name;
    const validate = (name: string) =>
      name.trim() !== old && findNamed(doc.questions, name.trim()) ? 'Another question has this name.' : undefined;
    const name = await askText({ title: 'Rename question', label: 'Name', value: old, action: 'Rename', validate });
    if (name?.trim() && name.trim() !== old) desk.rename(name.trim());
  }

  async function describe(): Promise<void> {
    const value = desk.question.description ?? '';
    const description = await askText({ title: 'Describe question', label: 'Description', value, action: 'Save' });
    if (description !== undefined) desk.change({ description });
  }

  const menu: MenuItem[] = [
    { label: 'Rename…', icon: Pencil, run: rename },
    { label: 'Describe…', run: describe },
    { label: 'Duplicate', icon: Copy, run: () => desk.duplicate() },
    { label: 'Re-run all questions', run: () => runCommand('sessions.rerun') },
    'separator',
    { label: 'Delete', icon: Trash, danger: true, run: () => desk.remove() },
  ];

  function add(event: MouseEvent): void {
    const items = questionViews.map((kind) => ({ label: kind.label, run: () => desk.add(kind) }));
    if (items.length === 1) items[0].run();
    else void showMenu(event, items, 'Kinds of question');
  }
</script>

<Section title="Questions" count={doc.questions.length || undefined}>
  {#snippet actions()}
    <IconButton small icon={Plus} label="New question" onclick={add} />
    <IconButton small icon={Ellipsis} label="Actions for this question" onclick={(event) => showMenu(event, menu)} />
  {/snippet}
  <!-- Half a row shows that there are more. -->
  <div style:height="min({listed.length * rowHeight}px, round(down, 22vh, {rowHeight}px) + {rowHeight / 2}px)">
    <VirtualList
      items={listed}
      label="Saved questions"
      {rowHeight}
      selected={listed.indexOf(desk.question)}
      onselect={({ name }) => (desk.selectedName = name)}
      onactivate={() => desk.start()}
    >
      {#snippet row(question)}
        {@const run = desk.runs.get(question.name)}
        {@const later = desk.kept.later(question, run)}
        <span class="truncate name">{question.name}</span>
        {#if run?.isRunning}
          <Spinner label="Running" />
        {:else if later}
          {#if run && !later.modelChanged && !run.questionChangeSince(question)}
            <Badge tone={toneOf(later)} label={verdictLabel(later)} />
          {/if}
        {:else if run?.answer && !run.changeSince(question)}
          <Badge tone={toneOf(run.answer)} label={verdictLabel(run.answer)} />
        {/if}
      {/snippet}
    </VirtualList>
  </div>
</Section>

<style>
  .name {
    flex: 1;
  }
</style>
