import { declarationKeywords, sectionNames } from './landmarks.ts';
import { tokenize, type Token } from './lexer.ts';
import { maxNesting } from './limits.ts';
import { impliedRoleName, reservedWords } from './names.ts';
import type { Problems } from './problems.ts';
import { positionAt, textOf, type Range, type SourceFile } from './source.ts';
import { didYouMean } from './suggest.ts';
import type { Name } from './tree.ts';

/** No rule sees further ahead, so that no text makes parsing quadratic. */
const farthestLook = 300;

const openers = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
  ['endif', 'if'],
]);

const constraintWords = new Set(['context', 'inv', 'pre', 'post']);

/** Met by surprise in the middle of a line, one of these is more likely a slip than the start of something new. */
const headingWords = new Set([...constraintWords, ...sectionNames]);

/** What stands before one of these is complete, if what follows can start anything. */
const separators = new Set([';', 'begin', 'then', 'else', 'do']);

const typeDeclarers = new Set([...declarationKeywords, 'import']);

const connectives = new Set(['and', 'or', 'xor', 'implies']);

/**
 * The parser's place in the tokens. After a syntax error it shows only the end of the text, so that every rule
 * returns what it has read so far, until one that knows where to go on resumes, in `recovering`.
 */
export class Cursor {
  readonly problems: Problems;
  private readonly file: SourceFile;
  private readonly tokens: Token[];
  private typeNames?: ReadonlySet<string>;
  private index = 0;
  private depth = 0;
  private lastEnd: number;
  private failed = false;
  /** A second error at the token where reading resumed would only repeat the first. */
  private resumedAt = -1;

  constructor(range: Range, problems: Problems, tokens = tokenize(range)) {
    this.problems = problems;
    this.file = range.file;
    this.tokens = tokens;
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
    return this.tokens[this.failed || ahead > farthestLook ? last : Math.max(0, Math.min(this.index + ahead, last))];
  }

