import { type MessagePort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { WorkerJob } from '../../engine/checkers/explicit/data/platform.ts';
import { type Order, serveRounds } from '../../engine/checkers/explicit/search.ts';
import { type HeapGauge, updateGauge } from './heap-gauges.ts';
import { portable } from './model-sources.ts';
import { loadStoredModel } from './stored-model.ts';

const { job, port, gauge } = workerData as { job: WorkerJob; port: MessagePort; gauge: HeapGauge };
const [own, ...imports] = job.sources;

serveRounds(loadStoredModel(portable({ ...own, imports })).model, job, {
  post(report) {
    updateGauge(gauge);
    port.postMessage(report);
  },
  poll: () => receiveMessageOnPort(port)?.message as Order | undefined,
});
