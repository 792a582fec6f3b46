import type { KeyGroup } from '../state/contribution.ts';

export const modelKeys: readonly KeyGroup[] = [
  {
    title: 'In the class diagram',
    keys: [
      ['Select the next, the previous', 'N', 'Shift+N'],
      ['Select all', 'Mod+A'],
      ['Add a class, an enumeration', 'C', 'E'],
      ['Add an attribute, an operation', 'A', 'O'],
      ['Rename', 'F2', 'Enter'],
      ['Delete', 'Delete'],
      ['Duplicate', 'Mod+D'],
      ['Move boxes or a bend, or pan', 'ArrowLeft', 'ArrowUp', 'ArrowDown', 'ArrowRight'],
      ['Move a row', 'Alt+ArrowUp', 'Alt+ArrowDown'],
      ['Add a bend, remove all', 'B', 'Shift+B'],
      ['Show with its neighbours', 'V'],
      ['Add related classes, remove from the view', 'R', 'H'],
      ['Zoom in, out', '+', '-'],
      ['Fit to window, actual size', '0', '1'],
    ],
  },
  {
    title: 'In a state machine',
    keys: [
      ['Select the next, the previous', 'N', 'Shift+N'],
      ['Add a state, a final state', 'S', 'F'],
      ['Rename, delete', 'F2', 'Delete'],
      ['Add a transition, in the menu', 'Shift+F10'],
    ],
  },
  {
    title: 'In OCL and the text',
    keys: [
      ['Complete', 'Ctrl+Space'],
      ['Go to the definition', 'F12'],
      ['Rename every use, in the text', 'F2'],
      ['Find and replace, in the text', 'Mod+F'],
      ['Comment in or out', 'Mod+/'],
      ['Go to the next problem', 'F8'],
      ['Write a body to the model', 'Mod+Enter'],
      ['Leave the text, before Tab', 'Escape'],
    ],
  },
];
