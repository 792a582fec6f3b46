// Makes imported text into a valid model: whatever piece the checker refuses is left out, and reported.
import type { ImportReader } from '../../../language/check/imports.ts';
import { loadModel } from '../../../language/check/load.ts';
import type { Model } from '../../../language/model/model.ts';
import { type Diagnostic, InputError, type Range, type SourceFile } from '../../../language/syntax/source.ts';
import { atEachUse } from '../../../language/syntax/unknown-names.ts';
import type { ImportReport } from './report.ts';

/** Text that the model can do without. */
export interface Piece {
  /** For the report: `Attribute 'Person::age'`. */
  readonly what: string;
  readonly origin: Range;
  readonly parts: readonly Fragment[];
  /** The text as the imported file has it, where that differs. */
  readonly written?: string;
  /** What is written in its place once it is left out. */
  readonly remains?: Piece;
}

/** Its prefix and suffix are written only if some item is. */
export interface Group {
  readonly prefix: string;
  readonly items: readonly Fragment[];
  readonly separator?: string;
  readonly suffix?: string;
}

export type Fragment = string | Piece | Group;

export interface Settled {
  readonly model: Model;
  readonly file: SourceFile;
  readonly dropped: ReadonlySet<Piece>;
  /** Where each piece that was kept stands in the file. */
  readonly spans: readonly Span[];
}

export interface Span {
  readonly piece: Piece;
  readonly start: number;
  readonly end: number;
}

/** A piece's span comes before that of the piece that holds it. */
function render(fragments: readonly Fragment[], dropped: ReadonlySet<Piece>): { text: string; spans: Span[] } {
  let text = '';
  const spans: Span[] = [];
  const isKept = (fragment: Fragment): boolean =>
    typeof fragment === 'string' || ('items' in fragment ? fragment.items.some(isKept) : !dropped.has(fragment));

  function write(fragment: Fragment): void {
    if (!isKept(fragment))
      return typeof fragment === 'object' && 'remains' in fragment ? write(fragment.remains ?? '') : undefined;
    if (typeof fragment === 'string') {
      text += fragment;
    } else if ('items' in fragment) {
      for (const [index, item] of fragment.items.filter(isKept).entries()) {
        text += index === 0 ? fragment.prefix : (fragment.separator ?? '');
        write(item);
      }
      text += fragment.suffix ?? '';
    } else {
      const start = text.length;
      fragment.parts.forEach(write);
      spans.push({ piece: fragment, start, end: text.length });
    }
  }

  fragments.forEach(write);
  return { text, spans };
}

export function settle(
  path: string,
  fragments: readonly Fragment[],
  report: ImportReport,
  readImport?: ImportReader,
  leftOut: Iterable<Piece> = [],
): Settled {
  const dropped = new Set(leftOut);
  const attempt = (without: ReadonlySet<Piece>) => {
    const { text, spans } = render(fragments, without);
    const file = { path, text };
    const { model, diagnostics } = loadModel(file, readImport);
    return {
      model,
      file,
      spans,
      errors: diagnostics.filter(({ severity }) => severity === 'error').flatMap(atEachUse),
    };
  };
  // A line that the checker names is one of this text, which the user has not seen.
  const drop = (piece: Piece, { message }: Diagnostic): void => {
    const text = piece.written ?? render(piece.parts, dropped).text;
    if (!dropped.has(piece)) report.omit(piece.origin, piece.what, message.replace(/, in line \d+/, ''), text);
    dropped.add(piece);
  };

  for (;;) {
    const { model, file, spans, errors } = attempt(dropped);
    if (model) return { model, file, dropped, spans };
    const spanOf = (error: Diagnostic): Span | undefined =>
      spans.find(({ start, end }) => error.file === path && start <= error.start && error.start < end);
    const within = (outer?: Span): Span[] =>
      spans.filter((span) => span !== outer && (!outer || (outer.start <= span.start && span.end <= outer.end)));
    const before = dropped.size;
    for (const error of errors) {
      const span = spanOf(error);
      if (span && within(span).length === 0) drop(span.piece, error);
    }
    if (dropped.size > before) continue;

    // The error is reported at a class, or in text that was there before, but some smaller piece may be to blame.
    const [error] = errors;
    const whole = spanOf(error);
    const mends = ({ piece }: Span): boolean => attempt(new Set([...dropped, piece])).errors.length < errors.length;
    const culprit = within(whole).find(mends) ?? whole;
    if (!culprit) throw new InputError(errors);
    drop(culprit.piece, error);
  }
}
