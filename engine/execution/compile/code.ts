// Builds one JavaScript function. Its text holds only our own words and numbers: names, strings and all else from a
// model reach it as constants, so nothing that a user writes can become code.

/** JavaScript for a value that is already computed: a temporary, a constant or a plain literal. */
export type Atom = string;

export const slotOf = ({ slot }: { slot: number }): string => `frame[${slot}]`;

export const viewOf = ({ atPre }: { atPre: boolean }): string => (atPre ? 'pre' : 'state');

export class Code {
  private readonly lines: string[] = [];
  private readonly constants = new Map<unknown, Atom>();
  private names = 0;

  constant(value: unknown): Atom {
    if (value === null || typeof value === 'boolean') return String(value);
    if (typeof value === 'number' && Number.isSafeInteger(value)) return `(${value})`;
    let name = this.constants.get(value);
    if (name === undefined) this.constants.set(value, (name = `k${this.constants.size}`));
    return name;
  }

  call(callee: (...args: never[]) => unknown, ...args: string[]): string {
    return `${this.constant(callee)}(${args.join(', ')})`;
  }

  name(): Atom {
    return `t${this.names++}`;
  }

  /** A temporary that holds the value of `expression`, and may be set again. */
  let(expression: string): Atom {
    const name = this.name();
    this.line(`let ${name} = ${expression};`);
    return name;
  }

  line(text: string): void {
    this.lines.push(text);
  }

  block(head: string, body: () => void, tail = ''): void {
    this.line(`${head} {`);
    body();
    this.line(`}${tail}`);
  }

  build<Built>(parameters: string): Built {
    const names = [...this.constants.values()];
    const source = `'use strict';\nconst [${names.join(', ')}] = constants;\nreturn (${parameters}) => {\n${this.lines.join('\n')}\n};`;
    const factory = new Function('constants', source) as (constants: unknown[]) => Built;
    return factory([...this.constants.keys()]);
  }
}
