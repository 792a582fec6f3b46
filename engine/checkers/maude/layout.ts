// Lays out generated Maude text.

const width = 116;

/** Maude reads a comment that starts with a bracket up to the matching one, and ends any other at the line's end. */
export const comment = (text: string): string =>
  `--- ${text.replace(/[\p{C}\p{Zl}\p{Zp}]+/gu, ' ').replace(/^\s*\(/, ': (')}`.trimEnd();

/** Breaks a long statement between its words, but never next to a dot, which could then seem to end it. */
function wrapped(line: string): string[] {
  if (line.length <= width || line.trimStart().startsWith('---')) return [line];
  const indent = /^ */.exec(line)?.[0] ?? '';
  const lines = [indent];
  for (const [words] of line.matchAll(/(?:"(?:[^"\\]|\\.)*"| \. | \.$|[#@] |[^ "])+/g)) {
    const last = lines[lines.length - 1];
    if (last.trim() === '') lines[lines.length - 1] += words;
    else if (last.length + words.length < width) lines[lines.length - 1] += ` ${words}`;
    else lines.push(`${indent}    ${words}`);
  }
  return lines;
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);

/** A paragraph for each group of lines that has any. */
export function moduleText(name: string, included: readonly string[], groups: readonly (readonly string[])[]): string {
  const paragraphs = [included.map((each) => `including ${each} .`), ...groups].filter((group) => group.length > 0);
  const body = paragraphs.map((group) => indented(group).flatMap(wrapped).join('\n')).join('\n\n');
  return `mod ${name} is\n${body}\nendm\n`;
}

/** Items between commas, as one argument of a prefix operator. */
export const listOf = (items: readonly string[], empty = 'empty'): string =>
  items.length === 0 ? empty : items.length === 1 ? items[0] : `(${items.join(', ')})`;
