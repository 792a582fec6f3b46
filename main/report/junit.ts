// Test results in the XML that CI servers read.
import { statusOf, type TestResult, type TestStatus } from '../questions/test.ts';

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML has no way to write most control characters. */
const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => entities[sign]).replace(/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu, '\ufffd');

const attributes = (values: Record<string, string | number | undefined>): string =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escaped(String(value))}"`))
    .join('');

function totals(results: readonly TestResult[]) {
  const count = (...wanted: TestStatus[]): number => results.filter((each) => wanted.includes(statusOf(each))).length;
  const time = results.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  return { tests: results.length, failures: count('failed'), errors: count('inconclusive', 'error'), time };
}

/** An inconclusive answer is an error, not a skipped test: a server shows those as green. */
function testCase(result: TestResult): string {
  const { name, file, line, seconds, summary, details, diagnostics = [] } = result;
  const opening = `    <testcase${attributes({ name, classname: file, file, line, time: seconds.toFixed(3) })}`;
  const status = statusOf(result);
  if (status === 'passed') return `${opening}/>`;
  const tag = status === 'failed' ? 'failure' : 'error';
  const mistakes = diagnostics.map((each) => `${each.file}:${each.line}:${each.column}: ${each.message}`);
  const body = escaped([...mistakes, ...details].join('\n'));
  return `${opening}>\n      <${tag}${attributes({ type: status, message: summary })}>${body}</${tag}>\n    </testcase>`;
}

export function junitReport(results: readonly TestResult[]): string {
  const suites = [...new Set(results.map(({ file }) => file))].flatMap((name) => {
    const own = results.filter(({ file }) => file === name);
    return [`  <testsuite${attributes({ name, ...totals(own) })}>`, ...own.map(testCase), '  </testsuite>'];
  });
  const opening = `<testsuites${attributes({ name: 'clew', ...totals(results) })}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', opening, ...suites, '</testsuites>', ''].join('\n');
}
