// Turns what is done in the object diagram into edits of the session's state.
import type { AssociationEntry, Blank, ClassEntry } from '../../engine/tools/animate/catalogue.ts';
import type { ShownObject } from '../../engine/tools/view/shown.ts';
import type { Point } from '../diagrams/canvas/geometry.ts';
import type { Board, DiagramEditor, Target } from '../diagrams/object-diagram/board.svelte.ts';
import type { Subject } from '../diagrams/object-diagram/scene.ts';
import { askText, showDialog } from '../ui/dialogs.ts';
import type { MenuAction } from '../ui/menu-item.ts';
import { showMenu, type MenuItem } from '../ui/menu.ts';
import { toast } from '../ui/notices.svelte.ts';
import { choicesFor, textOf } from './blanks.ts';
import CallDialog from './CallDialog.svelte';
import LinkDialog from './LinkDialog.svelte';
import ObjectDialog from './ObjectDialog.svelte';
import { animateHost, type Session } from './session.svelte.ts';

/** A value that is being typed in its place in the diagram. */
export interface OpenSlot {
  readonly object: ShownObject;
  readonly blank: Blank;
  readonly row: Element;
}

export class StateEditor implements DiagramEditor {
  openSlot = $state.raw<OpenSlot>();

  readonly session: Session;
  readonly #board: () => Board;

  constructor(session: Session, board: () => Board) {
    this.session = session;
    this.#board = board;
  }

  get creatable(): ClassEntry[] {
    return this.session.catalogue?.classes.filter(({ canBeCreated }) => canBeCreated) ?? [];
  }

  get associations(): readonly AssociationEntry[] {
    return this.session.catalogue?.associations ?? [];
  }

  /** The classes that have operations, and objects to call them on. */
  get callable(): ClassEntry[] {
    const present = new Set(this.#objects.map(({ className }) => className));
    return (
      this.session.catalogue?.classes.filter(({ name, operations }) => present.has(name) && operations.length > 0) ?? []
    );
  }

  get #objects(): readonly ShownObject[] {
    return this.session.player.state?.objects ?? [];
  }

  async newObject(point?: Point): Promise<void> {
    if (this.creatable.length === 0) return toast('The model has no class to make an object of. Add one in Model.');
    const oncreate = (name: string): void => {
      this.#board().selectedId = name;
      if (point) this.#place(name, point);
    };
    await showDialog(ObjectDialog, { session: this.session, classes: this.creatable, oncreate });
  }

  async newLink(associations = this.associations, preferred: readonly string[] = []): Promise<void> {
    await showDialog(LinkDialog, { session: this.session, associations, preferred });
  }

  async call(object?: string, operation?: string): Promise<void> {
    await showDialog(CallDialog, { session: this.session, classes: this.callable, object, operation });
  }

  async setValue(object: ShownObject, { name }: Blank, text: string): Promise<void> {
    await this.session.edit(`Set ${object.name}.${name}`, {
      kind: 'set',
      object: object.name,
      values: [{ name, text }],
    });
  }

