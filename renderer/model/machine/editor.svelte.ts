// What the user is in the middle of in a state machine's diagram, and the edits that palette, menus, keys and mouse share.
import type { EditAction } from '../../../engine/tools/edit/action.ts';
import { isMachinePart, keyOf, machineOf, type RefOf } from '../../../engine/tools/edit/element.ts';
import type { MachineOutline } from '../../../engine/tools/edit/outline.ts';
import { contains, inflate, type Point } from '../../diagrams/canvas/geometry.ts';
import { Viewport } from '../../diagrams/canvas/viewport.svelte.ts';
import { placeNewcomers, type Places } from '../../diagrams/object-diagram/places.ts';
import { MachinePicture } from '../../diagrams/state-machine/picture.svelte.ts';
import { withPlaces } from '../../diagrams/state-machine/saved-places.ts';
import { doc } from '../../state/document.svelte.ts';
import { withoutNamed } from '../../state/named.ts';
import { askText } from '../../ui/dialogs.ts';
import type { MenuItem } from '../../ui/menu-item.ts';
import { editOrTell } from '../editing/editing.ts';
import { selection } from '../editing/selection.svelte.ts';
import { eventsOf } from '../editing/shown-machine.svelte.ts';

export const MACHINE_TOOLS = [
  { id: 'state', label: 'State', hint: 'Click where the state should go.' },
  { id: 'final', label: 'Final state', hint: 'Click where the final state should go.' },
  { id: 'transition', label: 'Transition', hint: 'Drag from one state to another.' },
] as const;

export type MachineTool = (typeof MACHINE_TOOLS)[number];

interface Shown {
  readonly owner: string;
  readonly machine: MachineOutline;
}

const NEW_STATE = { width: 96, height: 40 };

/** Make one while a component is being set up. */
export class MachineEditor {
  readonly viewport = new Viewport();
  readonly picture: MachinePicture;
  surface: { focus(): void; pointOf(event: MouseEvent): Point } | undefined;

  /** Absent while the mouse selects and moves. */
  tool = $state.raw<MachineTool>();
  /** The state whose name is being typed. */
  naming = $state<string>();
  /** The line that follows the pointer. */
  thread = $state.raw<{ readonly from: Point; readonly to: Point }>();

  readonly #shown: () => Shown;

  constructor(shown: () => Shown) {
    this.#shown = shown;
    this.picture = new MachinePicture(shown);
  }

  get machine(): MachineOutline {
    return this.#shown().machine;
  }

  get ref(): RefOf<'machine'> {
    return { kind: 'machine', owner: this.#shown().owner, name: this.machine.name };
  }

  /** The one selected part of this machine, or the machine itself. */
  get selected() {
    const { only } = selection;
    return only && isMachinePart(only) && keyOf(machineOf(only)) === keyOf(this.ref) ? only : undefined;
  }

  stateRef(name: string): RefOf<'state'> {
    return { kind: 'state', owner: this.ref.owner, machine: this.ref.name, name };
  }

  transitionRef(index: number): RefOf<'transition'> {
    return { kind: 'transition', owner: this.ref.owner, machine: this.ref.name, index };
  }

  stateAt(point: Point): string | undefined {
    return [...this.picture.drawing.boxes].find(([, box]) => contains(inflate(box, 6), point))?.[0];
  }

  move(places: Places, merge?: string): void {
    this.picture.preview = undefined;
    doc.edit('Move state', { layouts: withPlaces(doc.layouts, this.picture.layoutName, places) }, { merge });
  }

  layOut(): void {
    this.viewport.isFitted = true;
    doc.edit('Lay out', { layouts: withoutNamed(doc.layouts, this.picture.layoutName) });
  }

  /** Without a point, it goes to a free place. */
  async addState(isFinal: boolean, point?: Point): Promise<void> {
    const sizes = new Map([...this.picture.drawing.boxes, ['', NEW_STATE]]);
    const isFree = point && this.stateAt(point) === undefined;
    const at = isFree ? point : placeNewcomers({ sizes, connections: [] }, this.picture.places).get('');
    if (isFree) this.viewport.isFitted = false;
    const ref = await this.#edit({ kind: 'addState', target: this.ref, isFinal }, at);
    if (ref?.kind === 'state' && !isFinal) this.naming = ref.name;
  }

  /** The ways to join two states: one for each operation. The initial state has one way out, which is moved. */
  joinings(from: string, to: string): MenuItem[] {
    const { states, transitions } = this.machine;
    if (states.some(({ name, kind }) => name === from && kind === 'initial')) {
      const first = transitions.findIndex(({ source }) => source === from);
      return [{ label: `Start in ${to}`, run: () => this.reconnect(first, { to }) }];
    }
    const join = (operation: string) => this.#edit({ kind: 'addTransition', target: this.ref, from, to, operation });
    const joinByNew = async () => {
      const signature = await askText({ title: 'New operation', label: 'Name or signature', action: 'Add' });
      if (signature) await join(signature);
    };
    return [
      ...eventsOf(this.ref.owner).map((name) => ({ label: `${name}()`, run: () => join(name) })),
      { label: 'New operation…', run: joinByNew },
    ];
  }

  async reconnect(index: number, ends: { from?: string; to?: string }): Promise<void> {
    await this.#edit({ kind: 'setTransition', target: this.transitionRef(index), ...ends });
  }

  /** The states stay where they are seen, and a new one goes to `at`. Gives what was made. */
  async #edit(action: EditAction, at?: Point) {
    const { layoutName, places } = this.picture;
    const result = await editOrTell(action, {
      layouts({ created: [made] }) {
        const all = at && made?.kind === 'state' ? new Map(places).set(made.name, at) : places;
        return withPlaces(doc.layouts, layoutName, all);
      },
    });
    if (result?.created.length) selection.set(result.created);
    return result?.created.at(0);
  }
}
