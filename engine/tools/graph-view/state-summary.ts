import { markChanges, type MarkedObject, type MarkedSlot } from '../view/marks.ts';
import type { ShownState } from '../view/shown.ts';

function slotText({ name, text, collection }: MarkedSlot): string {
  if (collection) return `${name} {${collection.items.join(',')}}`;
  // A literal says enough by itself.
  return /^#(.+)$/.exec(text)?.[1] ?? `${name} ${text}`;
}

function objectLines({ name, mark, slots }: MarkedObject): string[] {
  if (mark === undefined) return [];
  if (mark === 'removed') return [`− ${name}`];
  const isSet = ({ text, collection }: MarkedSlot) => text !== 'null' && collection?.items.length !== 0;
  const telling = slots.filter((slot) => slot.kind !== 'derived' && (mark === 'added' ? isSet(slot) : slot.isChanged));
  const values = telling.map(slotText).join(', ');
  if (mark === 'added') return [values ? `+ ${name}: ${values}` : `+ ${name}`];
  return values ? [`${name}: ${values}`] : [];
}

/** How a state differs from the start, in as few words as will do: a line for each object and link. */
export function summariseState(state: ShownState, start: ShownState): string[] {
  const { objects, links } = markChanges(state, start);
  const signs = { added: '+', removed: '−', changed: '↕' };
  const linkLines = links.flatMap(({ mark, isDerived, association, ends }) =>
    mark && !isDerived ? [`${signs[mark]} ${association}(${ends.map(({ object }) => object).join(',')})`] : [],
  );
  return [...objects.flatMap(objectLines), ...linkLines];
}
