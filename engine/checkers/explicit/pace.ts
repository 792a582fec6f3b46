// Holds the work on a finished graph to the limits of its question.
import type { StopReason } from '../common/verdict.ts';
import type { Monitor } from './monitor.ts';
import type { Pace } from './state-graph.ts';

class Stopped extends Error {
  readonly reason: StopReason;

  constructor(reason: StopReason) {
    super(reason);
    this.reason = reason;
  }
}

export function paceOf(monitor: Monitor): Pace {
  const stopUnless = (reason: StopReason | null): void => {
    if (reason) throw new Stopped(reason);
  };
  return (bytes = 0) => {
    if (bytes > 2 ** 24 && !monitor.canAfford(bytes, 0)) throw new Stopped('memory');
    return monitor.isDue() ? monitor.pause(0).then(stopUnless) : undefined;
  };
}

/** The limit that ended some paced work. Any other error is thrown again. */
export function stopReasonOf(error: unknown): StopReason {
  if (error instanceof Stopped) return error.reason;
  if (error instanceof RangeError) return 'memory';
  throw error;
}
