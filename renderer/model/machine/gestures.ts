// What the mouse does in the diagram of a state machine.
import { followDrag } from '../../diagrams/canvas/drag.ts';
import type { Point } from '../../diagrams/canvas/geometry.ts';
import { partAt } from '../../diagrams/state-machine/figures.ts';
import { showMenu } from '../../ui/menu.ts';
import { toast } from '../../ui/notices.svelte.ts';
import { selection } from '../editing/selection.svelte.ts';
import type { MachineEditor } from './editor.svelte.ts';

/** A state that is dragged this near to the row or the column of another joins it. */
const PULL = 8;

const pointOf = ({ surface }: MachineEditor, event: MouseEvent): Point => surface?.pointOf(event) ?? { x: 0, y: 0 };

/** Draws a line from `from` to the pointer, and tells on which state it is let go. */
export function dragThread(
  editor: MachineEditor,
  press: MouseEvent,
  from: Point,
  drop: (state: string | undefined, release: MouseEvent, hasMoved: boolean) => void,
): void {
  followDrag(press, {
    move: (event) => (editor.thread = { from, to: pointOf(editor, event) }),
    end(release, hasMoved) {
      editor.thread = undefined;
      drop(editor.stateAt(pointOf(editor, release)), release, hasMoved);
    },
    cancel: () => (editor.thread = undefined),
  });
}

/** A click without a drag leads from the state to itself. */
export function dragTransition(editor: MachineEditor, press: MouseEvent, from: string): void {
  const kindOf = (state: string) => editor.machine.states.find(({ name }) => name === state)?.kind;
  dragThread(editor, press, editor.picture.places.get(from) ?? pointOf(editor, press), (state, { x, y }, hasMoved) => {
    const to = hasMoved ? state : from;
    if (to === undefined) return;
    if (kindOf(from) === 'final') toast('No transition leaves a final state.');
    else if (kindOf(to) === 'initial') toast('No transition enters the initial state.');
    else void showMenu({ x, y }, editor.joinings(from, to), 'Operation of the transition');
  });
}

function dragState(editor: MachineEditor, press: MouseEvent, name: string): void {
  const { picture } = editor;
  const [start, home] = [pointOf(editor, press), picture.places.get(name)];
  const others = [...picture.places].filter(([other]) => other !== name).map(([, at]) => at);
  if (!home) return;
  followDrag(press, {
    move(event) {
      const now = pointOf(editor, event);
      const along = (axis: keyof Point) => {
        const wanted = home[axis] + now[axis] - start[axis];
        return others.find((other) => Math.abs(other[axis] - wanted) < PULL)?.[axis] ?? wanted;
      };
      editor.viewport.isFitted = false;
      picture.preview = new Map(picture.places).set(name, { x: along('x'), y: along('y') });
    },
    end: () => picture.preview && editor.move(picture.preview),
    cancel: () => (picture.preview = undefined),
  });
}

export function selectAt(editor: MachineEditor, { target }: Event): void {
  const { state, transition } = partAt(target);
  if (state !== undefined) selection.set([editor.stateRef(state)]);
  else selection.set([transition === undefined ? editor.ref : editor.transitionRef(transition)]);
}

export function press(editor: MachineEditor, event: MouseEvent): void {
  const { tool } = editor;
  const { state } = partAt(event.target);
  editor.tool = undefined;
  if (tool && tool.id !== 'transition') return void editor.addState(tool.id === 'final', pointOf(editor, event));
  selectAt(editor, event);
  if (state !== undefined) (tool ? dragTransition : dragState)(editor, event, state);
}
