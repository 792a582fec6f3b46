// What PlantUML and Mermaid have in common, and how each keeps a user's text from being read as markup.
import type { Association } from '../../model/model.ts';
import type { DiagramNotation } from '../diagram-marks.ts';

export const arrows: Readonly<Record<Association['kind'], string>> = {
  association: '--',
  aggregation: 'o--',
  composition: '*--',
};

const codeOfCharacter = (character: string): number => character.codePointAt(0) ?? 0;

/** Beside quotes and brackets, these start commands, functions and styles. */
const plantUmlMarkup = /[\\"<>&%$!~[\]{}|\p{C}\p{Zl}\p{Zp}]|([-*/_=.])(?=\1)|\/(?=')|(?<=\/)'|^[^\p{L}\p{N}«]/gu;

const mermaidMarkup = /[^\p{L}\p{N} .,'=_«»+-]|_(?=_)|(?<![\p{L}\p{N}])_/gu;

export function plainText(text: string, notation: DiagramNotation): string {
  if (notation === 'mermaid') return text.replace(mermaidMarkup, (found) => `#${codeOfCharacter(found)};`);
  return text.replace(plantUmlMarkup, (found) => `<U+${codeOfCharacter(found).toString(16).padStart(4, '0')}>`);
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

export const fileOf = (lines: readonly string[]): string => `${lines.join('\n')}\n`;
