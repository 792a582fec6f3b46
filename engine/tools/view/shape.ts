// SVG as plain data, so that one drawing serves both the page and files.

export const svgNamespace = 'http://www.w3.org/2000/svg';

export type Attributes = Readonly<Record<string, string | number>>;

export interface Shape {
  readonly tag: 'svg' | 'g' | 'rect' | 'path' | 'circle' | 'text' | 'tspan' | 'title';
  readonly attributes: Attributes;
  /** A string is always text, never markup. */
  readonly content?: string | readonly Shape[];
}

export const shape = (tag: Shape['tag'], attributes: Attributes, content?: Shape['content']): Shape => ({
  tag,
  attributes,
  content,
});

/** XML cannot hold most control characters, even escaped. */
const escaped = (text: string): string =>
  text
    .replace(/(?![\t\n\r])\p{Cc}|\p{Cs}|[\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export function markupOf({ tag, attributes, content = [] }: Shape): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(String(value))}"`);
  const inner = typeof content === 'string' ? escaped(content) : content.map(markupOf).join('');
  return `<${tag}${written.join('')}>${inner}</${tag}>`;
}
