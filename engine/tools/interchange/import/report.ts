import { type Diagnostic, diagnosticAt, type Range } from '../../../language/syntax/source.ts';
import { legalName } from './names.ts';

/** A note at its place in the imported file. */
export interface ImportNote extends Diagnostic {
  /** The offsets of what it speaks of in the text of the model. */
  readonly inModel?: { readonly start: number; readonly end: number };
}

export interface Omission {
  readonly note: Diagnostic;
  /** What was written, where that is worth keeping in a comment. */
  readonly text?: string;
}

const inFileOrder = (a: Diagnostic, b: Diagnostic): number => a.file.localeCompare(b.file) || a.start - b.start;

/** What an import could not carry over, and what it carried over in another form. */
export class ImportReport {
  readonly #omitted: Omission[] = [];
  readonly #changed = new Map<string, Diagnostic>();

  /** `what` starts a sentence: `Actor 'Clerk'`. */
  omit(origin: Range, what: string, reason: string, text?: string): void {
    this.#omitted.push({ note: noteAt(origin, `${what} is left out: ${reason.replace(/(?<![.?])$/, '.')}`), text });
  }

  /** The same sentence is listed once, at its first place. */
  change(origin: Range, message: string): void {
    if (!this.#changed.has(message)) this.#changed.set(message, noteAt(origin, message));
  }

  /** Takes over the notes about a text that lies within `origin`. */
  adopt({ omitted, changed }: ImportReport, origin: Range): void {
    for (const { note, text } of omitted) this.#omitted.push({ note: noteAt(origin, note.message), text });
    for (const { message } of changed) this.change(origin, message);
  }

  /** The name under which something is imported. */
  name(given: string, origin: Range, legalize = legalName): string {
    const name = legalize(given);
    if (given.trim() === '') this.change(origin, 'Something here has no name: it got one.');
    else if (name !== given.trim())
      this.change(origin, `'${given}' is not a name that a model can have: it became '${name}'.`);
    return name;
  }

  get omitted(): Omission[] {
    return this.#omitted.toSorted((a, b) => inFileOrder(a.note, b.note));
  }

  get changed(): Diagnostic[] {
    return [...this.#changed.values()].sort(inFileOrder);
  }
}

/** An XML file may be one long line, which no note should carry. */
const noteAt = (origin: Range, message: string): Diagnostic => ({
  ...diagnosticAt(origin, message, 'warning'),
  lineText: '',
});