  async open({ subject, slot, point }: Target): Promise<void> {
    if (!subject) return this.newObject(point);
    const object = this.#objectOf(subject);
    const entry = this.#classOf(object);
    if (!object || !entry) return;
    const blank = entry.attributes.find(({ name }) => name === slot?.name);
    if (!blank || !slot)
      return void (await showDialog(ObjectDialog, { session: this.session, classes: [entry], object }));
    const choices = choicesFor(blank, this.#objects);
    if (!choices) return void (this.openSlot = { object, blank, row: slot.element });
    const items = [...choices, ''].map((text) => ({
      label: text || 'null',
      checked: text === textOf(object, blank),
      run: () => this.setValue(object, blank, text),
    }));
    await showMenu(slot.element, items, `Value of ${blank.name}`);
  }

  async remove({ kind, id }: Subject): Promise<void> {
    const association = this.session.player.state?.links.find((link) => link.id === id)?.association;
    if (kind === 'object') await this.session.edit(`Delete ${id}`, { kind: 'destroy', object: id });
    else if (association) await this.session.edit('Delete link', { kind: 'unlink', association, id });
  }

  menuFor({ subject, point }: Target): MenuItem[] {
    if (!subject) {
      return [
        { label: 'New object…', run: () => this.newObject(point) },
        { label: 'New link…', disabled: this.associations.length === 0, run: () => this.newLink() },
      ];
    }
    const object = this.#objectOf(subject);
    const remove = { label: 'Delete', shortcut: 'Delete', danger: true, run: () => this.remove(subject) };
    return object ? [...this.#objectMenu(object), 'separator', remove] : [remove];
  }

  /** Links two objects, or makes one refer to the other. Where there are several ways, the user chooses. */
  async connect(fromName: string, toName: string, menuAt: Point): Promise<void> {
    const [from, to] = [fromName, toName].map((id) => this.#objectOf({ kind: 'object', id }));
    if (!from || !to) return;
    const ways = [
      ...this.associations.flatMap((each) => this.#linkWays(each, from, to)),
      ...this.#referenceWays(from, to),
    ];
    if (ways.length === 0) toast(`No association or attribute leads from ${from.className} to ${to.className}.`);
    else if (ways.length === 1) await ways[0].run?.();
    else await showMenu(menuAt, ways, `Connect ${fromName} to ${toName}`);
  }

  #linkWays(association: AssociationEntry, from: ShownObject, to: ShownObject): MenuAction[] {
    const { name, ends } = association;
    const fits = (index: number, { className }: ShownObject): boolean => ends[index].classes.includes(className);
    if (ends.length > 2 || ends.some(({ qualifiers }) => qualifiers.length > 0)) {
      const isPossible = ends.some((_, a) => fits(a, from) && ends.some((_, b) => a !== b && fits(b, to)));
      return isPossible ? [{ label: `${name}…`, run: () => this.newLink([association], [from.name, to.name]) }] : [];
    }
    const orders =
      from === to
        ? [[from, to]]
        : [
            [from, to],
            [to, from],
          ];
    return orders
      .filter(([first, second]) => fits(0, first) && fits(1, second))
      .map((pair) => ({
        label: `${name}: ${to.name} as ${ends[pair.lastIndexOf(to)].role}`,
        run: () => {
          const given = pair.map((object) => ({ object: object.name, qualifiers: [] }));
          return this.session.edit('Create link', { kind: 'link', association: name, ends: given });
        },
      }));
  }

  #referenceWays(from: ShownObject, to: ShownObject): MenuAction[] {
    const attributes = this.#classOf(from)?.attributes.filter(({ classes }) => classes?.includes(to.className)) ?? [];
    return attributes.map(({ name: attribute, isCollection }) => ({
      label: isCollection
        ? `Add ${to.name} to ${from.name}.${attribute}`
        : `Set ${from.name}.${attribute} to ${to.name}`,
      run: () =>
        this.session.edit(`Set ${from.name}.${attribute}`, {
          kind: 'refer',
          object: from.name,
          attribute,
          target: to.name,
        }),
    }));
  }

  #objectMenu(object: ShownObject): MenuItem[] {
    const { name, className } = object;
    const calls = (this.#classOf(object)?.operations ?? []).map((operation) =>
      operation.parameters.length > 0
        ? { label: `${operation.name}…`, run: () => this.call(name, operation.name) }
        : {
            label: operation.name,
            run: () => this.session.edit('Call', { kind: 'call', object: name, operation: operation.name, values: [] }),
          },
    );
    const fitting = this.associations.filter(({ ends }) => ends.some(({ classes }) => classes.includes(className)));
    return [
      { label: 'Edit values…', shortcut: 'Enter', run: () => this.open({ subject: { kind: 'object', id: name } }) },
      // The steps of a trace name their objects.
      { label: 'Rename…', disabled: this.session.player.length > 0, run: () => this.#rename(name) },
      { label: 'Link…', disabled: fitting.length === 0, run: () => this.newLink(fitting, [name]) },
      { label: 'Call', disabled: calls.length === 0, items: calls },
    ];
  }

  async #rename(object: string): Promise<void> {
    const isTaken = (text: string): boolean => text !== object && this.#objects.some(({ name }) => name === text);
    const validate = (text: string) => (isTaken(text) ? 'Another object has that name.' : undefined);
    const name = await askText({
      title: 'Rename the object',
      label: 'Name',
      action: 'Rename',
      value: object,
      validate,
    });
    if (name === undefined || name === object) return;
    const centre = this.#board().arrangement.current?.places.get(object);
    await this.session.setStart(
      `Rename ${object}`,
      await animateHost.rename({ ...this.session.requirePlace(), object, name }),
    );
    if (centre) this.#place(name, centre);
  }

  #place(name: string, centre: Point): void {
    this.#board().place(name, centre);
    this.#board().arrangement.keep();
  }

  #objectOf({ kind, id }: Subject): ShownObject | undefined {
    return kind === 'object' ? this.#objects.find(({ name }) => name === id) : undefined;
  }

  #classOf(object: ShownObject | undefined): ClassEntry | undefined {
    return this.session.catalogue?.classes.find(({ name }) => name === object?.className);
  }
}
