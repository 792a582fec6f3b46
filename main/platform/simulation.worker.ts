import { parentPort, workerData } from 'node:worker_threads';
import type { SimulationJob } from '../../engine/checkers/simulation/question.ts';
import { serveSimulation } from '../../engine/checkers/simulation/simulate.ts';
import { portable } from './model-sources.ts';
import { loadStoredModel } from './stored-model.ts';

const job = workerData as SimulationJob;
const [own, ...imports] = job.sources;

parentPort?.postMessage(serveSimulation(loadStoredModel(portable({ ...own, imports })).model, job));
