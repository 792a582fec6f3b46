title: Towers of Hanoi
description: A puzzle solved by asking for its end state.
model: hanoi.use
from: hanoi-5.soil
snapshots:
  - hanoi-5.soil
  - hanoi-12.soil

questions:
  - name: Five discs
    kind: search
    description: The shortest way to bring all discs to the third peg.
    goal: c.discs->size() = 5
    symmetry: true

  - name: Discs stay in order
    kind: search
    description: No move puts a disc on a smaller one.
    from: hanoi-12.soil
    error: inv
    symmetry: true
