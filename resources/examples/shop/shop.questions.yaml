title: Shop
description: Orders with a life cycle, in endlessly many states. Two faults are planted.
model: shop.use
from: shop.soil
snapshots:
  - shop.soil

questions:
  - name: Oversold
    kind: simulate
    description: Random runs find two orders for the same stock, and the trace is shrunk.
    error: inv
    ignore:
      - Order::refundCovered
    verdict: fails

  - name: Refund too high
    kind: simulate
    description: A coupon is forgotten when the money goes back.
    error: inv
    ignore:
      - Product::notOversold
    verdict: fails

  - name: An order is shipped
    kind: search
    description: The shortest way from a new order to a parcel.
    goal: Order.allInstances->exists(o | o.oclIsInState(shipped))
    symmetry: true
