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

/**
 * A pre- or postcondition is switched off in the text itself. It stays OCL, so it is still checked and renamed, and
 * every other tool reads the model the same way.
 */
export const switchedOff = (expression: string): string =>
  `true or (${expression}${/--|\/\//.test(expression.split('\n').at(-1) ?? '') ? '\n' : ''})`;

function isBalanced(code: string): boolean {
  let depth = 0;
  for (const [sign] of code.matchAll(/'(?:\\.|[^'\\])*'|--.*|[()]/g)) {
    if (sign === '(') depth++;
    else if (sign === ')' && --depth < 0) return false;
  }
  return depth === 0;
}

export function readSwitch(text: string): { expression: string; isOn: boolean } {
  const inner = /^true or \((.*)\)$/s.exec(text)?.[1];
  return inner !== undefined && isBalanced(inner)
    ? { expression: inner.trimEnd(), isOn: false }
    : { expression: text, isOn: true };
}
