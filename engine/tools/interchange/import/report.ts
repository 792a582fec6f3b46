import { type Diagnostic, diagnosticAt, type Range } from '../../../language/syntax/source.ts';
import { legalName } from './names.ts';

const inFileOrder = (notes: Iterable<Diagnostic>): Diagnostic[] =>
  [...notes].sort((a, b) => a.file.localeCompare(b.file) || a.start - b.start);

/** What an import could not carry over, and what it carried over in another form. */
export class ImportReport {
  readonly #omitted: Diagnostic[] = [];
  readonly #changed = new Map<string, Diagnostic>();

  /** `what` starts a sentence: `Actor 'Clerk'`. */
  omit(origin: Range, what: string, reason: string): void {
    this.#omitted.push(noteAt(origin, `${what} is left out: ${reason.replace(/(?<![.?])$/, '.')}`));
  }

  /** The same sentence is listed once, at its first place. */
  change(origin: Range, message: string): void {
    if (!this.#changed.has(message)) this.#changed.set(message, noteAt(origin, message));
  }

  /** Takes over the notes about a text that lies within `origin`. */
  adopt({ omitted, changed }: ImportReport, origin: Range): void {
    this.#omitted.push(...omitted.map(({ message }) => noteAt(origin, message)));
    for (const { message } of changed) this.change(origin, message);
  }

  /** The name under which something is imported. */
  name(given: string, origin: Range, legalize = legalName): string {
    const name = legalize(given);
    if (name !== given) this.change(origin, `'${given}' is not a name that a model can have: it became '${name}'.`);
    return name;
  }

  get omitted(): Diagnostic[] {
    return inFileOrder(this.#omitted);
  }

  get changed(): Diagnostic[] {
    return inFileOrder(this.#changed.values());
  }
}

/** An XML file may be one long line, which no note should carry. */
const noteAt = (origin: Range, message: string): Diagnostic => ({
  ...diagnosticAt(origin, message, 'warning'),
  lineText: '',
});
