// Published protocols, two of them beside Rumur. Build first. LARGE=1 adds the run that takes minutes.
import { counting, inTurn, ratio, shown, world } from './processes.ts';
import { murphiModels, rumurFor } from './rumur.ts';

function race(model: keyof typeof murphiModels, size: number, states: number, transitions: number, most: number) {
  const isLarge = states > 5e6;
  const rumur = rumurFor(murphiModels[model](size), states, transitions);
  const onThreads = (threads: string) =>
    counting([...world(model, `${model}-${size}`), '--threads', threads], states, transitions);
  const [peer, one, two] = inTurn(isLarge ? 1 : 3, rumur.run, onThreads('1'), onThreads('2'));
  console.log(
    `${model}-${size}: Rumur ${shown(peer)} after compiling for ${rumur.compileSeconds.toFixed(1)} s; Clew ${shown(one)}; on two threads ${shown(two)}`,
  );
  ratio('time, one thread / Rumur', one.seconds / peer.seconds, { most });
  ratio('time, two threads / one', two.seconds / one.seconds, { most: isLarge ? 0.6 : 1.05 });
  ratio('memory, two threads / Rumur', two.megabytes / peer.megabytes, isLarge ? { most: 1 } : undefined);
}

race('paxos', 3, 185_369, 1_350_915, 0.5);
race('two-phase', 8, 1_745_408, 18_507_777, 0.25);
if (process.env.LARGE === '1') race('paxos', 4, 8_220_065, 69_931_796, 0.25);

const others: [model: string, start: string, flags: string[], states: number][] = [
  ['two-phase', 'two-phase-20', ['--symmetry'], 54_922],
  ['paxos', 'paxos-3', ['--symmetry'], 34_113],
  ['lamport-mutex', 'lamport-mutex-3', ['--within', 'Process.allInstances->forAll(clock <= 6)'], 724_274],
  ['ring', 'ring-6', [], 20_160],
  [
    'alternating-bit',
    'alternating-bit',
    ['--within', 'line.messages->size() <= 12 and line.acks->size() <= 12'],
    14_768,
  ],
  ['shop', 'shop', ['--within', 'Order.allInstances->size() <= 2'], 91_325],
];
for (const [model, start, flags, states] of others) {
  const [run] = inTurn(3, counting([...world(model, start), ...flags, '--solutions', 'all', '--threads', '1'], states));
  console.log(`${[start, ...flags].join(' ')}: ${states} states in ${shown(run)}`);
}
