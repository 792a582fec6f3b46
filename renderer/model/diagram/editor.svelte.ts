// What the user is in the middle of in the class diagram, and the edits that palette, menus, keys and mouse share.
import { tick } from 'svelte';
import type { EditAction } from '../../../engine/tools/edit/action.ts';
import { keyOf, type ElementRef } from '../../../engine/tools/edit/element.ts';
import { boundsOf, centreOf, inflate, type Point } from '../../diagrams/canvas/geometry.ts';
import { Viewport } from '../../diagrams/canvas/viewport.svelte.ts';
import { editOrTell, type Options } from '../editing/editing.ts';
import { holderOf } from '../editing/elements.ts';
import { selection } from '../editing/selection.svelte.ts';
import { cornerFor, shiftClear } from '../layout/placement.ts';
import type { ClassLayout } from '../layout/saved-layout.ts';
import { views } from '../layout/views.svelte.ts';
import { hubOf } from '../scene/relations.ts';
import { SMALLEST_BOX } from '../scene/build-scene.ts';
import { Picture, type BlankRow } from './picture.svelte.ts';
import { boxAt, extentOfElement, nameSpot, rectOfSpot, type Spot } from './spots.ts';
import { joinsClasses, type Tool } from './tools.ts';

/** What the editor needs of the canvas that shows it. */
export interface Surface {
  fit(): void;
  focus(): void;
  svg(): SVGSVGElement;
  pointOf(event: { clientX: number; clientY: number }): Point;
}

export interface InlineEdit extends Spot {
  /** The element was just made, so Enter goes on to its members. */
  readonly isNew?: boolean;
  /** What was typed before the field was there. It ends with a line break if Enter was pressed. */
  readonly typed?: string;
}

/** A diagram that fits the window only at less than this opens on a part of itself. */
const LEAST_OPENING_SCALE = 0.45;
const PART_SCALE = 0.5;
const FEW_MEMBERS = 24;

export class DiagramEditor {
  readonly viewport = new Viewport();
  readonly picture = new Picture(
    (wasAskedFor) => void tick().then(() => (wasAskedFor ? this.surface?.fit() : this.present())),
  );
  surface: Surface | undefined;

  /** Absent while the mouse selects and moves. */
  tool = $state.raw<Tool>();
  /** The classes that the tool has been used on so far. */
  picked = $state.raw<readonly string[]>([]);
  /** Where the pointer is, while a tool is chosen. */
  pointer = $state.raw<Point>();
  inline = $state.raw<InlineEdit>();
  /** Present while a new element is on its way: keys then spell its name, and are no shortcuts. */
  typedAhead: string | undefined;

  /** The ids of the boxes and diamonds that are selected, or that hold something selected. */
  readonly selectedNodes = $derived(
    new Set(selection.refs.map((ref) => keyOf(holderOf(ref))).filter((id) => this.picture.drawing.rects.has(id))),
  );

  /** The line that is selected, or one of whose ends is. */
  readonly selectedLine = $derived.by(() => {
    const ids = selection.only ? [selection.only, holderOf(selection.only)].map(keyOf) : [];
    return ids.map((id) => this.picture.drawing.routes.get(id)).find((route) => route !== undefined);
  });
  readonly bends = $derived(
    (this.selectedLine && (this.picture.preview ?? this.picture.layout).bends.get(this.selectedLine.edge.id)) ?? [],
  );
  #bend = $state.raw<{ readonly choice: number; readonly index?: number }>();

  /** The place among `bends` of the one that the keys move. Another selection ends that. */
  get bend(): number | undefined {
    const { choice, index = Infinity } = this.#bend ?? {};
    return choice === selection.choices && index < this.bends.length ? index : undefined;
  }

  set bend(index: number | undefined) {
    this.#bend = { choice: selection.choices, index };
  }

  choose(tool: Tool | undefined, picked: readonly string[] = []): void {
    [this.tool, this.picked, this.pointer] = [tool, picked, undefined];
  }

  /** One click of the chosen tool. */
  async useTool(point: Point): Promise<void> {
    const { tool } = this;
    if (!tool) return;
    const { ref } = boxAt(this.picture.drawing, point) ?? {};
    const picked = ref?.kind === 'class' ? [...this.picked, ref.name] : undefined;
    if (picked && picked.length < tool.steps.length) return void (this.picked = picked);
    this.choose(undefined);
    if (tool.id === 'class' || tool.id === 'enumeration') await this.addBox(tool.id, point);
    else if (joinsClasses(tool)) await (picked && this.join(tool, picked));
    else if (ref) this.addRow(ref, tool.id === 'operation' ? 'operation' : 'attribute');
  }

