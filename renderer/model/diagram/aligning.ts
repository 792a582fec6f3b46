import AlignCenterHorizontal from '@lucide/svelte/icons/align-center-horizontal';
import AlignCenterVertical from '@lucide/svelte/icons/align-center-vertical';
import AlignEndHorizontal from '@lucide/svelte/icons/align-end-horizontal';
import AlignEndVertical from '@lucide/svelte/icons/align-end-vertical';
import SpreadAcross from '@lucide/svelte/icons/align-horizontal-distribute-center';
import AlignStartHorizontal from '@lucide/svelte/icons/align-start-horizontal';
import AlignStartVertical from '@lucide/svelte/icons/align-start-vertical';
import SpreadDown from '@lucide/svelte/icons/align-vertical-distribute-center';
import type { Icon } from '../../ui/icon.ts';
import { aligned, distributed, type Arrangement } from '../layout/alignment.ts';
import type { DiagramEditor } from './editor.svelte.ts';

export interface AlignAction {
  readonly label: string;
  readonly icon: Icon;
  readonly disabled: boolean;
  run(): void;
}

/** Each with the fewest boxes that it makes sense for. */
const ARRANGEMENTS: readonly (readonly [string, Icon, Arrangement, number])[] = [
  ['Align left', AlignStartVertical, aligned('x', 0), 2],
  ['Align centres', AlignCenterVertical, aligned('x', 0.5), 2],
  ['Align right', AlignEndVertical, aligned('x', 1), 2],
  ['Align top', AlignStartHorizontal, aligned('y', 0), 2],
  ['Align middles', AlignCenterHorizontal, aligned('y', 0.5), 2],
  ['Align bottom', AlignEndHorizontal, aligned('y', 1), 2],
  ['Distribute horizontally', SpreadAcross, distributed('x'), 3],
  ['Distribute vertically', SpreadDown, distributed('y'), 3],
];

export const alignActions = ({ picture, selectedNodes }: DiagramEditor): AlignAction[] =>
  ARRANGEMENTS.map(([label, icon, arrangement, fewest]) => ({
    label,
    icon,
    disabled: selectedNodes.size < fewest,
    run() {
      const { positions, bends } = picture.layout;
      const chosen = new Map([...picture.drawing.rects].filter(([id]) => selectedNodes.has(id)));
      picture.arrange(label, { positions: new Map([...positions, ...arrangement(chosen)]), bends }, selectedNodes);
    },
  }));
