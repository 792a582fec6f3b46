// A line of a log as an event, and the places of mistakes in it.
import { type Diagnostic, InputError } from '../../language/syntax/source.ts';
import type { Json, LogEvent } from './data.ts';

export const isRecord = (json: unknown): json is Readonly<Record<string, Json>> =>
  typeof json === 'object' && json !== null && !Array.isArray(json);

export const isId = (json: unknown): json is string | number =>
  typeof json === 'string' ? json !== '' : Number.isSafeInteger(json);

/** What JSON is made of. A scan with it finds the place of a fault that the parser gives none for. */
const token = /\s+|"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*|true|false|null|[{}[\]:,]/y;

function firstStray(text: string): number {
  let place = (token.lastIndex = 0);
  while (token.test(text)) place = token.lastIndex;
  return place;
}

export class LogLine {
  readonly log: string;
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;

  constructor(log: string, number: number, text: string) {
    this.log = log;
    this.number = number;
    this.text = text;
  }

  /** Throws an `InputError` if it is none. */
  event(): LogEvent {
    const json = this.#parsed();
    if (!isRecord(json)) throw this.mistakeAt(0, 'An event is a JSON object, with "object" and "operation".');
    const { object, operation } = json;
    const [args, refused, created, observe] = [
      json.arguments ?? [],
      json.refused ?? false,
      json.created ?? [],
      json.observe ?? {},
    ];
    if (!isId(object)) throw this.#expected('object', 'the id of an object');
    if (typeof operation !== 'string') throw this.#expected('operation', 'the name of an operation');
    if (!Array.isArray(args)) throw this.#expected('arguments', 'an array');
    if (typeof refused !== 'boolean') throw this.#expected('refused', 'true or false');
    if (!Array.isArray(created) || !created.every(isId)) throw this.#expected('created', 'an array of ids');
    if (!isRecord(observe)) throw this.#expected('observe', 'an object that maps OCL to values');
    if (refused && created.length > 0) throw this.mistake(['created'], 'A call that is refused creates nothing.');
    return { object: String(object), operation, arguments: args, refused, created: created.map(String), observe };
  }

  /** `path` leads to the place: keys and values, in the order in which they are written. */
  mistake(path: readonly Json[], message: string): InputError {
    return this.mistakeAt(this.placeOf(path), message);
  }

  placeOf(path: readonly Json[]): number {
    let [place, next] = [0, 0];
    for (const part of path) {
      const written = JSON.stringify(part);
      const found = this.text.indexOf(written, next);
      if (found >= 0) [place, next] = [found, found + written.length];
    }
    return place;
  }

  mistakeAt(place: number, message: string): InputError {
    const diagnostic: Diagnostic = {
      ...{ severity: 'error', file: this.log, line: this.number, column: place + 1 },
      ...{ message: message.replace(/\p{Cc}/gu, '?'), start: place, end: place + 1 },
      lineText: this.text.trimEnd().replace(/\p{Cc}/gu, ' '),
    };
    return new InputError([diagnostic]);
  }

  #expected(key: string, what: string): InputError {
    return this.mistake([key], `Expected ${what} as "${key}".`);
  }

  #parsed(): unknown {
    try {
      return JSON.parse(this.text);
    } catch (error) {
      const place = /at position (\d+)/.exec((error as Error).message)?.[1];
      const message = 'This is not JSON. A log has one JSON object in each line.';
      throw this.mistakeAt(place === undefined ? firstStray(this.text) : Number(place), message);
    }
  }
}
