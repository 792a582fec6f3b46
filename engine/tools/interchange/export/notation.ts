// What PlantUML and Mermaid have in common, and how each keeps a user's text from being read as markup.
import type { Association } from '../../../language/model/model.ts';
import type { DiagramNotation } from '../diagram-marks.ts';

export const arrows: Readonly<Record<Association['kind'], string>> = {
  association: '--',
  aggregation: 'o--',
  composition: '*--',
};

const codeOfCharacter = (character: string): number => character.codePointAt(0) ?? 0;

/** What would end a quotation or a line, or start a command, a function, a link or a style. */
const plantUmlMarkup =
  /[\\"<>&%$!~|\p{C}\p{Zl}\p{Zp}]|([-*/_=.[{])(?=\1)|\{(?=static|abstract|classifier|field|method)|\/(?=')|(?<=\/)'|^[^\p{L}\p{N}«]/gu;

const mermaidMarkup = /[^\p{L}\p{N} .,:'=_«»(){}+-]|_(?=_)|(?<![\p{L}\p{N}])_/gu;

const mermaidEntity = (character: string): string => `#${codeOfCharacter(character)};`;

export function plainText(text: string, notation: DiagramNotation): string {
  if (notation === 'mermaid') return text.replace(mermaidMarkup, mermaidEntity);
  return text.replace(plantUmlMarkup, (found) => `<U+${codeOfCharacter(found).toString(16).padStart(4, '0')}>`);
}

/** For a line within a box, where Mermaid also reads brackets. */
export function plainMember(text: string, notation: DiagramNotation): string {
  const plain = plainText(text, notation);
  return notation === 'mermaid' ? plain.replace(/[(){}]/g, mermaidEntity) : plain;
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

export const fileOf = (lines: readonly string[]): string => `${lines.join('\n')}\n`;
