// What fairness and refinement cost, each beside the same question without it, in CPU time on one thread.
import { checkRefinement, checkTemporal, search } from '../../engine/index.ts';
import { reference } from '../engine/checkers/explicit/worlds.ts';

async function cpuSeconds(work: () => Promise<unknown>) {
  const times: number[] = [];
  for (let round = 0; round < 3; round++) {
    const began = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(began);
    times.push((user + system) / 1e6);
  }
  return Math.min(...times);
}

async function compare(name: string, plain: () => Promise<unknown>, asked: () => Promise<unknown>) {
  const [without, within] = [await cpuSeconds(plain), await cpuSeconds(asked)];
  console.log(
    `${name.padEnd(52)}${[without, within, within / without].map((each) => each.toFixed(2).padStart(9)).join('')}`,
  );
}

const { start: ten } = reference('semaphore', 'semaphore-10');
const fairness = { strong: ['Process::enter'], weak: ['Process::leave'] };
// The first holds with and without fairness, so both checks do all their work. The second ends early without.
const leaves = 'forAll p : Process | always ({p.place = #inside} implies eventually {p.place = #outside})';
const served = 'forAll p : Process | always ({p.place = #waiting} implies eventually {p.place = #inside})';
const { start: six } = reference('two-phase', 'two-phase-6');

console.log(`${'seconds'.padEnd(52)}  without     with    ratio`);
for (const [name, formula] of Object.entries({ leaves, served })) {
  await compare(
    `semaphore-10, ten strong and ten weak: ${name}`,
    () => checkTemporal(ten, { formula }),
    () => checkTemporal(ten, { formula, ...fairness }),
  );
}
await compare(
  'two-phase-6, refinement beside a search',
  () => search(six),
  () => checkRefinement(six, reference('commit').model),
);
