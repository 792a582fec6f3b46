/** A shorter word, such as `a.lastDay`, is better moved to the next line whole. */
const leastBeforeBreak = 7;

/** Highlighted code in runs, between which a line may break: before a `.` or `->` that continues a long word. */
export function withBreaks<Span extends { readonly text: string }>(spans: readonly Span[]): Span[][] {
  const runs: Span[][] = [[]];
  let word = '';
  for (const span of spans) {
    for (const text of span.text.split(/(?=->|(?<!\.)\.(?![\d.]))/)) {
      if (word.length >= leastBeforeBreak && /^(->|\.(?![\d.]))/.test(text)) runs.push([]);
      runs[runs.length - 1].push({ ...span, text });
      word = (word + text).replace(/^.*\s/s, '');
    }
  }
  return runs;
}
