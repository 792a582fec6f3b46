title: Marriage world
description: 'People marry and divorce: the example of the paper behind Clew.'
model: marriage.use
from: abc-single.soil
snapshots:
  - abc-single.soil
  - ab-married-c-single.soil
  - ac-married-b-divorced.soil
  - marriage-3x3.soil
  - marriage-6x6.soil

questions:
  - name: Three messages
    kind: search
    description: In which orders do three given calls lead to a married couple?
    goal: Person.allInstances->exists(P | Person.allInstances->exists(Q | P.wife->includes(Q) and Q.husband->includes(P)))
    message:
      - cyd.marry(ada)
      - ada.marry(bob)
      - bob.divorce()
    traces: true
    solutions: all

  - name: 10,000 ways to a couple
    kind: search
    description: The shortest traces to a couple, with any calls.
    goal: Person.allInstances->exists(P | Person.allInstances->exists(Q | P.wife->includes(Q) and Q.husband->includes(P)))
    traces: true
    solutions: 10000
    show: all

  - name: Broken preconditions
    kind: search
    description: Traces that end in a call that is refused.
    error: pre
    traces: true
    solutions: 20
    verdict: fails

  - name: Invariants hold
    kind: search
    description: No sequence of calls breaks an invariant.
    error: inv
    symmetry: true

  - name: Never single again
    kind: search
    description: Who has married is never single again.
    from: ab-married-c-single.soil
    goal: ada.civstat = single or bob.civstat = single
    expect: none
    symmetry: true

  - name: Generated persons
    kind: search
    description: From nothing to a couple, creating up to three persons.
    from: null
    goal: Person.allInstances->exists(P | Person.allInstances->exists(Q | P.wife->includes(Q) and Q.husband->includes(P)))
    new:
      - Person=3
    traces: true
    solutions: 100
    show: all

  - name: Nobody marries themselves
    kind: search
    description: Among up to three generated persons.
    from: null
    goal: Person.allInstances->exists(P | P.wife->includes(P) or P.husband->includes(P))
    expect: none
    new:
      - Person=3
    symmetry: true

  - name: To a given end state
    kind: search
    description: A shortest way to the snapshot in which Cyd has replaced Bob.
    goal-state: ac-married-b-divorced.soil
    symmetry: true

  - name: Twelve persons
    kind: search
    description: No call fails in any state of six women and six men.
    from: marriage-6x6.soil
    error: any
    symmetry: true

  - name: Every marriage ends
    kind: ltl
    description: 'Not on every run: one couple stays married while the others come and go. It holds on the fair runs.'
    from: marriage-3x3.soil
    formula: 'forAll p : Person | always ({p.civstat = #married} implies eventually {p.civstat = #divorced})'
    pattern: response
    verdict: fails

  - name: No divorce before a wedding
    kind: ltl
    description: Whoever is divorced has been married.
    from: marriage-3x3.soil
    formula: 'forAll p : Person | eventually {p.civstat = #divorced} implies (not {p.civstat = #divorced} until {p.civstat = #married})'
    pattern: precedence

  - name: Weddings and divorces take turns
    kind: ltl
    description: With one woman, each wedding is followed by a divorce.
    formula: always (called(Person::marry) implies next called(Person::divorce))

  - name: Two couples
    kind: find
    description: Is there a valid state with two couples, reachable or not?
    from: null
    goal: Person.allInstances->select(wife->notEmpty())->size() = 2
    scope:
      - Person=4..5

  - name: Inductive invariants
    kind: prove
    description: Does each call keep the invariants, from any valid state? The paper's five are too weak for that.
    scope:
      - Person=0..6
    verdict: fails
