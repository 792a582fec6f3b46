title: Alternating bit
description: Data gets across a line that may lose anything, under strong fairness.
model: alternating-bit.use
from: alternating-bit.soil
snapshots:
  - alternating-bit.soil

questions:
  - name: What is acknowledged has arrived
    kind: search
    description: From each start in which the three bits agree.
    goal: line.ackedBit = line.sentBit and line.received <> line.sent
    expect: none
    vary:
      - Line::sentBit
      - Line::ackedBit
      - Line::receivedBit
      - Line::sent
      - Line::received
    start: line.sentBit = line.ackedBit and line.sentBit = line.receivedBit and line.sent = line.received
    within: line.messages->size() <= 2 and line.acks->size() <= 2
    symmetry: true

  - name: Every message gets through
    kind: ltl
    description: If both ends retry, and the line does not lose everything.
    formula: always ({line.sentBit <> line.ackedBit} implies eventually {line.sentBit = line.ackedBit})
    pattern: response
    weak:
      - Line::resend
      - Line::acknowledge
    strong:
      - Line::receive
      - Line::receiveAck
    stutter: true
    within: line.messages->size() <= 2 and line.acks->size() <= 2

  - name: Weak fairness is not enough
    kind: ltl
    description: Each acknowledgement may be lost before it is read.
    formula: always ({line.sentBit <> line.ackedBit} implies eventually {line.sentBit = line.ackedBit})
    pattern: response
    weak:
      - Line::resend
      - Line::acknowledge
      - Line::receiveAck
    strong:
      - Line::receive
    stutter: true
    within: line.messages->size() <= 2 and line.acks->size() <= 2
    verdict: fails
