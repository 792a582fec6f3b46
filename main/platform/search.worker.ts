import { type MessagePort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { WorkerJob } from '../../engine/checkers/explicit/data/platform.ts';
import type { Order } from '../../engine/checkers/explicit/threads/round.ts';
import { assist } from '../../engine/checkers/explicit/threads/worker.ts';
import { portable } from './model-sources.ts';
import { loadStoredModel } from './stored-model.ts';

const { job, port } = workerData as { job: WorkerJob; port: MessagePort };
const [own, ...imports] = job.sources;

assist(loadStoredModel(portable({ ...own, imports })).model, job, {
  post: (report) => port.postMessage(report),
  poll: () => receiveMessageOnPort(port)?.message as Order | undefined,
});
