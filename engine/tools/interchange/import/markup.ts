// Text as it is shown, from the escapes and the HTML in which tools store it.

const entities = new Map(
  Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: ' ', laquo: '«', raquo: '»', hellip: '…' }),
);

const accents = new Map(
  Object.entries({ grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303', uml: '\u0308', cedil: '\u0327' }),
);

function entityText(name: string): string | undefined {
  const accent = accents.get(name.slice(1));
  return accent ? (name[0] + accent).normalize() : entities.get(name);
}

const characterAt = (code: number): string | undefined =>
  code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;

function decodePercents(run: string): string {
  try {
    return decodeURIComponent(run);
  } catch {
    return run;
  }
}

/** `&eacute;`, `&#233;`, Mermaid's `#233;`, PlantUML's `<U+00E9>`, Java's `\u00e9`, and `%C3%A9` within a word. */
export function decodeEscapes(text: string): string {
  return text
    .replace(/&([a-zA-Z]+);/g, (found, name: string) => entityText(name) ?? found)
    .replace(/(?:&#|(?<=\S)#)(\d{2,7});/g, (found, code: string) => characterAt(Number(code)) ?? found)
    .replace(
      /&#x[\da-f]{1,6};|<U\+[\da-f]{4,6}>|\\u[\da-f]{4}/gi,
      (found) => characterAt(parseInt(found.replace(/[^\da-f]/gi, ''), 16)) ?? found,
    )
    .replace(/(?:%[2-9A-F][\dA-F])+/g, (run: string, at: number, all: string) =>
      /^%[C-F]/.test(run) || /\p{L}/u.test(all.charAt(at - 1)) ? decodePercents(run) : run,
    );
}

/** The line that `linesOfHtml` gives for a rule between compartments. */
export const ruleLine = '--';

const htmlTag =
  /<\/?(?:a|b|i|u|s|p|br|hr|em|div|font|span|strong|strike|sub|sup|small|big|code|pre|center|blockquote|h\d|[ou]l|li|table|tbody|thead|t[rdh]|img|meta)(?:[\s/][^<>]*)?>/gi;

/** Only HTML's own tags are markup, so that `List<Book>` stays. */
export function linesOfHtml(html: string): string[] {
  const text = html.replace(htmlTag, (tag) =>
    /^<hr/i.test(tag) ? `\n${ruleLine}\n` : /^<\/?(br|p|div|li|tr|h\d|pre)\b/i.test(tag) ? '\n' : '',
  );
  return linesOfText(decodeEscapes(text));
}

export const linesOfText = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.replace(/[\s\u200b]+/g, ' ').trim())
    .filter((line) => line !== '');
