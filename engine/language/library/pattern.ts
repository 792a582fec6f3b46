// Regular expressions. RE2 takes time in proportion to the text, so no pattern can make a match hang.
import { RE2JS } from 're2js';

const longestPattern = 2000;
/** Counted in the instructions of RE2, where a repetition is written out. */
const largestProgram = 20_000;
const mostRemembered = 100;

const remembered = new Map<string, RE2JS | string>();

function compile(pattern: string): RE2JS | string {
  const tooLarge = 'it is too large';
  if (pattern.length > longestPattern) return tooLarge;
  try {
    const compiled = RE2JS.compile(pattern);
    return compiled.programSize() > largestProgram ? tooLarge : compiled;
  } catch (error) {
    return (error as Error).message.replace(/^error parsing regexp: /, '');
  }
}

/** The pattern, or else what is wrong with it. */
export function patternOf(pattern: string): RE2JS | string {
  if (remembered.size >= mostRemembered) remembered.clear();
  const compiled = remembered.get(pattern) ?? compile(pattern);
  remembered.set(pattern, compiled);
  return compiled;
}

/** Undefined for a pattern that is none. */
export function matches(text: string, pattern: string, part: 'whole' | 'anywhere'): boolean | null {
  const compiled = patternOf(pattern);
  if (typeof compiled === 'string') return null;
  return part === 'whole' ? compiled.testExact(text) : compiled.test(text);
}
