// Colours `.use`, OCL and SOIL by their words alone, so that text is readable before the host has checked it.
import { StreamLanguage, type StringStream } from '@codemirror/language';
import { highlightCode, tagHighlighter, tags } from '@lezer/highlight';

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const keywords = words(`model import enum abstract class dataType signal associationclass association aggregation
  composition between attributes operations constraints statemachines psm states transitions context existential inv pre
  post begin end role ordered subsets redefines qualifier init derive derived declare new create destroy insert into
  delete from for while do if then else endif let in and or xor not implies div`);
/** These are ordinary names in OCL, so they count only before what can begin a formula. */
const temporalOperator =
  /^(always|eventually|next|until|release)(?=\s*\{|\s+(\(|(always|eventually|next|not|called|enabled|forAll)\b))|^forAll(?= +\p{L})/u;
const constants = words('true false null Undefined undefined self result');

/** What the next word is, given the sign before it. */
type Expectation = 'anything' | 'member' | 'literal';

interface Scanner {
  inComment: boolean;
  expects: Expectation;
}

const identifier = /^[\p{L}_$][\p{L}\p{N}_$]*/u;

function blockComment(stream: StringStream, scanner: Scanner): string {
  scanner.inComment = !stream.match(/^.*?\*\//);
  if (scanner.inComment) stream.skipToEnd();
  return 'comment';
}

function wordStyle(word: string, expected: Expectation, isCalled: boolean): string | null {
  if (expected === 'literal') return 'atom';
  if (expected === 'member') return isCalled ? 'propertyName.function' : 'propertyName';
  if (keywords.has(word)) return 'keyword';
  if (constants.has(word)) return 'atom';
  if (/^\p{Lu}/u.test(word)) return 'typeName';
  return isCalled ? 'propertyName.function' : null;
}

function token(stream: StringStream, scanner: Scanner): string | null {
  if (scanner.inComment || stream.match('/*')) return blockComment(stream, scanner);
  if (stream.eatSpace()) return null;
  if (stream.match(/^(--|\/\/).*/)) return 'comment';

  const expected = scanner.expects;
  scanner.expects = 'anything';
  if (expected === 'anything' && stream.match(temporalOperator)) return 'keyword';
  if (stream.match(identifier)) return wordStyle(stream.current(), expected, stream.peek() === '(');
  if (stream.match(/^'(\\.|[^'\\])*'?/) || stream.match(/^"(\\.|[^"\\])*"?/)) return 'string';
  if (stream.match(/^\d+(\.\d+)?([eE][+-]?\d+)?/)) return 'number';
  if (stream.match(/^@\w+/)) return 'keyword';
  if (stream.match('..')) return null;
  if (stream.match(/^(\.|->)/)) {
    scanner.expects = 'member';
    return stream.current() === '->' ? 'derefOperator' : null;
  }
  if (stream.match(/^(#|::)/)) {
    scanner.expects = 'literal';
    return stream.current() === '#' ? 'atom' : null;
  }
  stream.next();
  return null;
}

export const useLanguage = StreamLanguage.define<Scanner>({
  name: 'use',
  startState: () => ({ inComment: false, expects: 'anything' }),
  token,
  languageData: {
    commentTokens: { line: '--', block: { open: '/*', close: '*/' } },
    closeBrackets: { brackets: ['(', '[', '{', "'"] },
  },
});

/** The classes are coloured in `code.css`. */
export const highlighter = tagHighlighter([
  { tag: tags.keyword, class: 'code-keyword' },
  { tag: tags.typeName, class: 'code-type' },
  { tag: tags.function(tags.propertyName), class: 'code-call' },
  { tag: [tags.atom, tags.number], class: 'code-literal' },
  { tag: tags.derefOperator, class: 'code-arrow' },
  { tag: tags.string, class: 'code-string' },
  { tag: tags.comment, class: 'code-comment' },
]);

export interface Span {
  readonly text: string;
  /** Empty for plain text. */
  readonly style: string;
}

export function highlightedSpans(code: string): Span[] {
  const spans: Span[] = [];
  const put = (text: string, style: string) => void spans.push({ text, style });
  highlightCode(code, useLanguage.parser.parse(code), highlighter, put, () => put('\n', ''));
  return spans;
}
