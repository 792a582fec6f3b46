import { getHeapStatistics } from 'node:v8';
import { afterEach, expect, test, vi } from 'vitest';
import { heapHasRoomFor, heapIsFull, newGauge, updateGauge } from '../../../main/platform/heap-gauges.ts';

afterEach(() => vi.unstubAllGlobals());

test("the workers' heaps count together in Electron, and only there", () => {
  const third = () => newGauge().fill(getHeapStatistics().heap_size_limit / 3 / 2 ** 20);
  expect(heapIsFull([third(), third()])).toBe(false);
  expect(heapHasRoomFor(10_000)).toBe(true);
  vi.stubGlobal('process', { ...process, versions: { ...process.versions, electron: '41.1.0' } });
  expect([heapIsFull([third()]), heapIsFull([third(), third()])]).toEqual([false, true]);
  expect([heapHasRoomFor(1), heapHasRoomFor(10_000)]).toEqual([true, false]);
});

test('a gauge shows the heap of the thread that updates it', () => {
  const gauge = newGauge();
  updateGauge(gauge);
  expect(gauge[0] / (getHeapStatistics().used_heap_size / 2 ** 20)).toBeCloseTo(1, 0);
});
