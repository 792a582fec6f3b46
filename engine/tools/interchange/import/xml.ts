// XML for the readers of XMI and Ecore. The parser skips a DTD and knows only the five predefined entities, so
// nothing is ever fetched or expanded.
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { InputError, type Range, type SourceFile } from '../../../language/syntax/source.ts';
import { decodeEscapes } from './markup.ts';

export interface Tag {
  /** Without its prefix. */
  readonly name: string;
  /** What `xmi:type` or `xsi:type` says, without the prefix. */
  readonly type?: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly Tag[];
  readonly parent?: Tag;
  /** The text of a tag without children. */
  readonly text: string;
  readonly range: Range;
}

export const maxDepth = 200;

const unprefixed = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Blanks what tools write and XML forbids: control characters, and a declaration after an empty line. */
const tolerable = (text: string): string =>
  text.replace(
    /[^\t\n\r -\uffff]|&#(?:x0*(?:[0-8bcef]|1[\da-f])|0*(?:[0-8]|1[124-9]|2\d|3[01]));|^\s+<\?xml[^>]*>/gi,
    (found) => found.replace(/[^\n]/g, ' '),
  );

export function readXml(file: SourceFile): Tag {
  const tooDeep = (): InputError => InputError.about(file.path, `The XML is nested more than ${maxDepth} deep.`);

  function tagOf(element: XmlElement, depth: number, parent?: Tag): Tag {
    if (depth > maxDepth) throw tooDeep();
    const attributes = new Map(Object.entries(element.attributes));
    const type =
      attributes.get('xmi:type') ??
      attributes.get('xsi:type') ??
      (/^uml:/i.test(element.name) ? element.name : undefined);
    const elements = element.children.filter((child) => child instanceof XmlElement);
    const children: Tag[] = [];
    const tag = {
      name: unprefixed(element.name),
      type: type && unprefixed(type),
      attributes,
      children,
      parent,
      text: elements.length > 0 ? '' : element.text.replace(/\r\n?/g, '\n'),
      range: { file, start: element.start, end: element.end },
    };
    for (const child of elements) children.push(tagOf(child, depth + 1, tag));
    return tag;
  }

  try {
    const { root } = parseXml(tolerable(file.text), { includeOffsets: true });
    if (!root) throw InputError.about(file.path, 'The XML has no root element.');
    return tagOf(root, 0);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    if (!(error instanceof XmlError)) throw error;
    const start = [...file.text].slice(0, error.pos).join('').length;
    const fault = error.message.split(' (line ')[0];
    const advice = /entity/i.test(fault) ? ' Entities of a DTD are not expanded.' : '';
    throw InputError.at({ file, start, end: start }, `This is not XML that can be read: ${fault}.${advice}`);
  }
}

export const childrenOf = (tag: Tag, ...names: string[]): Tag[] =>
  tag.children.filter(({ name }) => names.includes(name));

export const childOf = (tag: Tag, name: string): Tag | undefined => tag.children.find((child) => child.name === name);

/** XMI may write any property as an attribute, or as a child with text. */
export const propertyOf = (tag: Tag, name: string): string | undefined =>
  tag.attributes.get(name) ?? childOf(tag, name)?.text;

export const isSet = (tag: Tag, name: string, byDefault = false): boolean =>
  (propertyOf(tag, name) ?? String(byDefault)) === 'true';

/** Some tools escape a name once more than XML needs. */
export const nameOf = (tag: Tag): string => decodeEscapes(propertyOf(tag, 'name') ?? '');

/** A tag that stands for part of a file in another format, so that the reader of UML's XMI can read that too. */
export function madeTag(
  name: string,
  type: string | undefined,
  range: Range,
  properties: Readonly<Record<string, string | undefined>>,
  children: readonly Tag[] = [],
): Tag {
  const attributes = new Map(Object.entries(properties).flatMap(([key, value]) => (value ? [[key, value]] : [])));
  const tag = { name, type, attributes, children, text: '', range };
  for (const child of children) Object.assign(child, { parent: tag });
  return tag;
}

/** A tag and all within it, outermost first. */
export function tagsWithin(root: Tag): Tag[] {
  const found = [root];
  for (const tag of found) for (const child of tag.children) found.push(child);
  return found;
}

/** The keys and values of an `eAnnotations` tag. */
export const detailsOf = (annotation: Tag): { key: string; value: string; origin: Range }[] =>
  childrenOf(annotation, 'details').map((detail) => ({
    key: propertyOf(detail, 'key') ?? '',
    value: (propertyOf(detail, 'value') ?? '').replace(/\r\n?/g, '\n'),
    origin: detail.range,
  }));
