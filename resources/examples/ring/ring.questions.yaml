title: Ring election
description: The node with the highest number becomes the leader, however the ring is numbered.
model: ring.use
from: ring-4.soil
snapshots:
  - ring-4.soil
  - ring-6.soil

questions:
  - name: A leader is elected
    kind: search
    description: The shortest election.
    goal: Node.allInstances->exists(leader)
    symmetry: true

  - name: Every numbering
    kind: search
    description: With distinct numbers, only the highest node ever leads.
    error: inv
    vary:
      - Node::id
    start: Node.allInstances->isUnique(id)
    domain:
      - Node::id=Set{1..4}
    symmetry: true

  - name: Equal numbers
    kind: search
    description: Where two nodes share a number, the wrong one may lead.
    error: inv
    vary:
      - Node::id
    start: Node.allInstances.id->asSet()->size() = 3
    domain:
      - Node::id=Set{1..4}
    symmetry: true
    verdict: fails

  - name: An election ends
    kind: ltl
    description: On each fair run of each numbering, one node becomes the leader.
    formula: eventually {Node.allInstances->one(leader)}
    weak:
      - Node::start
      - Node::receive
    stutter: true
    vary:
      - Node::id
    start: Node.allInstances->isUnique(id)
    domain:
      - Node::id=Set{1..4}
