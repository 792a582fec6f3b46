import type { Platform, WorkerHandle, WorkerJob } from '../../../engine/checkers/explicit/data/platform.ts';
import { nodePlatform } from '../../../main/platform/platform.ts';

/** A search never waits for its workers, so a short one would end before they start. This platform does wait. */
export function patientPlatform(): Platform {
  const platform = nodePlatform();
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  return {
    ...platform,
    startWorker<Sent, Received>(job: WorkerJob): WorkerHandle<Sent, Received> {
      const worker = platform.startWorker!<Sent, Received>(job);
      let greeting = worker.poll();
      for (let waited = 0; !greeting && waited < 6000; waited++, greeting = worker.poll())
        Atomics.wait(sleeper, 0, 0, 10);
      const waiting = [greeting];
      return { ...worker, poll: () => waiting.pop() ?? worker.poll() };
    },
  };
}
