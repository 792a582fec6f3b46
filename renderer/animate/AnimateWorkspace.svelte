<script lang="ts">
  import Boxes from '@lucide/svelte/icons/boxes';
  import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
  import Plus from '@lucide/svelte/icons/plus';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import Spline from '@lucide/svelte/icons/spline';
  import { tick, type ComponentProps } from 'svelte';
  import StatePanel from '../diagrams/explanation/StatePanel.svelte';
  import ObjectDiagram from '../diagrams/object-diagram/ObjectDiagram.svelte';
  import { timelineHeight } from '../diagrams/timeline/pane-height.ts';
  import Timeline from '../diagrams/timeline/Timeline.svelte';
  import TraceView from '../diagrams/timeline/TraceView.svelte';
  import { generateSnapshot, generateTitle } from '../questions/find/generate.ts';
  import { offerCommands } from '../state/commands.svelte.ts';
  import { doc } from '../state/document.svelte.ts';
  import { offerForExport } from '../state/in-view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { showMenu, type MenuItem } from '../ui/menu.ts';
  import Panel from '../ui/Panel.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import WorkspaceLayout from '../ui/WorkspaceLayout.svelte';
  import CallsPanel from './CallsPanel.svelte';
  import { animateCommands } from './commands.ts';
  import Console from './Console.svelte';
  import Differences from './Differences.svelte';
  import FolderScripts from './FolderScripts.svelte';
  import LinkHandle from './LinkHandle.svelte';
  import { Session } from './session.svelte.ts';
  import SharedState from './SharedState.svelte';
  import SlotInput from './SlotInput.svelte';
  import { editScript } from './snapshot-actions.ts';
  import StartList from './StartList.svelte';
  import { StateEditor } from './state-editor.svelte.ts';

  const bottomTabs = [
    { value: 'timeline', label: 'Timeline' },
    { value: 'console', label: 'Console' },
  ] as const;

  let diagram: ObjectDiagram;
  let prompt = $state<Console>();
  let view = $state<ComponentProps<typeof TraceView>['view']>('objects');
  let bottomTab = $state<'timeline' | 'console'>('timeline');

  const session = new Session();
  const { player } = session;
  const editor = new StateEditor(session, () => diagram.getBoard());

  async function showConsole(): Promise<void> {
    bottomTab = 'console';
    await tick();
    prompt?.focus();
  }

  offerCommands(() => animateCommands(editor, showConsole));
  offerForExport('animate', () => ({ trace: player.trace }));

  const compareItems = (): MenuItem[] =>
    doc.snapshots.map(({ name }) => ({
      label: name,
      checked: name === session.comparedWith,
      run: () => (session.comparedWith = name === session.comparedWith ? undefined : name),
    }));

  const traceItems: MenuItem[] = $derived([
    'separator',
    { label: 'Remove the steps after this one', disabled: player.isAtEnd, run: () => session.cut() },
    { label: 'Remove all steps', disabled: player.length === 0, run: () => session.clear() },
  ]);
</script>

<SharedState {session} />

<WorkspaceLayout id="animate" sizes={{ left: 232, right: 320, bottom: Math.max(196, timelineHeight(player) + 36) }}>
  {#snippet left()}
    <div class="column"><StartList {session} /><FolderScripts {session} /><CallsPanel {editor} /></div>
  {/snippet}

  <TraceView {player} bind:view ontake={(step) => session.take('Call', [step])}>
    {#snippet actions()}
      {#if player.error && session.snapshot}
        {@const { snapshot } = session}
        <Button small onclick={() => editScript(snapshot)}>Edit the script…</Button>
      {:else if view === 'objects'}
        {@const disabled = !session.place}
        <Button small variant="ghost" icon={Plus} {disabled} onclick={() => editor.newObject()}>New object</Button>
        {#if editor.associations.length > 0}
          <Button small variant="ghost" icon={Spline} {disabled} onclick={() => editor.newLink()}>New link</Button>
        {/if}
        <Button
          small
          variant="ghost"
          icon={GitCompareArrows}
          disabled={disabled || doc.snapshots.length === 0}
          aria-haspopup="menu"
          onclick={(event) => showMenu(event, compareItems(), 'Compare with')}
        >
          Compare
        </Button>
        <IconButton icon={Sparkles} label={generateTitle} onclick={generateSnapshot} />
      {/if}
    {/snippet}
    {#snippet objects()}
      <ObjectDiagram bind:this={diagram} {player} {editor} snapshot={session.snapshot?.name}>
        {#snippet overlay(board)}
          {#if editor.openSlot}
            <SlotInput {editor} open={editor.openSlot} onclose={() => board.focus()} />
          {:else}
            <LinkHandle {board} {editor} />
          {/if}
        {/snippet}
        {#snippet empty()}
          {#if editor.creatable.length > 0}
            <EmptyState icon={Boxes} title="No objects yet" hint="Double-click anywhere here to create one.">
              <Button icon={Sparkles} onclick={generateSnapshot}>{generateTitle}</Button>
            </EmptyState>
          {:else}
            <EmptyState icon={Boxes} title="The model has no classes yet" hint="Add one in the Model workspace." />
          {/if}
        {/snippet}
      </ObjectDiagram>
    {/snippet}
  </TraceView>

  {#snippet right()}
    <StatePanel {player} tall>
      {#if player.baseline}<Differences {session} />{/if}
    </StatePanel>
  {/snippet}

  {#snippet bottom()}
    <Panel title="Timeline and console">
      {#snippet header()}<Tabs bind:value={bottomTab} options={bottomTabs} label="Bottom pane" />{/snippet}
      <div class="column" hidden={bottomTab !== 'timeline'}>
        <Timeline {player} hint="Click an enabled call to take the first step." actions={traceItems} />
      </div>
      <div class="column" hidden={bottomTab !== 'console'}><Console bind:this={prompt} {session} /></div>
    </Panel>
  {/snippet}
</WorkspaceLayout>

<style>
  .column {
    display: flex;
    flex: 1;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }
</style>
