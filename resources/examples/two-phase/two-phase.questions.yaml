title: Two-phase commit
description: A coordinator brings resources to one decision, as an abstract commit demands.
model: two-phase.use
from: two-phase-3.soil
snapshots:
  - two-phase-3.soil
  - two-phase-6.soil
  - two-phase-20.soil

questions:
  - name: All commit
    kind: search
    description: A shortest way to a transaction that goes through.
    goal: 'Resource.allInstances->forAll(phase = #committed)'
    symmetry: true

  - name: Never both
    kind: search
    description: No resource commits while another aborts.
    error: inv
    symmetry: true

  - name: It is a commit protocol
    kind: refines
    description: Each step is one of the abstract model Commit, or changes no phase.
    from: two-phase-6.soil
    abstract: commit.use

  - name: Everyone learns the outcome
    kind: ltl
    description: It takes a coordinator that decides and resources that listen, and no more.
    formula: 'forAll r : Resource | eventually {r.phase = #committed or r.phase = #aborted}'
    weak:
      - Coordinator::decideAbort
      - Resource::learnCommit
      - Resource::learnAbort
    stutter: true

  - name: A silent coordinator blocks
    kind: ltl
    description: Without fairness to the coordinator, a prepared resource may wait for ever.
    formula: 'forAll r : Resource | eventually {r.phase = #committed or r.phase = #aborted}'
    weak:
      - Resource::prepare
      - Resource::learnCommit
      - Resource::learnAbort
    stutter: true
    verdict: fails

  - name: Twenty resources
    kind: simulate
    description: Random runs find no error, which proves nothing.
    from: two-phase-20.soil
    runs: 500
    verdict: inconclusive
