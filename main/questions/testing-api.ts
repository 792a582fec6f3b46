// `clew-workbench/testing`: runs generated tests on real code, under any test runner. It loads no model.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Json } from '../../engine/checkers/conform/data.ts';
import { isRecord, LogLine } from '../../engine/checkers/conform/log-line.ts';
import type { TestEvent } from '../../engine/checkers/cover/data.ts';
import { InputError } from '../../engine/language/syntax/source.ts';

export type { Json };

/** Objects go by the ids that the system gave them. */
export interface Call {
  readonly object: string;
  readonly operation: string;
  readonly arguments: readonly Json[];
}

export interface CallOutcome {
  readonly refused?: boolean;
  /** The ids of the objects that the call made, in the order in which the model makes them. */
  readonly created?: readonly (string | number)[];
  readonly result?: unknown;
}

/** `ann.loans` has the object `ann` and the property `loans`. In `Loan.allInstances->size()` the object is a class. */
export interface Reading {
  readonly object: string;
  readonly property: string;
}

type Eventually<Value> = Value | Promise<Value>;

export interface Adapter<System> {
  /** A fresh system, in the state that the tests were generated from. */
  start(): Eventually<System>;
  call(system: System, call: Call): Eventually<CallOutcome | void>;
  /** A value as a log writes it. `undefined` says that the system does not show this, so it is not compared. */
  read(system: System, reading: Reading): Eventually<unknown>;
  stop?(system: System): Eventually<void>;
}

export interface ModelTest {
  /** That of its file. */
  readonly name: string;
  /** Rejects at the first event in which the system departs from the log. */
  readonly run: () => Promise<void>;
}

const observed = /^(?:[\w#]+\.byUseId\('((?:[^'\\]|\\.)*)'\)|([^.]+))\.(.+)$/s;

function mapLeaves(json: Json, map: (leaf: Json) => Json): Json {
  if (isRecord(json)) return Object.fromEntries(Object.entries(json).map(([key, part]) => [key, mapLeaves(part, map)]));
  return typeof json === 'object' && json !== null ? json.map((item) => mapLeaves(item, map)) : map(json);
}

/** Equal for equal values. Two programs need not round alike. */
function canonical(value: unknown, isUnordered: boolean): string {
  if (Array.isArray(value) || value instanceof Set) {
    const items = [...(value as Iterable<unknown>)].map((item) => canonical(item, isUnordered));
    return `[${(isUnordered ? items.sort() : items).join(',')}]`;
  }
  if (isRecord(value))
    return `{${Object.keys(value)
      .sort()
      .map((key) => `${JSON.stringify(key)}:${canonical(value[key], isUnordered)}`)
      .join(',')}}`;
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  return JSON.stringify(isFraction ? Number(value.toPrecision(10)) : (value ?? null));
}

class TestRun<System> {
  /** The system's id for each object that the log has created. */
  readonly #ids = new Map<string, string | number>();
  readonly #adapter: Adapter<System>;
  readonly #system: System;

  constructor(adapter: Adapter<System>, system: System) {
    this.#adapter = adapter;
    this.#system = system;
  }

  /** Gives what is amiss, if anything. */
  async play(event: TestEvent): Promise<{ message: string; isOutcome?: boolean } | undefined> {
    const { operation, refused = false, created = [], observe = {}, unordered = [] } = event;
    const object = this.#idOf(event.object);
    const call = { object, operation, arguments: event.arguments.map((each) => this.#translated(each)) };
    const outcome = (await this.#adapter.call(this.#system, call)) ?? {};
    if ((outcome.refused ?? false) !== refused)
      return {
        message: refused
          ? 'the model refuses it, but the system took it'
          : 'the model takes it, but the system refused it',
      };
    for (const [index, id] of (outcome.created ?? []).slice(0, created.length).entries())
      this.#ids.set(created[index], id);
    for (const [key, value] of Object.entries(observe)) {
      const actual = key === 'result' ? outcome.result : await this.#read(key, object);
      const [has, wanted] = [actual, this.#translated(value)].map((each) => canonical(each, unordered.includes(key)));
      if (actual !== undefined && has !== wanted)
        return { message: `${key} is ${wanted} in the model, but ${has} in the system`, isOutcome: true };
    }
    return undefined;
  }

  #read(key: string, self: string): unknown {
    const [, quoted, plain, property = key] = (observed.exec(key) ?? []) as (string | undefined)[];
    const name = quoted?.replace(/\\(.)/gs, '$1') ?? plain ?? 'self';
    return this.#adapter.read(this.#system, { object: name === 'self' ? self : this.#idOf(name), property });
  }

  #idOf(name: string): string {
    return String(this.#ids.get(name) ?? name);
  }

  #translated(json: Json): Json {
    return mapLeaves(json, (leaf) => (typeof leaf === 'string' ? (this.#ids.get(leaf) ?? leaf) : leaf));
  }
}

function eventIn(line: LogLine): TestEvent {
  try {
    const event = line.event();
    return { ...(JSON.parse(line.text) as object), ...event };
  } catch (error) {
    throw error instanceof InputError ? new Error(`${line.log}:${line.number}: ${error.message}`) : error;
  }
}

async function runLog<System>(file: string, adapter: Adapter<System>): Promise<void> {
  const lines = readFileSync(file, 'utf8')
    .split('\n')
    .map((text, index) => new LogLine(file, index + 1, text));
  const system = await adapter.start();
  const run = new TestRun(adapter, system);
  try {
    for (const line of lines.filter(({ text }) => text.trim() !== '')) {
      const event = eventIn(line);
      const place = `${file}:${line.number}: ${event.object}.${event.operation}(${JSON.stringify(event.arguments).slice(1, -1)})`;
      const fault = await run.play(event).catch((cause: unknown) => {
        throw new Error(`${place}: ${String(cause)}`, { cause });
      });
      // The system may have made another of the choices that its contract allows, and the rest is not about that one.
      if (fault?.isOutcome && event.choice) return;
      if (fault) throw new Error(`${place}: ${fault.message}.`);
    }
  } finally {
    await adapter.stop?.(system);
  }
}

/** A test for each `.jsonl` file of the folder: `for (const { name, run } of modelTests(...)) test(name, run)`. */
export function modelTests<System>(folder: string, adapter: Adapter<System>): ModelTest[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.jsonl'));
  if (names.length === 0) throw new Error(`There is no .jsonl file in ${folder}. Write some with clew cover.`);
  return names.sort().map((name) => ({ name, run: () => runLog(path.join(folder, name), adapter) }));
}
