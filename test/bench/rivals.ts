// The reference models written by hand for SPIN and Maude: one atomic step for each call, with the postconditions and
// the invariants asserted after it. They pack what the OCL models spell out, so they favour the rivals.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { scratch, timed } from './processes.ts';

const upTo = (count: number) => [...Array(count).keys()];
const pairs = (count: number) => upTo(count).flatMap((a) => upTo(count).flatMap((b) => (a === b ? [] : [[a, b]])));

const promela = (declarations: string, invariants: string[], steps: string[]) => `${declarations}
inline valid() { ${invariants.map((invariant) => `assert(${invariant})`).join('; ')} }
active proctype calls() {
end: do
${steps.map((step) => `  :: d_step { ${step}; valid() }`).join('\n')}
od }
`;

/** Persons below `half` are women. A status is 0 for single, 1 for married, 2 for divorced. */
function marriage(half: number) {
  const persons = upTo(2 * half);
  const wed = ([a, b]: number[]) =>
    `status[${a}] != 1 && status[${b}] != 1 -> status[${a}] = 1; status[${b}] = 1; partner[${a}] = ${b}; partner[${b}] = ${a}; ` +
    `assert(status[${a}] == 1 && status[${b}] == 1 && partner[${a}] == ${b})`;
  const part = (a: number) =>
    `status[${a}] == 1 -> ex = partner[${a}]; status[${a}] = 2; status[ex] = 2; partner[${a}] = 255; partner[ex] = 255; ` +
    `assert(status[${a}] == 2 && status[ex] == 2 && partner[${a}] == 255); ex = 0`;
  return promela(
    `byte status[${2 * half}]; byte partner[${2 * half}] = 255; byte ex;`,
    persons.map(
      (a) => `partner[${a}] == 255 || partner[${a}] ${a < half ? '>=' : '<'} ${half} && partner[partner[${a}]] == ${a}`,
    ),
    [
      ...persons.map(part),
      ...pairs(2 * half)
        .filter(([a, b]) => a < half !== b < half)
        .map(wed),
    ],
  );
}

/** A phase is 0 for thinking, 1 for hungry, 2 for eating. */
function philosophers(count: number) {
  const seats = upTo(count).map((seat) => [seat, (seat + 1) % count]);
  return promela(
    `byte phase[${count}]; byte user[${count}] = 255;`,
    seats.map(([a, b]) => `phase[${a}] != 2 || phase[${b}] != 2`),
    seats.flatMap(([a, b]) => [
      `phase[${a}] == 0 && user[${a}] == 255 -> user[${a}] = ${a}; phase[${a}] = 1; assert(phase[${a}] == 1 && user[${a}] == ${a} && user[${b}] != ${a})`,
      `phase[${a}] == 1 && user[${b}] == 255 -> user[${b}] = ${a}; phase[${a}] = 2; assert(phase[${a}] == 2 && user[${a}] == ${a} && user[${b}] == ${a})`,
      `phase[${a}] == 2 -> user[${a}] = 255; user[${b}] = 255; phase[${a}] = 0; assert(phase[${a}] == 0 && user[${a}] != ${a} && user[${b}] != ${a})`,
    ]),
  );
}

/** Each account opens with 4, and the first may go 2 below zero. */
function bank(count: number) {
  const floor = (account: number) => (account === 0 ? -2 : 0);
  const transfer = ([a, b]: number[], amount: number) =>
    `money[${a}] - ${amount} >= ${floor(a)} -> from = money[${a}]; to = money[${b}]; money[${a}] = from - ${amount}; money[${b}] = to + ${amount}; ` +
    `assert(money[${a}] == from - ${amount} && money[${b}] == to + ${amount}); from = 0; to = 0`;
  return promela(
    `short money[${count}] = 4; short from, to;`,
    [
      ...upTo(count).map((a) => `money[${a}] >= ${floor(a)}`),
      `${upTo(count)
        .map((a) => `money[${a}]`)
        .join(' + ')} == ${4 * count}`,
    ],
    pairs(count).flatMap((pair) => [1, 2, 3].map((amount) => transfer(pair, amount))),
  );
}

export const promelaModels = { marriage, philosophers, bank };

/** Compiles a breadth-first verifier, and gives its run, which checks the counts. */
export function spinFor(source: string, states: number, transitions: number) {
  fs.writeFileSync(path.join(scratch, 'model.pml'), source);
  const flags = '-O2 -w -DBFS -DSAFETY -DNOREDUCE -DNOFAIR -DNOBOUNDCHECK -DMEMLIM=16000';
  const compileSeconds =
    timed('spin', ['-a', 'model.pml']).seconds + timed('gcc', [...flags.split(' '), '-o', 'pan', 'pan.c']).seconds;
  const run = () => {
    const timing = timed('./pan', [`-w${Math.ceil(Math.log2(states)) + 2}`]);
    assert.match(timing.stdout, new RegExp(`errors: 0\\s+${states} states, stored`));
    // SPIN counts the arrival in the start state, and prints eight digits.
    assert.ok(Math.abs(Number(/(\S+) transitions/.exec(timing.stdout)?.[1]) / (transitions + 1) - 1) < 1e-7);
    return timing;
  };
  return { compileSeconds, run };
}

export function maudeMarriage(half: number, states: number) {
  const persons = upTo(2 * half).map((a) => `p(${a}, ${a < half}, single)`);
  const timing = timed(
    'maude',
    ['-no-banner'],
    `mod MARRIAGE is protecting NAT .
      sorts Status World . ops single divorced : -> Status [ctor] . op married : Nat -> Status [ctor] .
      op p : Nat Bool Status -> World [ctor] . op empty : -> World [ctor] . op _;_ : World World -> World [ctor assoc comm id: empty] .
      vars A B : Nat . vars F G : Bool . vars S T : Status . var W : World .
      op free : Status -> Bool . eq free(married(A)) = false . eq free(S) = true [owise] .
      crl p(A, F, S) ; p(B, G, T) => p(A, F, married(B)) ; p(B, G, married(A)) if F =/= G /\\ free(S) /\\ free(T) .
      rl p(A, F, married(B)) ; p(B, G, T) => p(A, F, divorced) ; p(B, G, divorced) .
      op invalid : World -> Bool .
      ceq invalid(p(A, F, married(B)) ; p(B, G, T) ; W) = true if F == G or T =/= married(A) .
      eq invalid(W) = false [owise] .
    endm
    search ${persons.join(' ; ')} =>* W such that invalid(W) .\n`,
  );
  assert.match(timing.stdout, new RegExp(`No solution\\.\\s+states: ${states}\\b`));
  return timing;
}
