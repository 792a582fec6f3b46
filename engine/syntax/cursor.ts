import { tokenize, type Token } from './lexer.ts';
import { maxNesting } from './limits.ts';
import { impliedRoleName, reservedWords } from './names.ts';
import type { Problems } from './problems.ts';
import { textOf, type Range, type SourceFile } from './source.ts';
import { didYouMean } from './suggest.ts';
import type { Name } from './tree.ts';

/** No rule sees further ahead, so that no text makes parsing quadratic. */
const farthestLook = 300;

/**
 * The parser's place in the tokens. After a syntax error it shows only the end of the text, so that every rule
 * returns what it has read so far, until one that knows where to go on resumes, in `recovering`.
 */
export class Cursor {
  readonly problems: Problems;
  private readonly file: SourceFile;
  private readonly tokens: Token[];
  private index = 0;
  private depth = 0;
  private lastEnd: number;
  private failed = false;
  /** A second error at the token where reading resumed would only repeat the first. */
  private resumedAt = -1;

  constructor(range: Range, problems: Problems) {
    this.problems = problems;
    this.file = range.file;
    this.tokens = tokenize(range);
    this.lastEnd = range.start;
  }

  get token(): Token {
    return this.peek(0);
  }

  get atEnd(): boolean {
    return this.token.kind === 'end';
  }

  /** Where the next token starts. */
  get start(): number {
    return this.failed ? this.lastEnd : this.token.start;
  }

  peek(ahead: number): Token {
    const last = this.tokens.length - 1;
    return this.tokens[this.failed || ahead > farthestLook ? last : Math.min(this.index + ahead, last)];
  }

  at(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  atName(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'word' && !reservedWords.has(text);
  }

  /** From `start` to the end of the last token that was read. */
  rangeFrom(start: number): Range {
    return { file: this.file, start: Math.min(start, this.lastEnd), end: this.lastEnd };
  }

  /** Reads any token. */
  take(): Name {
    const { text, start, end } = this.token;
    if (this.atEnd) return this.missingName();
    this.index++;
    this.lastEnd = end;
    return { text, range: { file: this.file, start, end } };
  }

  accept(text: string): Range | undefined {
    return this.at(text) ? this.take().range : undefined;
  }

  expect(text: string): Range {
    if (!this.at(text)) this.expected(`'${text}'`, [text]);
    return this.take().range;
  }

  name(what = 'a name'): Name {
    if (this.atName()) return this.take();
    const { kind, text, indent } = this.token;
    if (kind === 'word' && indent < 0) this.fail(`Expected ${what}, but '${text}' is a reserved word.`);
    else this.expected(what);
    return this.missingName();
  }

  missingName(): Name {
    return { text: '', range: this.rangeFrom(this.lastEnd) };
  }

  separated<Item>(readItem: () => Item): Item[] {
    const items = [readItem()];
    while (this.accept(',')) items.push(readItem());
    return items;
  }

  /** Any number of items between brackets, with commas between them. */
  enclosed<Item>(open: string, close: string, readItem: () => Item): Item[] {
    this.expect(open);
    const items = this.at(close) || this.failed ? [] : this.separated(readItem);
    this.expect(close);
    return items;
  }

  /** Runs a rule that may contain itself, within the limit on nesting. */
  nested<Node>(read: (cursor: Cursor) => Node): Node {
    if (++this.depth > maxNesting && !this.failed) {
      this.fail(`This is nested deeper than the limit of ${maxNesting} levels.`);
      this.skipUntil(() => false);
      this.failed = true;
    }
    const node = read(this);
    this.depth--;
    return node;
  }

  /** Fails because the next token is not `what`. It may be a misspelling of one of `keywords`. */
  expected(what: string, keywords: Iterable<string> = []): void {
    if (this.failed) return;
    const { kind, text, start, end } = this.token;
    const spelling = textOf({ file: this.file, start, end });
    const found = kind === 'end' ? 'the end of the text' : text ? `'${spelling}'` : 'a string';
    this.fail(`Expected ${what}, but found ${found}.${kind === 'word' ? didYouMean(text, keywords) : ''}`);
  }

  /** Reports that `what` should have come before the next token, and reads on as if it had. */
  missing(what: string): Range {
    const { failed } = this;
    this.expected(what);
    this.failed = failed;
    return this.missingName().range;
  }

  fail(message: string): void {
    if (this.failed) return;
    const { kind, value, start, end } = this.token;
    if (this.index !== this.resumedAt) {
      this.problems.error({ file: this.file, start, end }, kind === 'invalid' ? value : message);
    }
    this.failed = true;
  }

  /**
   * Reads one part of a list, such as an attribute or a statement. After an error in it, skips to the first token
   * at which `canResume` holds. An error from before the part is left to the rule that met it.
   */
  recovering<Node>(read: (cursor: Cursor) => Node, canResume: (cursor: Cursor) => boolean): Node {
    if (this.failed) return read(this);
    const { index, start } = this;
    const node = read(this);
    if (this.hasFailed()) {
      // Where an inner part has already resumed, it has dealt with the text before.
      const unread = this.index === this.resumedAt ? this.index : index;
      this.skipUntil(() => !this.problems.isFull && this.index > index && canResume(this));
      this.problems.mute(this.rangeFrom(start));
      for (const { text } of this.tokens.slice(unread, this.index)) {
        this.problems.excuse(text);
        this.problems.excuse(impliedRoleName(text));
      }
    }
    return node;
  }

  hasFailed(): boolean {
    return this.failed;
  }

  private skipUntil(isDone: () => boolean): void {
    this.failed = false;
    while (!this.atEnd && !isDone()) this.take();
    this.resumedAt = this.index;
  }
}
