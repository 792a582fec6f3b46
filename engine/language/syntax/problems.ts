import { maxDiagnostics } from './limits.ts';
import { diagnosticAt, type Diagnostic, type Range } from './source.ts';
import { didYouMean } from './suggest.ts';
import type { Name } from './tree.ts';
import { UnknownNames, type NameSpace } from './unknown-names.ts';

/** Collects the diagnostics of one run, and keeps out those that only follow from an earlier one. */
export class Problems {
  private readonly errors: Diagnostic[] = [];
  private readonly warnings: Diagnostic[] = [];
  private readonly muted: Range[] = [];
  private readonly excused = new Set<string>();
  private readonly unknownNames = new UnknownNames();

  get errorCount(): number {
    return this.errors.length;
  }

  get hasErrors(): boolean {
    return this.errors.length > 0;
  }

  get isFull(): boolean {
    return this.errors.length > maxDiagnostics;
  }

  error(range: Range, message: string): void {
    if (!this.isFull && !this.isMuted(range)) this.add(range, message);
  }

  warn(range: Range, message: string): void {
    if (this.warnings.length >= maxDiagnostics || this.isMuted(range)) return;
    this.warnings.push(diagnosticAt(range, message, 'warning'));
  }

  /** Reports a name that means nothing in `spaces`, with the nearest one that does. Later uses join the first. */
  unknown(name: Name, spaces: readonly NameSpace[], message: string, candidates: () => Iterable<string>): void {
    if (this.isFull || this.isMuted(name.range)) return;
    if (this.hasErrors && (name.text === '' || this.excused.has(name.text))) return;
    this.unknownNames.add(name, spaces, () => {
      const suggestion = didYouMean(name.text, candidates());
      return { error: this.add(name.range, message + suggestion), isNearAnother: suggestion !== '' };
    });
  }

  /** For a declaration whose name is missing, which has been reported. */
  loseName(space: NameSpace): void {
    if (!this.isFull) this.unknownNames.lose(space);
  }

  /** For text with a syntax error: what was made of it is a guess, and not worth more messages. */
  mute(range: Range): void {
    if (!this.isFull) this.muted.push(range);
  }

  /** For a name whose declaration may have been lost to an error. */
  excuse(name: string): void {
    this.excused.add(name);
  }

  /** Errors before warnings, each in the order of the text. */
  list(): Diagnostic[] {
    const files = [...new Set([...this.errors, ...this.warnings].map(({ file }) => file))];
    const inOrder = (diagnostics: Diagnostic[]): Diagnostic[] =>
      diagnostics.toSorted((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.start - b.start);
    return [
      ...inOrder(this.unknownNames.settle(this.errors.slice(0, maxDiagnostics))),
      ...this.errors.slice(maxDiagnostics),
      ...inOrder(this.warnings),
    ];
  }

  private add(range: Range, message: string): Diagnostic {
    const isLast = this.errors.length === maxDiagnostics;
    const error = diagnosticAt(range, isLast ? `Stopped after ${maxDiagnostics} errors.` : message);
    this.errors.push(error);
    return error;
  }

  private isMuted({ file, start, end }: Range): boolean {
    return this.muted.some((range) => range.file === file && start < range.end && end > range.start);
  }
}
