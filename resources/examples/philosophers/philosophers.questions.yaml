title: Dining philosophers
description: All take the left fork first, and so can deadlock.
model: philosophers.use
from: philosophers-3.soil
snapshots:
  - philosophers-3.soil
  - philosophers-7.soil
  - philosophers-16.soil

questions:
  - name: Deadlock
    kind: search
    description: Can the table come to a standstill?
    deadlock: true
    symmetry: true
    verdict: fails

  - name: Neighbours take turns
    kind: search
    description: No two neighbours ever eat at once.
    from: philosophers-7.soil
    error: inv
    symmetry: true

  - name: Sixteen at the table
    kind: search
    description: The deadlock among more than a million states.
    from: philosophers-16.soil
    deadlock: true
    symmetry: true
    verdict: fails

  - name: Nobody starves
    kind: ltl
    description: 'Even on a fair run a hungry philosopher may never eat: a neighbour keeps taking the fork.'
    formula: 'forAll p : Philosopher | always ({p.phase = #hungry} implies eventually {p.phase = #eating})'
    pattern: response
    fair: true
    verdict: fails

  - name: Every meal ends
    kind: ltl
    description: On a fair run, whoever eats puts the forks down again.
    from: philosophers-7.soil
    formula: 'forAll p : Philosopher | always ({p.phase = #eating} implies eventually {p.phase = #thinking})'
    pattern: response
    fair: true
