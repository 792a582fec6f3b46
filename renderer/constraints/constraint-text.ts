/** Code from the middle of a model, without the indentation that its later lines have there. */
export function withoutIndent(code: string): string {
  const [first, ...rest] = code.split('\n');
  const indent = Math.min(...rest.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return [first, ...rest.map((line) => line.slice(indent))].join('\n');
}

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
