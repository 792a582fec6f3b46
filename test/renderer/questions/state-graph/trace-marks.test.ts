import { expect, test } from 'vitest';
import { traceMarks } from '../../../../renderer/questions/state-graph/trace-marks.ts';

test('a loop is the part of a trace from its first repeated state on', () => {
  const { trace, loop } = traceMarks(['a', 'b', 'c', 'b'], 1);
  expect(trace).toEqual(new Set(['a', 'b', 'c', 'a-b', 'b-c', 'c-b']));
  expect(loop).toEqual(new Set(['b', 'c', 'b-c', 'c-b']));
  expect(traceMarks(['a', 'b']).loop.size).toBe(0);
});
