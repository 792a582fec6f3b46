// Whole questions for the solver, from starting its worker to the checked answer. Run: node test/bench/solve.bench.ts
import { find as findSnapshot, prove as proveInScope } from '../../main/questions/solve-api.ts';
import { reference } from '../engine/checkers/explicit/worlds.ts';

const budget = 10;
const [marriage, strong] = [reference('marriage'), reference('marriage-strong')];
const couples = { scopes: ['Person=20'], goal: 'Person.allInstances->select(wife->notEmpty())->size() = 8' };
const six = { scopes: ['Person=0..6'] };

const questions = [
  ['Starting the solver: one person', 'found', () => findSnapshot(marriage.start, { scopes: ['Person=1'] })],
  ['A snapshot of 20 persons with 8 couples', 'found', () => findSnapshot(marriage.start, couples)],
  ['Five invariants are not inductive, up to 6 persons', 'fails', () => proveInScope(marriage.model, six)],
  ['Six invariants are inductive, up to 6 persons', 'holds', () => proveInScope(strong.model, six)],
] as const;

let startUp: number | undefined;
for (const [title, expected, ask] of questions) {
  const before = process.cpuUsage();
  const { verdict, seconds } = await ask();
  if (verdict !== expected) throw new Error(`${title}: the verdict is '${verdict}'.`);
  const { user, system } = process.cpuUsage(before);
  startUp ??= seconds;
  const times = `${seconds.toFixed(2)} s of ${budget} s allowed (${((user + system) / 1e6).toFixed(2)} s of CPU)`;
  console.log(`${title}: ${times}, ${(seconds / startUp).toFixed(1)} times the start`);
}
