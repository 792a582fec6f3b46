title: Paxos
description: Acceptors agree on one value, whatever becomes of their messages.
model: paxos.use
from: paxos-2.soil
snapshots:
  - paxos-2.soil
  - paxos-3.soil

questions:
  - name: A value is chosen
    kind: search
    description: The fewest messages that settle a value.
    goal: net.chosen()->notEmpty()
    symmetry: true

  - name: Agreement
    kind: search
    description: Two values are never chosen.
    error: inv
    symmetry: true

  - name: It is consensus
    kind: refines
    description: The chosen values behave as the contract of Consensus says.
    abstract: consensus.use
    map:
      - Network::decided=self.chosen()

  - name: Promises only rise
    kind: ltl
    description: No step lowers the ballot that an acceptor has promised.
    formula: 'forAll a : Acceptor | always {a.promised >= a.promised@pre}'
