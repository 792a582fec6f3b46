// Lets the options of any kind of question follow a rename in the model.
import { mapOptions, type NamedState, type OptionTable, type TextContent } from '../../questions/common/options.ts';
import { rewriteFormula } from './rewrite-formula.ts';
import { type Piece, type Rewrite, rewriteNames } from './usage.ts';

/** The left side is of another model, so it stays. `self` is taken to be of the class that has the same name. */
function rewriteMapping(text: string, start: string, rewrite: Rewrite): string {
  const [, key, owner, ocl] = /^(([^=]*?)(?:::[^=]*)?=)(.*)$/s.exec(text) ?? [];
  if (ocl === undefined) return text;
  if (!key.includes('::')) return key + rewriteNames([ocl], rewrite)[0];
  const within = `${owner}.allInstances->collect(self | `;
  const [, rewritten] = rewrite([
    { kind: 'script', text: start },
    { kind: 'expression', text: `${within}${ocl}\n)` },
  ]);
  return key + rewritten.slice(rewritten.indexOf('| ') + '| '.length, -'\n)'.length);
}

/** `start` is the script of the state that the question starts from. */
export function rewriteText(holds: TextContent, text: string, start: string, rewrite: Rewrite): string {
  const inStart = (piece: Piece): string => rewrite([{ kind: 'script', text: start }, piece])[1];
  switch (holds) {
    case 'plain':
      return text;
    case 'name':
      return rewriteNames([text], rewrite)[0];
    case 'formula':
      return rewriteFormula(text, start, rewrite);
    case 'calls':
      return rewriteFormula(`called(${text})`, start, rewrite).slice('called('.length, -1);
    case 'statement':
      return inStart({ kind: 'statement', text });
    case 'condition':
      return inStart({ kind: 'expression', text });
    case 'mapping':
      return rewriteMapping(text, start, rewrite);
    case 'assignment': {
      const [key, ...value] = text.split('=');
      const values = value.length > 0 ? [inStart({ kind: 'expression', text: value.join('='), key })] : [];
      return [...rewriteNames([key], rewrite), ...values].join('=');
    }
  }
}

export function rewriteOptions<Options extends object>(
  table: OptionTable<Options>,
  options: Options,
  start: string,
  rewrite: Rewrite,
): Options {
  const state = (each: NamedState): NamedState => ({
    ...each,
    script: rewrite([{ kind: 'script', text: each.script }])[0],
  });
  return mapOptions(table, options, (value, { type }) => {
    if (type.kind === 'text') return rewriteText(type.holds, value as string, start, rewrite);
    if (type.kind === 'texts') return (value as string[]).map((text) => rewriteText(type.holds, text, start, rewrite));
    if (type.kind === 'state') return state(value as NamedState);
    return type.kind === 'states' ? (value as NamedState[]).map(state) : value;
  });
}
