// Changes to a text that leave all else in it as the user wrote it.

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

export interface TextEdit extends Stretch {
  readonly insert: string;
}

export const replace = ({ start, end }: Stretch, insert: string): TextEdit => ({ start, end, insert });

export const insertAt = (offset: number, insert: string): TextEdit => ({ start: offset, end: offset, insert });

export const encloses = (outer: Stretch, inner: Stretch): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

const inOrder = <T extends Stretch>(list: readonly T[]): T[] =>
  list.toSorted((a, b) => a.start - b.start || a.end - b.end);

/** The offsets of all edits are those of `text`; they must not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let done = 0;
  for (const { start, end, insert } of inOrder(edits)) {
    if (start < done) throw new Error(`Two edits overlap at offset ${start}.`);
    result += text.slice(done, start) + insert;
    done = end;
  }
  return result + text.slice(done);
}

/** Where a place in the edited text was before the edits. Inserted text leads to the start of its edit. */
export function offsetBefore(edits: readonly TextEdit[], offset: number): number {
  let growth = 0;
  for (const { start, end, insert } of inOrder(edits)) {
    if (offset < start + growth) break;
    if (offset < start + growth + insert.length) return start;
    growth += insert.length - (end - start);
  }
  return offset - growth;
}

const lineStart = (text: string, offset: number): number => (offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1);

function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

const isBlank = (text: string): boolean => text.trim() === '';

export const startsLine = (text: string, offset: number): boolean =>
  isBlank(text.slice(lineStart(text, offset), offset));

/** Whether nothing but a comment follows on the line. */
const endsLine = (text: string, offset: number): boolean =>
  /^\s*(?:--|\/\/|$)/.test(text.slice(offset, lineEnd(text, offset)));

/** The white space at the start of the line that holds `offset`. */
export const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';

export const indented = (lines: string, indent: string): string => lines.replace(/^(?=.)/gm, indent);

/** Puts `lines` below the line of `offset`, so that a comment there stays with what it speaks of. */
export function insertBelow(text: string, offset: number, lines: string): TextEdit {
  return endsLine(text, offset) ? insertAt(lineEnd(text, offset), `\n${lines}`) : insertAt(offset, `\n${lines}\n`);
}

/** A stretch with the comment that ends its line, if it has its lines to itself. */
export function withTrailingComment(text: string, { start, end }: Stretch): Stretch {
  return { start, end: startsLine(text, start) && endsLine(text, end) ? lineEnd(text, end) : end };
}

/** A stretch with the comment that follows it on its line. */
export function withCommentAfter(text: string, { start, end }: Stretch): Stretch {
  const comment = /^[ \t]*(?:--|\/\/).*/.exec(text.slice(end, lineEnd(text, end)));
  return { start, end: end + (comment?.[0].trimEnd().length ?? 0) };
}

function cut(text: string, { start, end }: Stretch): Stretch {
  if (!startsLine(text, start)) {
    const space = start - text.slice(0, start).trimEnd().length;
    if (/[\s},]/.test(text.charAt(end) || ' ')) start -= space;
    if (/[{(]/.test(text[start - 1]) && space === 0) end += /^ */.exec(text.slice(end))?.[0].length ?? 0;
    return { start, end };
  }
  if (!endsLine(text, end)) return { start, end: end + text.slice(end).search(/\S/) };
  const [first, next] = [lineStart(text, start), Math.min(lineEnd(text, end) + 1, text.length)];
  const above = lineStart(text, Math.max(first - 1, 0));
  const leavesDoubleGap = isBlank(text.slice(above, first)) && isBlank(text.slice(next, lineEnd(text, next)));
  return { start: leavesDoubleGap ? above : first, end: next };
}

function merged(stretches: readonly Stretch[], joins: (gap: Stretch) => boolean): Stretch[] {
  const result: Stretch[] = [];
  for (const { start, end } of inOrder(stretches)) {
    const last = result.at(-1);
    if (!last || (start > last.end && !joins({ start: last.end, end: start }))) result.push({ start, end });
    else result[result.length - 1] = { start: last.start, end: Math.max(last.end, end) };
  }
  return result;
}

/** Removes stretches, with the lines and spaces that they would leave empty. */
export function removals(text: string, stretches: readonly Stretch[]): TextEdit[] {
  const isSpace = ({ start, end }: Stretch) => isBlank(text.slice(start, end));
  const cuts = merged(stretches, isSpace).map((stretch) => cut(text, stretch));
  return merged(cuts, () => false).map((stretch) => replace(stretch, ''));
}
