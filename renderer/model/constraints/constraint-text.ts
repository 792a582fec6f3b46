/** That of a clause's later lines in a model that is laid out as usual. */
const usualIndent = '      ';

/** What the lines after the first have in common. */
function indentOf(code: string): string | undefined {
  const indents = [...code.matchAll(/\n([ \t]*)\S/g)].map(([, indent]) => indent);
  return indents.sort((a, b) => a.length - b.length).at(0);
}

/** Code from the middle of a model, without the indentation that its later lines have there. */
export const withoutIndent = (code: string): string => code.replaceAll(`\n${indentOf(code) ?? ''}`, '\n');

/** The other way: `code` as it is to stand in the place of `old`. */
export const indentedLike = (old: string, code: string): string =>
  code.replace(/\n(?=.)/g, `\n${indentOf(old) ?? usualIndent}`);
