<script lang="ts">
  import { followDrag } from '../../diagrams/canvas/drag.ts';
  import { contains } from '../../diagrams/canvas/geometry.ts';
  import { moveFocus } from '../../ui/roving.ts';
  import type { DiagramEditor } from '../diagram/editor.svelte.ts';
  import ToolIcon from '../diagram/ToolIcon.svelte';
  import { TOOLS, type Tool } from '../diagram/tools.ts';
  import { useWithoutMouse } from '../diagram/without-mouse.ts';

  /** `showDiagram` is called before a tool is used. */
  let { editor, showDiagram }: { editor: DiagramEditor; showDiagram: () => Promise<void> } = $props();

  let focused = $state(0);

  /** A click chooses the tool; a drag into the diagram also uses it there. */
  function press(event: PointerEvent, tool: Tool): void {
    if (event.button !== 0) return;
    event.preventDefault();
    editor.choose(editor.tool === tool ? undefined : tool);
    void showDiagram().then(() => editor.surface?.focus());
    followDrag(event, {
      move() {},
      end(release, hasMoved) {
        const point = editor.surface?.pointOf(release);
        if (hasMoved && point && contains(editor.viewport.visible, point)) void editor.useTool(point);
      },
      cancel: () => editor.choose(undefined),
    });
  }

  async function activate(event: MouseEvent, tool: Tool): Promise<void> {
    const isByKey = event.detail === 0;
    if (!isByKey) return;
    await showDiagram();
    await useWithoutMouse(editor, tool);
  }
</script>

<div
  role="toolbar"
  tabindex="-1"
  aria-label="Palette"
  aria-orientation="vertical"
  onkeydown={(e) => moveFocus(e, 'button', 'y')}
>
  {#each TOOLS as tool, index (tool.id)}
    <button
      type="button"
      class="list-row"
      aria-pressed={editor.tool === tool}
      tabindex={index === focused ? 0 : -1}
      title={tool.steps[0]}
      onfocus={() => (focused = index)}
      onpointerdown={(event) => press(event, tool)}
      onclick={(event) => activate(event, tool)}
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
