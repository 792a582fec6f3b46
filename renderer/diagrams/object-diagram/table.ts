// The objects of one class as rows, with a column for each attribute, state machine and role.
import type { MarkedState, Mark } from '../../../engine/tools/view/marks.ts';

export interface Cell {
  readonly text: string;
  readonly isChanged?: boolean;
}

export interface Row {
  readonly mark?: Mark;
  /** The first holds the object's name. */
  readonly cells: readonly Cell[];
}

export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
}

export interface Sorting {
  readonly column: string;
  readonly isDescending: boolean;
}

/** It is no name, so no attribute or role has it. */
export const nameColumn = '(name)';

/** By object and role. A link that has just gone is not listed, but marks its cells. */
function rolesIn({ links }: MarkedState): Map<string, Map<string, { names: string[]; isChanged: boolean }>> {
  const roles = new Map<string, Map<string, { names: string[]; isChanged: boolean }>>();
  for (const { ends, mark, object: linkObject } of links) {
    const add = (from: string, { role, object, place }: (typeof ends)[number]) => {
      const own = roles.get(from) ?? new Map<string, { names: string[]; isChanged: boolean }>();
      const cell = own.get(role) ?? { names: [], isChanged: false };
      if (mark !== 'removed') cell.names.splice((place ?? Infinity) - 1, 0, object);
      roles.set(from, own.set(role, { ...cell, isChanged: cell.isChanged || mark !== undefined }));
    };
    for (const end of ends) {
      for (const other of ends) if (other !== end) add(other.object, end);
      if (linkObject !== undefined) add(linkObject, end);
    }
  }
  return roles;
}

/** A role has a column if some object of the class has a link there. */
export function tableOf(state: MarkedState, className: string): Table {
  const objects = state.objects.filter((object) => object.className === className);
  const roles = rolesIn(state);
  const slotNames = objects.at(0)?.slots.map(({ name }) => name) ?? [];
  const roleNames = [...new Set(objects.flatMap(({ name }) => [...(roles.get(name)?.keys() ?? [])]))].sort();
  const rows = objects.map(({ name, mark, slots }) => {
    const linked = roleNames.map((role) => {
      const { names = [], isChanged } = roles.get(name)?.get(role) ?? {};
      return { text: names.join(', '), isChanged };
    });
    return { mark, cells: [{ text: name }, ...slots.map(({ text, isChanged }) => ({ text, isChanged })), ...linked] };
  });
  return { columns: [nameColumn, ...slotNames, ...roleNames], rows };
}

const numberIn = (text: string): number => (/^-?\d/.test(text) ? Number(text) : NaN);
const { compare: inNaturalOrder } = new Intl.Collator('en', { numeric: true });

/** Numbers by their size, and other texts so that `p2` comes before `p10`. */
const compareCells = (a: string, b: string): number => numberIn(a) - numberIn(b) || inNaturalOrder(a, b);

const bare = (text: string): string => text.replace(/^#|^'(.*)'$/s, '$1');

/** A filter is a part of the cell's text, or a comparison: `>= 3`, `= open`, `<> null`. */
function passes(text: string, filter: string): boolean {
  const [, operator, operand] = /^(<>|[<>]=?|=)\s*(.*)$/s.exec(filter) ?? [];
  if (!operator) return text.toLowerCase().includes(filter.toLowerCase());
  const [own, other] = [text, operand].map(bare);
  const isEqual = own === other || numberIn(own) === numberIn(other);
  if (operator === '=' || operator === '<>') return isEqual === (operator === '=');
  if (Number.isNaN(numberIn(own)) !== Number.isNaN(numberIn(other))) return operand === '';
  return isEqual ? operator.endsWith('=') : compareCells(own, other) > 0 === operator.startsWith('>');
}

export function arrangedRows({ columns, rows }: Table, filters: ReadonlyMap<string, string>, sorting?: Sorting): Row[] {
  const tests = columns.map((column) => filters.get(column)?.trim());
  const kept = rows.filter(({ cells }) => tests.every((filter, index) => !filter || passes(cells[index].text, filter)));
  const by = sorting ? columns.indexOf(sorting.column) : -1;
  const way = sorting?.isDescending ? -1 : 1;
  return by < 0 ? kept : kept.sort((a, b) => way * compareCells(a.cells[by].text, b.cells[by].text));
}
