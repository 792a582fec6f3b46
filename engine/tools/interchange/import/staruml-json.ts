// The elements of a StarUML project, each with its place in the file.
import { InputError, type Range, type SourceFile } from '../../../language/syntax/source.ts';
import { maxDepth } from './xml.ts';

type Json = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Json => typeof value === 'object' && value !== null;

interface Source {
  readonly file: SourceFile;
  /** Where each `_id` is declared. */
  readonly places: ReadonlyMap<string, Range>;
}

/** A property that is missing, or of the wrong type, reads as absent. */
export class StarElement {
  readonly #json: Json;
  readonly #source: Source;
  readonly #depth: number;

  constructor(json: Json, source: Source, depth = 0) {
    this.#json = json;
    this.#source = source;
    this.#depth = depth;
    if (depth > maxDepth) throw InputError.at(this.range, `The project is nested more than ${maxDepth} deep.`);
  }

  /** `Class` for a `UMLClass`. */
  get kind(): string {
    return this.text('_type')?.replace(/^UML/, '') ?? '';
  }

  get id(): string | undefined {
    return this.text('_id');
  }

  get range(): Range {
    return this.#source.places.get(this.id ?? '') ?? { file: this.#source.file, start: 0, end: 0 };
  }

  text(key: string): string | undefined {
    const value = this.#json[key];
    return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
      ? String(value)
      : undefined;
  }

  /** The id that a property refers to. */
  reference(key: string): string | undefined {
    return this.all(key).at(0)?.text('$ref');
  }

  all(key: string): StarElement[] {
    return [this.#json[key]]
      .flat()
      .filter(isObject)
      .map((each) => new StarElement(each, this.#source, this.#depth + 1));
  }
}

function parsed(file: SourceFile): unknown {
  try {
    return JSON.parse(file.text);
  } catch (error) {
    const { message } = error as Error;
    // The message has either a position, or the text around the fault.
    const around = /, \.{0,3}"([^]*)"\.{0,3} is not valid/.exec(message)?.[1];
    const position = /position (\d+)/.exec(message)?.[1];
    const near = around === undefined ? file.text.length : file.text.indexOf(around) + (around.length >> 1);
    const start = position === undefined ? Math.max(near, 0) : Number(position);
    const fault = message.split(/ in JSON| at position|, \.{0,3}"/)[0];
    throw InputError.at({ file, start, end: start }, `This is not JSON that can be read: ${fault}.`);
  }
}

export function readProject(file: SourceFile): StarElement {
  const json = parsed(file);
  if (!isObject(json) || typeof json._type !== 'string')
    throw InputError.about(file.path, 'This JSON is not a project of StarUML.');
  const places = new Map<string, Range>();
  for (const { 0: text, 1: id, index } of file.text.matchAll(/"_id"\s*:\s*"([^"\n]*)"/g))
    places.set(id, { file, start: index, end: index + text.length });
  return new StarElement(json, { file, places });
}
