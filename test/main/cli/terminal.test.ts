// What differs when the output is a terminal.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { colour, printError, showProgress } from '../../../main/cli/output.ts';

const streams = [process.stdout, process.stderr];
const wereTerminals = streams.map(({ isTTY }) => isTTY);
const setTerminal = (isTTY: boolean) => streams.forEach((stream) => (stream.isTTY = isTTY));

beforeEach(() => void vi.stubEnv('NO_COLOR', '').stubEnv('TERM', 'xterm'));

afterEach(() => {
  streams.forEach((stream, index) => (stream.isTTY = wereTerminals[index]));
  vi.unstubAllEnvs().restoreAllMocks();
});

test.each([
  [true, '', '\x1b[31mfails\x1b[39m'],
  [true, '1', 'fails'],
  [false, '', 'fails'],
])('on a terminal: %s, with NO_COLOR=%s', (isTerminal, noColour, printed) => {
  setTerminal(isTerminal);
  vi.stubEnv('NO_COLOR', noColour);
  expect(colour.red('fails')).toBe(printed);
});

test.each([
  [true, '\r8 states\x1b[K\r\x1b[Kdone\n'],
  [false, 'done\n'],
])('progress on a terminal: %s', (isTerminal, printed) => {
  setTerminal(isTerminal);
  vi.stubEnv('NO_COLOR', '1');
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  showProgress('8 states');
  printError('done');
  expect(write.mock.calls.join('')).toBe(printed);
});