  /** Without a point, it goes to a free place near the middle of the view. */
  async addBox(kind: 'class' | 'enumeration', centre?: Point): Promise<void> {
    const corner = cornerFor(centre ?? centreOf(this.viewport.visible), SMALLEST_BOX);
    const others = [...this.picture.drawing.rects.values()];
    const isFree = centre && !boxAt(this.picture.drawing, centre);
    const shift = isFree ? { x: 0, y: 0 } : shiftClear({ ...corner, ...SMALLEST_BOX }, others);
    const at = { x: corner.x + shift.x, y: corner.y + shift.y };
    // The view stays where the user is working.
    this.viewport.isFitted = false;
    await this.#create(
      { kind: kind === 'class' ? 'addClass' : 'addEnumeration' },
      {
        arrange: (layout, { created }) => ({
          ...layout,
          positions: new Map(layout.positions).set(keyOf(created[0]), at),
        }),
      },
    );
  }

  async join({ id }: Tool, classes: readonly string[]): Promise<void> {
    const isPlain = id !== 'aggregation' && id !== 'composition' && id !== 'associationClass';
    const action: EditAction =
      id === 'generalisation'
        ? { kind: 'addGeneralisation', owner: classes[0], parent: classes[1] }
        : {
            kind: 'addAssociation',
            form: isPlain ? 'association' : id,
            ends: classes.map((name) => ({ class: name })),
          };
    await this.#create(action);
  }

  /** Makes an element, and asks for its name. */
  async #create(action: EditAction, options?: Options): Promise<void> {
    this.typedAhead = '';
    const [ref] = (await editOrTell(action, options))?.created ?? [];
    if (ref) selection.set([ref]);
    await tick();
    const spot = ref && nameSpot(this.picture.drawing, ref);
    if (spot) this.editText({ ...spot, isNew: true, typed: this.typedAhead });
    this.typedAhead = undefined;
  }

  /** Opens a blank row in the box of `ref`. An enumeration gets a literal, whatever is asked for. */
  addRow(ref: ElementRef, member: 'attribute' | 'operation'): void {
    const holder = holderOf(ref);
    if (holder.kind !== 'class' && holder.kind !== 'enumeration') return;
    const row: BlankRow = { owner: holder.name, holds: holder.kind === 'class' ? member : 'literal' };
    selection.set([holder]);
    this.editText({ ref: { kind: row.holds, owner: row.owner, name: '' }, part: 'row' }, row);
  }

  editText(edit: InlineEdit, blankRow?: BlankRow): void {
    this.picture.blankRow = blankRow;
    const rect = rectOfSpot(this.picture.drawing, edit);
    this.inline = rect && edit;
    if (rect) this.viewport.keepInView(inflate(rect, 8));
  }

  stopEditing(): void {
    this.inline = this.picture.blankRow = undefined;
  }

  /** One step of the history. A box that was dropped on another slides off it, and the view follows. */
  finishMove(layout: ClassLayout, merge?: string): void {
    const ids = this.selectedNodes;
    this.picture.arrange('Move', layout, ids, merge);
    const rect = ids.size === 1 && this.picture.drawing.rects.get([...ids][0]);
    if (rect && rect.height * this.viewport.scale < this.viewport.height) this.viewport.keepInView(rect);
  }

  renameSelection(): void {
    const spot = selection.only && nameSpot(this.picture.drawing, selection.only);
    if (spot) this.editText(spot);
  }

  selectAll(): void {
    selection.set(this.picture.drawing.scene.nodes.map(({ ref }) => ref));
  }

  /** The first sight of a view: all of it if that can be read, and otherwise the selection or the busiest class. */
  present(): void {
    this.surface?.fit();
    if (this.viewport.scale >= LEAST_OPENING_SCALE || views.members.length <= FEW_MEMBERS) return;
    const classes = views.members.filter((name) => selection.entries.has(keyOf({ kind: 'class', name })));
    const hub = { kind: 'class', name: hubOf(views.relations, classes) } as const;
    this.reveal(this.selectedNodes.size > 0 ? selection.refs : [hub]);
    // At actual size, its neighbours would be out of the window.
    this.viewport.zoomTo(Math.min(this.viewport.scale, PART_SCALE));
  }

  reveal(refs: readonly ElementRef[]): void {
    const area = boundsOf(refs.flatMap((ref) => extentOfElement(this.picture.drawing, ref) ?? []));
    if (area && this.viewport.width > 0) this.viewport.reveal(area);
  }
}
