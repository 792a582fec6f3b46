// Whole questions for the solver, from starting its worker to the checked answer. Run: node test/bench/solve.bench.ts
import { find as findSnapshot, prove } from '../../main/questions/solve-api.ts';
import { reference } from '../engine/checkers/explicit/worlds.ts';

const [marriage, strong] = [reference('marriage'), reference('marriage-strong')];
const couples = { scopes: ['Person=20'], goal: 'Person.allInstances->select(wife->notEmpty())->size() = 8' };
const six = { scopes: ['Person=0..6'] };
const [bank, commit] = [reference('bank'), reference('two-phase', 'two-phase-3')];
const unbounded = { unbounded: true };
const transfers = { ...unbounded, operations: ['Account::transfer'] };
const withLemmas = { ...unbounded, strengthen: true };

const questions = [
  ['Starting the solver: one person', 'found', () => findSnapshot(marriage.start, { scopes: ['Person=1'] })],
  ['A snapshot of 20 persons with 8 couples', 'found', () => findSnapshot(marriage.start, couples)],
  ['Five invariants are not inductive, up to 6 persons', 'fails', () => prove(marriage.model, six)],
  ['Six invariants are inductive, up to 6 persons', 'holds', () => prove(strong.model, six)],
  ...(['marriage-strong', 'semaphore', 'library'] as const).map(
    (name) => [`Any number of objects: ${name}`, 'holds', () => prove(reference(name).model, unbounded)] as const,
  ),
  ['Any number of accounts keep their total', 'holds', () => prove(bank.model, transfers)],
  ['Any number of persons: a counterexample', 'fails', () => prove(marriage.model, unbounded)],
  ['The lemmas of marriage', 'holds', () => prove(reference('marriage', 'marriage-3x3').start, withLemmas)],
  ['The lemmas of two-phase commit', 'holds', () => prove(commit.start, withLemmas)],
] as const;

let startUp: number | undefined;
for (const [title, expected, ask] of questions) {
  const before = process.cpuUsage();
  const { verdict, seconds, ...result } = await ask();
  const budget = 'unbounded' in result ? 60 : 10;
  if (verdict !== expected) throw new Error(`${title}: the verdict is '${verdict}'.`);
  const { user, system } = process.cpuUsage(before);
  startUp ??= seconds;
  const times = `${seconds.toFixed(2)} s of ${budget} s allowed (${((user + system) / 1e6).toFixed(2)} s of CPU)`;
  console.log(`${title}: ${times}, ${(seconds / startUp).toFixed(1)} times the start`);
}
