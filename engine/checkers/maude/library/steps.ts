export const stepsModule = `
--- The states between steps. One rewrite is one whole outermost call, or one creation, so searches count as Clew does.
mod STEPS is
  including CALLS .

  sorts Steps Pool World Ending Situation Successor .
  subsort Step < Steps .
  subsorts World Ending < Situation < Successor .
  op create : Cid Values -> Step [ctor] .
  op noSteps : -> Steps [ctor] .
  op _;_ : Steps Steps -> Steps [ctor assoc id: noSteps] .

  op pending : Step Nat -> Pool [ctor] .  --- a message, and how often it may yet be sent
  op mayCreate : Cid Nat -> Pool [ctor] .
  op trail : Steps -> Pool [ctor] .       --- with it, every sequence of steps is a state of its own
  op lastStep : Steps -> Pool [ctor] .
  op noPool : -> Pool [ctor] .
  op __ : Pool Pool -> Pool [ctor assoc comm id: noPool] .

  op {_|_} : Configuration Pool -> World [ctor frozen] .
  --- What failed, the names of the conditions, the step, and the last valid state
  op error : Failure Values Steps World -> Ending [ctor frozen] .
  op nowhere : -> Successor [ctor] .

  --- From the model and the question
  op invariants : -> Checks [memo] .
  op generatedCalls : Configuration -> Steps .
  op creationChoices : Cid Configuration -> Values .
  op creation : Cid Values -> Statement .
  ops allowedStates allowedSteps : -> Checks [memo] .
  op isReported : Failure -> Bool .

  var O : Oid .  var Op : Operation .  var C : Cid .  vars V V' : Value .  vars L L' Chosen : Values .  var K : Kind .
  vars Cf Cf' : Configuration .  var P : Pool .  var N : Nat .  var Sp : Step .  vars Sps Sps' : Steps .
  var W : World .  var Why : Failure .  var F : Fault .  var Out : Outcome .  var Next : Situation .

  --- A step for each way to pick one item from each collection
  sort Maker .
  op callsOf : Operation -> Maker [ctor] .
  op creationsOf : Cid -> Maker [ctor] .
  op everyWay : Maker Values -> Steps .
  op picking : Maker Values Values -> Steps .
  eq everyWay(M:Maker, L) = picking(M:Maker, empty, L) .
  eq picking(callsOf(Op), (O, L), empty) = call(O, Op, L) .
  eq picking(creationsOf(C), L, empty) = create(C, L) .
  eq picking(M:Maker, Chosen, (K{empty}, L)) = noSteps .
  eq picking(M:Maker, Chosen, (K{V, L'}, L)) = picking(M:Maker, (Chosen, V), L) ; picking(M:Maker, Chosen, (K{L'}, L)) .

  op subsetsOf : Nat Value -> Value .
  op subsetsFrom : Nat Values Values -> Values .
  eq subsetsOf(N, K{L}) = Sequence{subsetsFrom(N, empty, L)} .
  eq subsetsFrom(0, Chosen, L) = Set{Chosen} .
  eq subsetsFrom(s N, Chosen, empty) = empty .
  eq subsetsFrom(s N, Chosen, (V, L)) = subsetsFrom(N, (Chosen, V), L), subsetsFrom(s N, Chosen, L) .

  op candidates : World -> Steps .
  op pooled : Pool Configuration -> Steps .
  op available : Steps Configuration -> Steps .
  op isAvailable : Step Configuration -> Bool .
  eq candidates({ Cf | P }) = available(generatedCalls(Cf) ; pooled(P, Cf), Cf) .
  eq pooled(pending(Sp, s N) P, Cf) = Sp ; pooled(P, Cf) .
  eq pooled(mayCreate(C, s N) P, Cf) = everyWay(creationsOf(C), creationChoices(C, Cf)) ; pooled(P, Cf) .
  eq pooled(P, Cf) = noSteps [owise] .
  eq available(noSteps, Cf) = noSteps .
  eq available(Sp ; Sps, Cf) = if isAvailable(Sp, Cf) then Sp else noSteps fi ; available(Sps, Cf) .
  eq isAvailable(call(O, Op, L), Cf) = areIn(objectsIn((O, L)), Cf) .
  eq isAvailable(create(C, L), Cf) = areIn(objectsIn(L), Cf) .

  ops spent noted : Pool Step -> Pool .
  eq spent(pending(Sp, s N) P, Sp) = pending(Sp, N) P .
  eq spent(mayCreate(C, s N) P, create(C, L)) = mayCreate(C, N) P .
  eq spent(P, Sp) = P [owise] .
  eq noted(trail(Sps) P, Sp) = trail(Sps ; Sp) P .
  eq noted(lastStep(Sps) P, Sp) = lastStep(Sp) P .
  eq noted(P, Sp) = P [owise] .

  --- A constraint that cannot be evaluated is a runtime error.
  op validity : Configuration -> Results .
  op asValidity : Results -> Results .
  eq validity(Cf) = asValidity(verdict(inv, invariants, inState(Cf))) .
  eq asValidity(empty) = empty .
  eq asValidity(fault(Why, L)) = if Why == inv then fault(inv, L) else stop fi .

  --- A creation makes no calls, and is refused where it would break a constraint.
  op attempt : Step Configuration -> Machine .
  op created : Machine -> Machine .
  eq attempt(call(O, Op, L), Cf) = started(call(O, Op, L), Cf) .
  eq attempt(create(C, L), Cf) = created(started(run(noBindings, self := new C ; creation(C, L)), Cf)) .
  ceq created(done(Cf)) = failed(fault(pre, L)) if fault(inv, L) := validity(Cf) .
  eq created(failed(fault(inv, L))) = failed(fault(pre, L)) .
  eq created(Out) = Out [owise] .

  op isRefused : Step Configuration -> Bool .
  op areRefused : Steps Configuration -> Bool .
  op isDeadlock : World -> Bool .
  ceq isRefused(call(O, Op, L), Cf) = true if fault(pre, L') := firstFault(admission(call(O, Op, L), bottom, Cf, 0)) .
  ceq isRefused(create(C, L), Cf) = true if failed(fault(pre, L')) := attempt(create(C, L), Cf) .
  eq isRefused(Sp, Cf) = false [owise] .
  eq areRefused(noSteps, Cf) = true .
  eq areRefused(Sp ; Sps, Cf) = isRefused(Sp, Cf) and-then areRefused(Sps, Cf) .
  eq isDeadlock({ Cf | P }) = areRefused(candidates({ Cf | P }), Cf) .

  --- Where a step leads. Errors are judged before the question rules a step or a state out.
  op after : Step World Outcome -> Successor .
  op ending : Fault Step World -> Successor .
  ops ifValid ifAllowedStep ifAllowedState : Results Step World Configuration -> Successor .
  op excluded : Fault Step World -> Successor .
  eq after(Sp, W, failed(F)) = ending(F, Sp, W) .
  eq after(Sp, W, done(Cf)) = ifValid(validity(Cf), Sp, W, Cf) .
  eq ifValid(F, Sp, W, Cf) = ending(F, Sp, W) .
  eq ifValid(empty, Sp, { Cf | P }, Cf') =
    ifAllowedStep(verdict(pre, allowedSteps, scope(noBindings, Cf', Cf, 0)), Sp, { Cf | P }, Cf') .
  eq ifAllowedStep(F, Sp, W, Cf) = excluded(F, Sp, W) .
  eq ifAllowedStep(empty, Sp, W, Cf) = ifAllowedState(verdict(pre, allowedStates, inState(Cf)), Sp, W, Cf) .
  eq ifAllowedState(F, Sp, W, Cf) = excluded(F, Sp, W) .
  eq ifAllowedState(empty, Sp, { Cf | P }, Cf') = { Cf' | noted(spent(P, Sp), Sp) } .
  eq excluded(fault(Why, L), Sp, W) = if Why == pre then nowhere else ending(fault(undecided, L), Sp, W) fi .
  eq ending(fault(Why, L), Sp, W) = if isReported(Why) then error(Why, L, Sp, W) else nowhere fi .

  op startingFrom : World -> Situation .
  ceq startingFrom({ Cf | P }) = error(Why, L, noSteps, { Cf | P }) if fault(Why, L) := validity(Cf) .
  eq startingFrom(W) = W [owise] .

  --- "set print attribute on ." shows the steps as they are taken.
  op offered : World -> Steps .
  op endingOf : Situation -> Failure .
  op success : -> Failure [ctor] .
  eq offered(W) = candidates(W) [print "next state"] .
  eq endingOf(W) = success .
  eq endingOf(error(Why, L, Sps, W)) = Why .

  crl [step] : { Cf | P } => Next
    if Sps ; Sp ; Sps' := offered({ Cf | P })
    /\\ attempt(Sp, Cf) => Out
    /\\ Next := after(Sp, { Cf | P }, Out)
    /\\ Why := endingOf(Next)
    [print "step " Why " " Sp] .
endm
`;

