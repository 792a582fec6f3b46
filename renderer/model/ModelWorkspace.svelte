<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { keyOf } from '../../engine/tools/edit/element.ts';
  import ModelEditor from '../editor/ModelEditor.svelte';
  import { offerCommands } from '../state/commands.svelte.ts';
  import { doc } from '../state/document.svelte.ts';
  import { described } from '../state/outline.svelte.ts';
  import { workbench, type RevealRequest } from '../state/workbench.svelte.ts';
  import { showError } from '../ui/notices.svelte.ts';
  import Panel from '../ui/Panel.svelte';
  import { paneShown } from '../ui/panes.ts';
  import { preference } from '../ui/preferences.svelte.ts';
  import Section from '../ui/Section.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Split from '../ui/Split.svelte';
  import WorkspaceLayout from '../ui/WorkspaceLayout.svelte';
  import { modelCommands, VIEWS, type View } from './commands.ts';
  import ClassDiagram from './diagram/ClassDiagram.svelte';
  import { DiagramEditor } from './diagram/editor.svelte.ts';
  import { showViewOf } from './diagram/view-actions.ts';
  import { entryAt, type Entry } from './editing/elements.ts';
  import { selection } from './editing/selection.svelte.ts';
  import { machines } from './editing/shown-machine.svelte.ts';
  import MachineDiagram from './machine/MachineDiagram.svelte';
  import DiagramChoice from './panels/DiagramChoice.svelte';
  import MachinePalette from './panels/MachinePalette.svelte';
  import OutlineList from './panels/OutlineList.svelte';
  import Palette from './panels/Palette.svelte';
  import Problems from './panels/Problems.svelte';
  import Properties from './properties/Properties.svelte';
  import { renameInText } from './rename-in-text.ts';

  const editor = new DiagramEditor();
  const view = preference<View>('model.view', 'diagram');

  let text = $state<ModelEditor>();
  let machineDiagram = $state<MachineDiagram>();
  let outlineList = $state<OutlineList>();
  let isOutlineOpen = $state(true);
  /** The last selection that the cursor in the text has made. */
  let cursorChoice: number | undefined;

  async function showDiagram(): Promise<void> {
    if (view.value !== 'text' && !machines.shown) return;
    if (view.value === 'text') view.value = 'both';
    machines.show();
    // The canvas learns its size when the page is next laid out.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }

  async function showText({ start, end }: RevealRequest): Promise<void> {
    if (view.value === 'diagram') view.value = 'both';
    await tick();
    text?.reveal(start, end);
    text?.focus();
  }

  async function find(): Promise<void> {
    paneShown('model', 'left').value = isOutlineOpen = true;
    await tick();
    outlineList?.find();
  }

  async function showEntry({ ref }: Entry): Promise<void> {
    if (view.value === 'text') return;
    await showDiagram();
    showViewOf(ref);
    await tick();
    editor.reveal([ref]);
  }

  function open({ ref, span }: Entry): void {
    if (view.value !== 'text' && !machines.shown && ref.kind !== 'invariant') editor.renameSelection();
    else if (span.file === doc.model.path) void showText(span);
  }

  function followCursor(offset: number): void {
    if (described.isPending || described.isStale) return;
    const { ref } = entryAt(selection.entries.values(), doc.model.path, offset) ?? {};
    selection.set(ref && ref.kind !== 'model' ? [ref] : []);
    cursorChoice = selection.choices;
    editor.reveal(selection.refs);
  }

  $effect(() => {
    const request = workbench.revealRequest;
    if (request) untrack(() => showText(request));
  });

  // The text follows a selection that was made elsewhere.
  $effect(() => {
    void selection.choices;
    untrack(() => {
      const span = selection.only && selection.entries.get(keyOf(selection.only))?.span;
      const isCurrent = !described.isPending && !described.isStale;
      if (span?.file === doc.model.path && isCurrent && cursorChoice !== selection.choices)
        text?.reveal(span.start, span.start);
    });
  });

  const machineTitle = $derived(machines.shown?.title);

  $effect(() => {
    if (machineTitle && untrack(() => view.value) === 'text') view.value = 'both';
  });

  offerCommands(() => modelCommands({ editor, showDiagram, find, show: (chosen) => (view.value = chosen) }));
</script>

{#snippet textPane()}
  <ModelEditor bind:this={text} onCursor={followCursor} onRename={(offset) => renameInText(offset).catch(showError)} />
{/snippet}

<WorkspaceLayout id="model" sizes={{ left: 208, right: 320, bottom: 112 }}>
  {#snippet left()}
    <Section title="Palette">
      {#if machineDiagram && view.value !== 'text'}<MachinePalette editor={machineDiagram.editor} />{:else}<Palette
          {editor}
          {showDiagram}
        />{/if}
    </Section>
    <Section title="Outline" grow bind:open={isOutlineOpen}>
      <OutlineList bind:this={outlineList} onshow={showEntry} onopen={open} />
    </Section>
  {/snippet}
  {#snippet right()}<Properties {editor} />{/snippet}
  {#snippet bottom()}<Problems />{/snippet}

  <Panel title="Model">
    {#snippet header()}<Segmented bind:value={view.value} options={VIEWS} label="View" />{/snippet}
    {#snippet actions()}
      {#if view.value !== 'text'}<DiagramChoice />{/if}
    {/snippet}
    <div hidden={view.value === 'text'}>
      <Split
        id="model.text"
        side="right"
        size={Math.round(innerWidth * 0.3)}
        pane={view.value === 'both' ? textPane : undefined}
      >
        <div hidden={machines.shown !== undefined}><ClassDiagram {editor} /></div>
        {#each machines.shown ? [{ ...machines.shown, choice: machines.choices }] : [] as shown (shown.choice)}<MachineDiagram
            bind:this={machineDiagram}
            owner={shown.owner}
            machine={shown.machine}
          />{/each}
      </Split>
    </div>
    {#if view.value === 'text'}<div>{@render textPane()}</div>{/if}
  </Panel>
</WorkspaceLayout>

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
</style>
