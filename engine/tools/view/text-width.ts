// Diagrams of states and traces are set in a monospaced font, so text is measured without a browser.

/** The advance of one character, as a part of the font's size. */
const advance = 0.6;

const widePattern = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/gu;

/** The number of character cells that a text fills. */
export const cellsOf = (text: string): number => Array.from(text).length + (text.match(widePattern)?.length ?? 0);

export const textWidth = (text: string, fontSize: number): number => Math.ceil(cellsOf(text) * advance * fontSize);

/** On one line, and cut with an ellipsis if it has more than `most` characters. */
export function shorten(text: string, most: number): string {
  const characters = Array.from(text.slice(0, 2 * most + 2).replace(/\s/g, ' '));
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : characters.join('');
}

/** Fits a call into a width by cutting its name, as the arguments tell it from the calls around it. */
export function shortenCall(call: string, width: number, fontSize: number): string {
  const room = Math.floor(width / (advance * fontSize));
  const open = call.indexOf('(');
  if (call.length <= room || open < 0) return call;
  return shorten(call.slice(0, open), Math.max(room - (call.length - open), Math.ceil(room / 2), 8)) + call.slice(open);
}
