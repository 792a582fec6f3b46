title: Bank
description: Transfers made of nested calls, each with its own contract.
model: bank.use
from: bank-4.soil
snapshots:
  - bank-4.soil
  - bank-6.soil

questions:
  - name: Empty an account
    kind: search
    description: A shortest series of transfers that leaves an account with nothing.
    goal: Account.allInstances->exists(a | a.balance = 0)
    op:
      - Account::transfer
    domain:
      - Integer=Set{1..3}
    symmetry: true

  - name: Transfers are safe
    kind: search
    description: No series of transfers breaks a contract or changes the total.
    error: any
    op:
      - Account::transfer
    domain:
      - Integer=Set{1..3}
    symmetry: true

  - name: Money from nowhere
    kind: search
    description: What breaks when a deposit may be called on its own?
    error: inv
    op:
      - Account::deposit
    domain:
      - Integer=Set{1..3}
    symmetry: true
    verdict: fails
