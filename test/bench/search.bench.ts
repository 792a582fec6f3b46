// Clew beside SPIN and Maude on the same state spaces. Build first. LARGE=1 adds the runs that take minutes.
import assert from 'node:assert/strict';
import { clewSearch, counting, inTurn, ratio, shown, timed, world } from './processes.ts';
import { maudeMarriage, promelaModels, spinFor } from './rivals.ts';

const isLarge = process.env.LARGE === '1';
const transfers = ['--op', 'Account::transfer', '--domain', 'Integer=Set{1..3}'];

function race(
  model: keyof typeof promelaModels,
  size: number,
  start: string,
  states: number,
  transitions: number,
  flags: string[] = [],
) {
  const spin = spinFor(promelaModels[model](size), states, transitions);
  const onThreads = (threads: string) =>
    counting([...world(model, start), ...flags, '--threads', threads], states, transitions);
  const [pan, one, two] = inTurn(3, spin.run, onThreads('1'), onThreads('2'));
  console.log(
    `${start}: SPIN ${shown(pan)} after compiling for ${spin.compileSeconds.toFixed(1)} s; Clew ${shown(one)}; on two threads ${shown(two)}`,
  );
  ratio('time, one thread / SPIN', one.seconds / pan.seconds, { most: 0.6 });
  ratio('speed, two threads / one', one.seconds / two.seconds, states >= 1e6 ? { least: 1.6 } : undefined);
  ratio('memory, two threads / SPIN', two.megabytes / pan.megabytes, states > 5e6 ? { most: 0.5 } : undefined);
  return two;
}

const six = race('marriage', 6, 'marriage-6x6', 414_034, 11_634_768);
race('philosophers', 16, 'philosophers-16', 1_331_714, 13_774_112);
race('bank', 6, 'bank-6', 169_911, 10_786_230, transfers);

const [five, byContract, maudeFive] = inTurn(
  1,
  counting(world('marriage', 'marriage-5x5'), 32_282, 706_900),
  counting(world('marriage-contracts', 'marriage-5x5'), 32_282, 706_900),
  () => maudeMarriage(5, 32_282),
);
console.log(`marriage-5x5: Maude ${shown(maudeFive)}; Clew ${shown(five)}; from contracts alone ${shown(byContract)}`);
ratio('speed, Clew / Maude', maudeFive.seconds / five.seconds);
ratio('time, contracts / bodies', byContract.seconds / five.seconds, { most: 10 });

const [symmetric] = inTurn(3, counting([...world('marriage', 'marriage-20x20'), '--symmetry'], 3271));
console.log(`marriage-20x20 with symmetry: ${shown(symmetric)}`);
ratio('seconds', symmetric.seconds, { most: 2 });

const couple = ['--goal', 'Person.allInstances->exists(wife->notEmpty())'];
const [node, small, traces] = inTurn(
  9,
  () => timed(process.execPath, ['-e', '0']),
  counting([...world('marriage', 'abc-single'), '--error', 'inv'], 8, 24),
  () =>
    clewSearch([...world('marriage', 'abc-single'), ...couple, '--traces', '--solutions', '10000', '--show', 'all']),
);
assert.equal(traces.result.solutions.length, 10_000);
console.log(`the paper: node -e 0 ${shown(node)}; no invariant breaks ${shown(small)}; 10,000 traces ${shown(traces)}`);
ratio('time, a small question / node -e 0', small.seconds / node.seconds, { most: 6 });
ratio('time, 10,000 traces / node -e 0', traces.seconds / node.seconds);

if (isLarge) {
  race('marriage', 7, 'marriage-7x7', 5_876_082, 202_913_508);
  const maudeSix = maudeMarriage(6, 414_034);
  console.log(`marriage-6x6: Maude ${shown(maudeSix)}`);
  ratio('speed, Clew / Maude', maudeSix.seconds / six.seconds, { least: 100 });
  const eight = counting(world('marriage', 'marriage-8x8'), 91_356_034, 3_760_789_760)();
  console.log(`marriage-8x8: ${shown(eight)}`);
  ratio(
    'time per transition, 8x8 / 6x6',
    eight.seconds / eight.result.transitions / (six.seconds / six.result.transitions),
    { most: 2 },
  );
}