  at(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  atName(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'word' && !reservedWords.has(text);
  }

  /** Whether the text has this word after one that declares or imports a type. */
  declaresType(name: string): boolean {
    const { tokens } = this;
    this.typeNames ??= new Set(
      tokens.slice(1).flatMap(({ text }, before) => (typeDeclarers.has(tokens[before].text) ? [text] : [])),
    );
    return this.typeNames.has(name);
  }

  /** From `start` to the end of the last token that was read. */
  rangeFrom(start: number): Range {
    return { file: this.file, start: Math.min(start, this.lastEnd), end: this.lastEnd };
  }

  /** Reads on to the end of a block comment with this opening, if one stands before the next token. */
  acceptComment(opening: string): Range | undefined {
    const gap = this.file.text.slice(this.lastEnd, this.start);
    if (!gap.includes(opening)) return undefined;
    const comment = [...gap.matchAll(/(?:--|\/\/).*|\/\*[^]*?\*\//g)].find(([text]) => text.startsWith(opening));
    if (!comment) return undefined;
    const start = this.lastEnd + comment.index;
    this.lastEnd = start + comment[0].length;
    return this.rangeFrom(start);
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

  /** `advice` is a sentence for the case that something else stands here. */
  expect(text: string, advice?: string): Range {
    if (!this.at(text)) this.expected(`'${text}'`, [text], advice ?? this.unclosed(text));
    return this.take().range;
  }

  /** Fails with `advice` if the next token is one of `texts`: for what people write out of habit from other languages. */
  refuse(texts: readonly string[], advice: string): void {
    if (texts.includes(this.token.text)) this.fail(advice);
  }

  name(what = 'a name'): Name {
    if (this.atName()) return this.take();
    const { kind, text, indent } = this.token;
    if (kind === 'word' && (indent < 0 || this.at(':', 1)))
      this.fail(`Expected ${what}, but '${text}' is a reserved word.`);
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
  expected(what: string, keywords: Iterable<string> = [], advice?: string): void {
    if (this.failed) return;
    const { kind, text, start, end } = this.token;
    const spelling = textOf({ file: this.file, start, end });
    const found = kind === 'end' ? 'the end of the text' : text ? `'${spelling}'` : 'a string';
    const suggestion = kind === 'word' ? didYouMean(text, keywords) : '';
    this.fail(`Expected ${what}, but found ${found}.${suggestion || (advice ? ` ${advice}` : '')}`);
  }

  /** Reports that `what` should have come before the next token, and reads on as if it had. */
  missing(what: string): Range {
    const { failed } = this;
    this.expected(what);
    this.failed = failed;
    if (!failed) this.resumedAt = this.index;
    return this.missingName().range;
  }

  /** Reports an error at the next token, and reads on. */
  report(message: string): void {
    const { failed } = this;
    this.fail(message);
    this.failed = failed;
  }

  /** Fails without a message, where an error that has been reported may be the cause. */
  giveUp(): void {
    this.failed = true;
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
    const { index } = this;
    const node = read(this);
    if (this.hasFailed()) {
      // Where an inner part has already resumed, it has dealt with the text before; and a constraint declares no name.
      const declaresNothing = this.index === this.resumedAt || constraintWords.has(this.tokens[index].text);
      const unread = declaresNothing ? this.index : index;
      const failedAt = this.index;
      const { text, indent } = this.tokens[failedAt];
      const earliest = Math.max(index + 1, indent < 0 && headingWords.has(text) ? failedAt + 1 : 0);
      this.skipUntil(() => !this.problems.isFull && this.index >= earliest && canResume(this));
      this.muteAround(index, failedAt);
      this.excuseNamesFrom(unread);
    }
    return node;
  }

  hasFailed(): boolean {
    return this.failed;
  }

  /**
   * Mutes a part that failed. If it began in the middle of a line, what came before may have been cut short by the
   * same slip; and if reading goes on at the token that did not fit, the rest of that line is only a guess.
   */
  private muteAround(first: number, failedAt: number): void {
    const { tokens } = this;
    const continuesLine = (index: number) => tokens[index].indent < 0 && tokens[index].kind !== 'end';
    let [from, to] = [first, this.index];
    const isStray = failedAt === first && tokens[first].kind === 'symbol';
    if (from > 0 && continuesLine(from) && (isStray || !separators.has(tokens[from - 1].text))) {
      const goesOn = () => continuesLine(from) || connectives.has(tokens[from - 1].text);
      while (from > 0 && goesOn() && first - from < farthestLook) from--;
    }
    if (to === failedAt) while (continuesLine(to) && to - failedAt < farthestLook) to++;
    if (to > from) this.problems.mute({ file: this.file, start: tokens[from].start, end: tokens[to - 1].end });
  }

  /** Any word that was passed over may have been declared there, but for one that is a member of something. */
  private excuseNamesFrom(first: number): void {
    for (let index = first; index < this.index; index++) {
      const { text } = this.tokens[index];
      if (this.tokens[index - 1]?.text === '.' || this.tokens[index + 1].text === '.') continue;
      this.problems.excuse(text);
      this.problems.excuse(impliedRoleName(text));
    }
  }

  /** Says where the bracket that `closer` would close was opened, unless that is plain to see. */
  private unclosed(closer: string): string | undefined {
    const opener = openers.get(closer);
    if (!opener || this.failed) return undefined;
    let index = this.index;
    for (let open = 1; open > 0 && index > 0;) {
      const { text } = this.tokens[--index];
      open += Number(text === closer) - Number(text === opener);
    }
    const { line } = positionAt(this.file, this.tokens[index].start);
    if (line === positionAt(this.file, this.token.start).line && closer !== 'endif') return undefined;
    return `The '${opener}' in line ${line} is not closed.`;
  }

  private skipUntil(isDone: () => boolean): void {
    this.failed = false;
    while (!this.atEnd && !isDone()) this.take();
    this.resumedAt = this.index;
  }
}
