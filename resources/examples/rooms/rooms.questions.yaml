title: Room bookings
description: Objects that come and go, and two planted faults to find.
model: rooms.use
from: rooms-1.soil
snapshots:
  - rooms-1.soil

questions:
  - name: Double booking
    kind: search
    description: Can two bookings of a room come to overlap?
    error: inv
    symmetry: true
    verdict: fails

  - name: Broken promise
    kind: search
    description: Can a call miss its postcondition?
    error: post
    symmetry: true
    verdict: fails
