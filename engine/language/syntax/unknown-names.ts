// Names that mean nothing. A declaration that is missing or misspelt is one mistake, however often it is used.
import { positionAt, type Diagnostic, type Range } from './source.ts';
import type { Name } from './tree.ts';

/** Where a name is declared or sought: among the names of one kind in the whole model, or the members of one type. */
export type NameSpace = 'types' | 'literals' | 'roles' | 'states' | 'variables' | `members of ${string}`;

interface UnknownName {
  readonly error: Diagnostic;
  readonly text: string;
  readonly spaces: readonly NameSpace[];
  readonly isNearAnother: boolean;
  readonly laterUses: Range[];
}

const linesShown = 5;

function withLaterUses({ error, laterUses }: UnknownName): Diagnostic {
  const others = [...new Set(laterUses.map(({ file, start }) => positionAt(file, start).line))]
    .filter((line) => line !== error.line)
    .sort((a, b) => a - b);
  if (others.length === 0) return error;
  const shown = others.slice(0, linesShown).map(String);
  if (others.length > linesShown) shown.push(`${others.length - linesShown} more`);
  const list = shown.length === 1 ? `line ${shown[0]}` : `lines ${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
  return {
    ...error,
    message: `${error.message} The name is also used in ${list}.`,
    laterUses: laterUses.map(({ start }) => start),
  };
}

const areAlike = (a: readonly NameSpace[], b: readonly NameSpace[]): boolean =>
  a[0] === b[0] || a.some((space) => space.startsWith('members') && b.includes(space));

/** The error as one for each use of its name. Only their offsets differ. */
export function atEachUse({ laterUses = [], ...error }: Diagnostic): Diagnostic[] {
  const message = error.message.replace(/ The name is also used in .*/, '');
  return [error.start, ...laterUses].map((start) => ({
    ...error,
    message,
    start,
    end: start + error.end - error.start,
  }));
}

export class UnknownNames {
  private readonly byKey = new Map<string, UnknownName[]>();
  private readonly lost: NameSpace[] = [];

  /** Notes a use. `report` is called only for the first in its file that one declaration would mend. */
  add(name: Name, spaces: readonly NameSpace[], report: () => Pick<UnknownName, 'error' | 'isNearAnother'>): void {
    const key = JSON.stringify([name.range.file.path, name.text]);
    const namesakes = this.byKey.get(key) ?? [];
    const known = namesakes.find((one) => areAlike(one.spaces, spaces));
    if (known) known.laterUses.push(name.range);
    else this.byKey.set(key, [...namesakes, { ...report(), text: name.text, spaces, laterUses: [] }]);
  }

  /** Notes a declaration whose name could not be read. It accounts for one unknown name. */
  lose(space: NameSpace): void {
    this.lost.push(space);
  }

  /** Leaves out the errors that lost names account for, and adds the later uses to the others. */
  settle(errors: readonly Diagnostic[]): Diagnostic[] {
    const open = new Map([...this.byKey.values()].flat().map((one) => [one.error, one]));
    const accountedFor = new Set<Diagnostic>();
    for (const space of this.lost) {
      const sought = [...open.values()].filter(({ spaces }) => spaces.includes(space));
      const likeliest = sought
        // A single use that is nearly a known name is a slip of its own.
        .filter(({ isNearAnother, laterUses }) => !isNearAnother || laterUses.length > 0)
        .sort((a, b) => b.laterUses.length - a.laterUses.length)
        .at(0);
      for (const { error } of sought.filter(({ text }) => text === likeliest?.text)) {
        accountedFor.add(error);
        open.delete(error);
      }
    }
    return errors
      .filter((error) => !accountedFor.has(error))
      .map((error) => {
        const unknown = open.get(error);
        return unknown ? withLaterUses(unknown) : error;
      });
  }
}
