title: Library
description: Loans and waiting lists, as associations with ordered ends.
model: library.use
from: library-3x2.soil
snapshots:
  - library-3x2.soil
  - library-4x3.soil

questions:
  - name: Two in the queue
    kind: search
    description: A shortest way to a waiting list of two.
    goal: Book.allInstances->exists(b | b.waiting->size() = 2)
    symmetry: true

  - name: No call fails
    kind: search
    description: Every contract and invariant holds in every state.
    error: any
    symmetry: true
