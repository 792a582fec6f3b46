import { maxDiagnostics } from './limits.ts';
import { diagnosticAt, type Diagnostic, type Range } from './source.ts';
import { didYouMean } from './suggest.ts';
import type { Name } from './tree.ts';

/** Collects the diagnostics of one run, and keeps out those that only follow from an earlier one. */
export class Problems {
  private readonly errors: Diagnostic[] = [];
  private readonly warnings: Diagnostic[] = [];
  private readonly muted: Range[] = [];
  private readonly excused = new Set<string>();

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
    if (this.isFull || this.isMuted(range)) return;
    const isLast = this.errors.length === maxDiagnostics;
    this.errors.push(diagnosticAt(range, isLast ? `Stopped after ${maxDiagnostics} errors.` : message));
  }

  warn(range: Range, message: string): void {
    if (this.warnings.length >= maxDiagnostics || this.isMuted(range)) return;
    this.warnings.push(diagnosticAt(range, message, 'warning'));
  }

  /** Reports a name that means nothing, with the nearest one that does. */
  unknown(name: Name, message: string, candidates: () => Iterable<string>): void {
    if (this.isFull || (this.hasErrors && (name.text === '' || this.excused.has(name.text)))) return;
    this.error(name.range, message + didYouMean(name.text, candidates()));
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
      ...inOrder(this.errors.slice(0, maxDiagnostics)),
      ...this.errors.slice(maxDiagnostics),
      ...inOrder(this.warnings),
    ];
  }

  private isMuted({ file, start, end }: Range): boolean {
    return this.muted.some((range) => range.file === file && start < range.end && end > range.start);
  }
}
