export interface XmlTag {
  readonly name: string;
  /** Those that are `undefined` or `false` are not written. */
  readonly attributes?: Readonly<Record<string, string | boolean | undefined>>;
  readonly content?: string | readonly XmlTag[];
}

const entities = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
]);

/** XML cannot hold most control characters at all, so they take the escape of an OCL string, where alone they occur. */
const escapeText = (text: string): string =>
  text.replace(
    /[&<>"]|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu,
    (found) => entities.get(found) ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const escapeValue = (text: string): string =>
  escapeText(text).replace(/[\t\n]/g, (found) => `&#${found.charCodeAt(0)};`);

function tagText({ name, attributes = {}, content = [] }: XmlTag, indent: string): string {
  const written = Object.entries(attributes)
    .map(([key, value]) => (value === undefined || value === false ? '' : ` ${key}="${escapeValue(String(value))}"`))
    .join('');
  if (typeof content === 'string') return `${indent}<${name}${written}>${escapeText(content)}</${name}>\n`;
  if (content.length === 0) return `${indent}<${name}${written}/>\n`;
  return `${indent}<${name}${written}>\n${content.map((tag) => tagText(tag, `${indent}  `)).join('')}${indent}</${name}>\n`;
}

export const xmlText = (root: XmlTag): string => `<?xml version="1.0" encoding="UTF-8"?>\n${tagText(root, '')}`;
