import { type MessagePort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { WorkerJob } from '../../engine/search/platform.ts';
import { assist } from '../../engine/search/threads/assist.ts';
import type { Order } from '../../engine/search/threads/round.ts';
import { portable } from '../store/model-sources.ts';
import { loadStoredModel } from '../store/stored-model.ts';

const { job, port } = workerData as { job: WorkerJob; port: MessagePort };
const [own, ...imports] = job.sources;

assist(loadStoredModel(portable({ ...own, imports })).model, job, {
  post: (report) => port.postMessage(report),
  poll: () => receiveMessageOnPort(port)?.message as Order | undefined,
});
