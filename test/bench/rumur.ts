// Two protocols for Rumur, which compiles Murphi to C. Each message is a Boolean, so they favour the rival.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { scratch, timed } from './processes.ts';

const twoPhase = (resources: number) => `
type R: 1..${resources};
var phase: array[R] of enum {working, prepared, committed, aborted};
    decision: enum {undecided, doCommit, doAbort};
    ready, heard: array[R] of boolean;
startstate decision := undecided; for r: R do phase[r] := working; ready[r] := false; heard[r] := false; end; end;
rule decision = undecided & forall r: R do heard[r] end ==> begin decision := doCommit; end;
rule decision = undecided ==> begin decision := doAbort; end;
ruleset r: R do
  rule decision = undecided & ready[r] ==> begin heard[r] := true; end;
  rule phase[r] = working ==> begin phase[r] := prepared; ready[r] := true; end;
  rule phase[r] = working ==> begin phase[r] := aborted; end;
  rule decision = doCommit ==> begin phase[r] := committed; end;
  rule decision = doAbort ==> begin phase[r] := aborted; end;
end;
invariant !((exists r: R do phase[r] = committed end) & (exists r: R do phase[r] = aborted end));`;

/** A quorum is all acceptors but one. An acceptor promises a ballot once, so the promise is the vote that it reports. */
const paxos = (ballots: number) => `
type A: 1..3; B: 0..${ballots - 1}; V: 1..2;
     Vote: record ballot: -1..${ballots - 1}; value: 0..2; end;
var started: array[B] of boolean;
    proposed: array[B] of 0..2;
    promised: array[A] of -1..${ballots - 1};
    last: array[A] of Vote;
    answered, voted: array[A] of array[B] of boolean;
    report: array[A] of array[B] of Vote;
function isChosen(v: V): boolean; begin
  return exists b: B do proposed[b] = v & exists out: A do forall a: A do a = out | voted[a][b] end end end;
end;
startstate
  for b: B do started[b] := false; proposed[b] := 0; end;
  for a: A do
    promised[a] := -1; last[a].ballot := -1; last[a].value := 0;
    for b: B do answered[a][b] := false; voted[a][b] := false; report[a][b] := last[a]; end;
  end;
end;
ruleset b: B do
  rule true ==> begin started[b] := true; end;
  ruleset v: V; out: A do
    rule proposed[b] = 0 & (forall a: A do a = out | answered[a][b] end) &
      ((forall a: A do a = out | report[a][b].ballot = -1 end) |
       (exists a: A do a != out & report[a][b].value = v &
          forall o: A do o = out | report[o][b].ballot <= report[a][b].ballot end end))
    ==> begin proposed[b] := v; end;
  end;
  ruleset a: A do
    rule started[b] & b > promised[a] ==> begin promised[a] := b; answered[a][b] := true; report[a][b] := last[a]; end;
    rule proposed[b] != 0 & b >= promised[a]
    ==> begin promised[a] := b; last[a].ballot := b; last[a].value := proposed[b]; voted[a][b] := true; end;
  end;
end;
invariant !(isChosen(1) & isChosen(2));`;

export const murphiModels = { 'two-phase': twoPhase, paxos };

/** Compiles a verifier for one thread, and gives its run, which checks the counts. */
export function rumurFor(source: string, states: number, transitions: number) {
  fs.writeFileSync(path.join(scratch, 'model.m'), source);
  const wideAtomics = process.arch === 'x64' ? ['-mcx16'] : [];
  const compileSeconds =
    timed('rumur', '--threads 1 --deadlock-detection off --colour off --output verifier.c model.m'.split(' ')).seconds +
    timed('gcc', [...wideAtomics, ...'-std=c11 -O3 -march=native -o verifier verifier.c -lpthread -latomic'.split(' ')])
      .seconds;
  const run = () => {
    const timing = timed('./verifier', []);
    assert.match(timing.stdout, new RegExp(`No error found[^]*\\s${states} states, ${transitions} rules fired`));
    return timing;
  };
  return { compileSeconds, run };
}
