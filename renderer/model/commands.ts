import { PICTURE_FORMATS, savePicture } from '../diagrams/canvas/save-picture.ts';
import type { Command } from '../state/contribution.ts';
import type { DiagramEditor } from './diagram/editor.svelte.ts';
import { TOOLS } from './diagram/tools.ts';
import { toggleRows, VIEW_ACTIONS } from './diagram/view-actions.ts';
import { useWithoutMouse } from './diagram/without-mouse.ts';
import { views } from './layout/views.svelte.ts';

export const VIEWS = [
  { value: 'diagram', label: 'Diagram' },
  { value: 'text', label: 'Text' },
  { value: 'both', label: 'Both' },
] as const;

export type View = (typeof VIEWS)[number]['value'];

export interface Workspace {
  readonly editor: DiagramEditor;
  show(view: View): void;
  showDiagram(): Promise<void>;
  find(): void;
}

export function modelCommands({ editor, show, showDiagram, find }: Workspace): Command[] {
  const inDiagram = (run: () => unknown) => () => showDiagram().then(run);
  const hasBoxes = () => editor.picture.drawing.rects.size > 0;
  const commands: Command[] = [
    {
      id: 'find',
      title: 'Find element by name',
      shortcut: 'Mod+F',
      menu: { name: 'Edit', group: '5-find' },
      run: find,
    },
    ...TOOLS.map((tool): Command => ({
      id: `add.${tool.id}`,
      title: `Add ${tool.label.toLowerCase()}`,
      menu: { name: 'Edit', group: '6-model', submenu: 'Add' },
      run: inDiagram(() => useWithoutMouse(editor, tool)),
    })),
    ...VIEWS.map(({ value }): Command => ({
      id: `view.${value}`,
      title: `Show ${value === 'both' ? 'diagram and text' : `only the ${value}`}`,
      menu: { name: 'View', group: '3-model' },
      run: () => show(value),
    })),
    ...VIEW_ACTIONS.map(({ id, label, applies, run }): Command => ({
      id: `views.${id}`,
      title: label,
      menu: { name: 'View', group: '3-model', submenu: 'Class diagrams' },
      enabled: applies,
      run: inDiagram(run),
    })),
    ...(['Attributes', 'Operations'] as const).map((rows): Command => ({
      id: `views.hide${rows}`,
      title: `Hide or show ${rows.toLowerCase()}`,
      menu: { name: 'View', group: '3-model', submenu: 'Class diagrams' },
      run: inDiagram(() => toggleRows(`hide${rows}`)),
    })),
    {
      id: 'layout',
      title: 'Lay out the diagram',
      shortcut: 'Mod+Shift+L',
      menu: { name: 'View', group: '3-model' },
      enabled: hasBoxes,
      run: inDiagram(() => editor.picture.layOut()),
    },
    ...PICTURE_FORMATS.map((format): Command => ({
      id: `export.${format}`,
      title: `Class diagram as ${format.toUpperCase()}`,
      menu: { name: 'File', group: '4-exchange', submenu: 'Export' },
      enabled: hasBoxes,
      run: inDiagram(() => editor.surface && savePicture(editor.surface.svg(), views.pictureName, format)),
    })),
  ];
  return commands.map((command) => ({ ...command, id: `model.${command.id}`, workspace: 'model' }));
}
