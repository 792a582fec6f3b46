<script lang="ts">
  import { followDrag } from '../../diagrams/canvas/drag.ts';
  import { contains } from '../../diagrams/canvas/geometry.ts';
  import { showMenu } from '../../ui/menu.ts';
  import ToolIcon from '../diagram/ToolIcon.svelte';
  import { targetsFrom } from '../machine/actions.ts';
  import { MACHINE_TOOLS, type MachineEditor, type MachineTool } from '../machine/editor.svelte.ts';

  let { editor }: { editor: MachineEditor } = $props();

  /** A click chooses the tool; a state can also be dragged into the diagram. */
  function press(event: PointerEvent, tool: MachineTool): void {
    if (event.button !== 0) return;
    event.preventDefault();
    editor.tool = editor.tool === tool ? undefined : tool;
    editor.surface?.focus();
    followDrag(event, {
      move() {},
      end(release, hasMoved) {
        const point = editor.surface?.pointOf(release);
        if (!hasMoved || !point || !contains(editor.viewport.visible, point) || tool.id === 'transition') return;
        editor.tool = undefined;
        void editor.addState(tool.id === 'final', point);
      },
    });
  }

  function useByKey(event: MouseEvent, { id }: MachineTool): void {
    if (id !== 'transition') return void editor.addState(id === 'final');
    const sources = editor.machine.states.filter(({ kind }) => kind !== 'final');
    const items = sources.map(({ name }) => ({ label: `From ${name} to`, items: targetsFrom(editor, name) }));
    void showMenu(event, items, 'Add transition');
  }
</script>

<div role="group" aria-label="State machine tools">
  {#each MACHINE_TOOLS as tool (tool.id)}
    <button
      type="button"
      class="list-row"
      aria-pressed={editor.tool === tool}
      title={tool.hint}
      onpointerdown={(event) => press(event, tool)}
      onclick={(event) => event.detail === 0 && useByKey(event, tool)}
    >
      <ToolIcon id={tool.id} />
      <span class="truncate">{tool.label}</span>
    </button>
  {/each}
</div>

<style>
  button {
    touch-action: none;
    user-select: none;
  }
</style>