export const temporalModule = `
--- The atoms of temporal formulas. A state without a successor repeats for ever.
mod TEMPORAL is
  including STEPS .
  including MODEL-CHECKER .
  including LTL-SIMPLIFIER .

  sort Calls .
  subsort Situation < State .
  op exactly : Step -> Calls [ctor] .
  op onObject : Oid Operation -> Calls [ctor] .
  op onClass : Cid Operation -> Calls [ctor] .
  op holds : Expr -> Prop [ctor] .
  ops enabled called served : Calls -> Prop [ctor] .

  var Ob : Oid .  var Op : Operation .  var L : Values .  var Cs : Calls .  var Sp : Step .  var Sps : Steps .
  var Cf : Configuration .  var P : Pool .  var Wd : World .

  op isAmong : Steps Calls -> Bool .
  op thoseAmong : Steps Calls -> Steps .
  eq isAmong(Sp, exactly(Sp)) = true .
  eq isAmong(call(Ob, Op, L), onObject(Ob, Op)) = true .
  eq isAmong(call(Ob, Op, L), onClass(C:Cid, Op)) = conforms(typeOf(Ob), C:Cid) .
  eq isAmong(Sps, Cs) = false [owise] .
  eq thoseAmong(noSteps, Cs) = noSteps .
  eq thoseAmong(Sp ; Sps, Cs) = if isAmong(Sp, Cs) then Sp else noSteps fi ; thoseAmong(Sps, Cs) .

  --- Whether one of the steps succeeds. This needs the calls to run by equations.
  op canTake : Steps World -> Bool .
  eq canTake(noSteps, Wd) = false .
  eq canTake(Sp ; Sps, { Cf | P }) =
    (after(Sp, { Cf | P }, attempt(Sp, Cf)) :: World) or-else canTake(Sps, { Cf | P }) .

  --- No call leads to the repetitions of a state.
  crl [stay] : { Cf | lastStep(Sp) P } => { Cf | lastStep(noSteps) P }
    if not canTake(candidates({ Cf | P }), { Cf | P }) .

  eq { Cf | P } |= holds(A:Expr) = eval(A:Expr, inState(Cf)) == bool(true) .
  eq { Cf | P } |= enabled(Cs) = not areRefused(thoseAmong(candidates({ Cf | P }), Cs), Cf) .
  eq { Cf | lastStep(Sps) P } |= called(Cs) = isAmong(Sps, Cs) .
  --- Weak fairness is "[] <> served".
  eq Wd |= served(Cs) = (Wd |= called(Cs)) or-else not canTake(thoseAmong(candidates(Wd), Cs), Wd) .
endm
`;
