// A model, a state and a state graph as boxes and lines.
import { counted } from '../../engine/language/values/counts.ts';
import type { AssociationKind, ClassOutline, OperationOutline, Outline } from '../../engine/tools/edit/outline.ts';
import type { GraphPicture } from '../../engine/tools/graph-view/picture.ts';
import { type MarkedState, needsRoles, slotName } from '../../engine/tools/view/marks.ts';
import { type Box, boxDiagram, type Line, type LineEnd, type Manner, type Tip } from './box-diagram.ts';
import { html, type Markup } from './html.ts';

/** A larger diagram cannot be read on a page, and takes long to lay out. */
const mostParts = 300;

const wholeTips: Record<AssociationKind, Tip | undefined> = {
  association: undefined,
  aggregation: 'diamond',
  composition: 'filledDiamond',
};

interface Connection {
  readonly id: string;
  readonly name: string;
  readonly kind: AssociationKind;
  readonly ends: readonly LineEnd[];
  /** The box of its association class or link object. */
  readonly tiedTo?: string;
  readonly look?: string;
}

interface Parts {
  readonly boxes: readonly Box[];
  readonly lines: readonly Line[];
}

/** Two ends are joined by a line; more, or two with a class, meet in a diamond. */
function connect({ id, name, kind, ends, tiedTo, look }: Connection): Parts {
  const [first, ...others] = ends;
  const whole = { ...first, tip: wholeTips[kind] };
  if (others.length === 1 && !tiedTo) return { boxes: [], lines: [{ from: whole, to: others[0], label: name, look }] };
  const centre = { box: `diamond ${id}` };
  return {
    boxes: [{ id: centre.box, head: [], compartments: [] }],
    lines: [
      { from: whole, to: centre, label: tiedTo ? undefined : name, look },
      ...others.map((to) => ({ from: centre, to, look })),
      ...(tiedTo ? [{ from: centre, to: { box: tiedTo }, look: 'dashed' }] : []),
    ],
  };
}

async function draw(title: string, parts: readonly Parts[], manner?: Manner): Promise<Markup> {
  const boxes = parts.flatMap((part) => part.boxes);
  const ids = new Set(boxes.map(({ id }) => id));
  const lines = parts.flatMap((part) => part.lines).filter(({ from, to }) => ids.has(from.box) && ids.has(to.box));
  if (boxes.length === 0) return html`<p class="muted">It is empty.</p>`;
  if (boxes.length + lines.length > mostParts) {
    const size = `${counted(boxes.length, 'box', 'boxes')} and ${counted(lines.length, 'line')}`;
    return html`<p class="muted">With ${size} it is too large to draw here.</p>`;
  }
  return html`<figure tabindex="0">${await boxDiagram(title, boxes, lines, manner)}</figure>`;
}

function signature({ name, parameters, resultType }: OperationOutline): string {
  const list = parameters.map((parameter) => `${parameter.name} : ${parameter.type}`).join(', ');
  return `${name}(${list})${resultType ? ` : ${resultType}` : ''}`;
}

const classParts = ({ name, nature, isAbstract, attributes, operations, parents }: ClassOutline): Parts => ({
  boxes: [
    {
      id: name,
      head: [
        ...(nature === 'class' ? [] : [{ text: `«${nature}»` }]),
        { text: name, look: isAbstract ? 'name abstract' : 'name' },
      ],
      compartments: [
        attributes.map((attribute) => ({
          text: `${attribute.derive ? '/' : ''}${attribute.name} : ${attribute.type}`,
        })),
        operations.map((operation) => ({ text: signature(operation) })),
      ],
    },
  ],
  lines: parents.map((parent) => ({ from: { box: parent, tip: 'triangle' }, to: { box: name } })),
});

export function classDiagram({ classes, enumerations, associations }: Outline): Promise<Markup> {
  const boxes = enumerations.map(({ name, literals }) => ({
    id: name,
    head: [{ text: '«enumeration»' }, { text: name, look: 'name' }],
    compartments: [literals.map((text) => ({ text }))],
  }));
  const connections = associations.map(({ name, kind, ends, isAssociationClass }) =>
    connect({
      ...{ id: name, name, kind, tiedTo: isAssociationClass ? name : undefined },
      ends: ends.map((end) => ({
        box: end.class,
        label: `${end.name} ${end.multiplicity}${end.isOrdered ? ' {ordered}' : ''}`,
      })),
    }),
  );
  return draw('Class diagram', [...classes.map(classParts), { boxes, lines: [] }, ...connections]);
}

/** What is marked as changed is in bold as well as in colour. What is gone is left out. */
export function objectDiagram({ objects, links, references }: MarkedState): Promise<Markup> {
  const isPresent = ({ mark }: { mark?: string }) => mark !== 'removed';
  const classes = new Map(objects.map(({ name, className }) => [name, className]));
  const lookOf = (isChanged: boolean) => (isChanged ? 'changed' : '');
  const boxes = objects.filter(isPresent).map(({ name, className, slots, mark }) => ({
    id: name,
    head: [{ text: `${name} : ${className}`, look: `name object ${lookOf(mark === 'added')}` }],
    compartments: [slots.map((slot) => ({ text: `${slotName(slot)}${slot.text}`, look: lookOf(slot.isChanged) }))],
  }));
  const lines = references.filter(isPresent).map(({ from, to, attribute, mark }): Line => ({
    from: { box: from },
    to: { box: to, tip: 'arrow' },
    label: attribute,
    look: lookOf(mark !== undefined),
  }));
  const connections = links.filter(isPresent).map(({ id, association, kind, ends, object, mark }) =>
    connect({
      ...{ id, name: association, kind, tiedTo: object, look: lookOf(mark !== undefined) },
      ends: ends.map(({ object, role }) => ({ box: object, label: needsRoles(ends, classes) ? role : undefined })),
    }),
  );
  return draw('Object diagram', [{ boxes, lines }, ...connections]);
}

const mostStateLines = 6;

export function stateGraph({ nodes, edges, path }: GraphPicture): Promise<Markup> {
  const boxes = nodes.map(({ id, title, lines, marks, isUnexplored }): Box => {
    const tags = [...marks, ...(isUnexplored ? ['not explored'] : [])];
    const more = lines.length > mostStateLines ? [`and ${lines.length - mostStateLines} more`] : [];
    return {
      id,
      head: [
        { text: title, look: path.includes(id) ? 'name changed' : '' },
        ...(tags.length > 0 ? [{ text: tags.join(', '), look: 'name' }] : []),
      ],
      compartments: [[...lines.slice(0, mostStateLines), ...more].map((text) => ({ text }))],
    };
  });
  const lines = edges.map(({ from, to, labels: [first, ...others] }): Line => ({
    from: { box: from },
    to: { box: to, tip: 'arrow' },
    label: others.length > 0 ? `${first} +${others.length}` : first,
    look: path.some((id, index) => id === from && path[index + 1] === to) ? 'changed' : '',
  }));
  return draw('State graph', [{ boxes, lines }], { keepsOrder: true });
}
