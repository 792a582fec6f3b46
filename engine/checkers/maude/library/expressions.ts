import { limits } from '../../../language/values/limits.ts';

export const expressionsModule = `
--- OCL expressions as terms, and their evaluation. # marks a value, and @ the name of an object.
mod OCL is
  including OBJECTS .

  sorts Var Vars Expr Exprs Iterator Operation Method Query Derived Check Checks .
  subsorts Var < Expr Vars < Exprs .
  subsort Query < Method .
  subsort Derived < Property .
  subsort Check < Checks .
  op nothing : -> Vars [ctor] .
  op _,_ : Vars Vars -> Vars [ctor assoc id: nothing prec 121] .
  op _,_ : Exprs Exprs -> Exprs [ditto] .
  ops self result each other unused : -> Var [ctor] .

  op #_ : Value -> Expr [ctor prec 2] .
  op @_ : Oid -> Expr [ctor prec 2] .
  op _[_] : Function Exprs -> Expr [ctor prec 1] .
  op _._ : Expr Property -> Expr [ctor prec 10 gather (E e)] .
  op _._@pre : Expr Property -> Expr [ctor prec 10 gather (E e)] .
  op _->_(_|_) : Expr Iterator Var Expr -> Expr [ctor prec 10 gather (E e & &)] .
  op _-> iterate(_;_:=_|_) : Expr Var Var Expr Expr -> Expr [ctor prec 10 gather (E & & & &)] .
  op let_:=_in_ : Var Expr Expr -> Expr [ctor prec 60] .
  op if_then_else_endif : Expr Expr Expr -> Expr [ctor] .
  ops _and_ _or_ : Expr Expr -> Expr [ctor prec 55 gather (E e)] .
  ops allInstances formerInstances : Cid -> Expr [ctor] .
  op _._(_) : Expr Operation Exprs -> Expr [ctor prec 10 gather (E e &)] .
  op _._@pre(_) : Expr Operation Exprs -> Expr [ctor prec 10 gather (E e &)] .
  op oclIsNew : -> Property [ctor] .
  op allLinked : Feature -> Property [ctor] . --- a role as a collection, whatever its multiplicity
  ops forAll exists one any isUnique select reject collect collectNested sortedBy closure : -> Iterator [ctor] .

  vars A B C : Expr .  var Es : Exprs .  var Fn : Function .  vars X Y : Var .  var Xs : Vars .

  --- Shorthands for the standard operations
  op _->_ : Expr Function -> Expr [prec 10 gather (E e)] .
  op _->_(_) : Expr Function Exprs -> Expr [prec 10 gather (E e &)] .
  ops _=_ _<>_ _<_ _<=_ _>_ _>=_ _+_ _-_ _*_ _/_ _.._ _xor_ _implies_ : Expr Expr -> Expr [prec 50 gather (e e)] .
  ops not_ -_ : Expr -> Expr [prec 20] .
  eq A -> Fn = Fn[A] .
  eq A -> Fn(Es) = Fn[A, Es] .
  eq (A = B) = equals[A, B] .
  eq A <> B = differs[A, B] .
  eq A < B = below[A, B] .
  eq A <= B = atMost[A, B] .
  eq A > B = above[A, B] .
  eq A >= B = atLeast[A, B] .
  eq A + B = plus[A, B] .
  eq A - B = minus[A, B] .
  eq A * B = times[A, B] .
  eq A / B = over[A, B] .
  eq A .. B = range[A, B] .
  eq A xor B = exclusion[A, B] .
  eq A implies B = negation[A] or B .
  eq not A = negation[A] .
  eq - A = opposite[A] .

  op check : String Expr -> Check [ctor] .
  op noChecks : -> Checks [ctor] .
  op __ : Checks Checks -> Checks [ctor assoc id: noChecks] .

  --- From the model
  op dispatch : Type Operation -> Method .
  op parameters : Method -> Vars .
  ops preconditions postconditions : Method -> Checks [memo] .
  op definition : Query -> Expr [memo] .
  op derivation : Derived -> Expr [memo] .

  sorts Bindings Scope .
  op noBindings : -> Bindings [ctor] .
  op _|->_ : Var Value -> Bindings [ctor prec 40] .
  op checking : Query -> Bindings [ctor] . --- its contract may call it, and is then not checked again
  op __ : Bindings Bindings -> Bindings [ctor assoc comm id: noBindings] .
  --- The variables, the present state, the one that @pre reads, and the number of calls under way.
  op scope : Bindings Configuration Configuration Nat -> Scope [ctor] .

  vars V V' Acc : Value .  vars L L' : Values .  var F : Fault .  var R : Results .  var O : Oid .  var K : Kind .
  vars Bs : Bindings .  vars Now Before : Configuration .  var D : Nat .  var S : Scope .  var P : Property .
  var It : Iterator .  var Op : Operation .  var M : Method .  var Q : Query .  var Cs : Checks .  var Why : Failure .

  eq preconditions(M) = noChecks [owise] .
  eq postconditions(M) = noChecks [owise] .
  eq parameters(M) = nothing [owise] .

  op bound : Bindings Var Value -> Bindings .
  op boundAll : Vars Values -> Bindings .
  op valueOf : Bindings Var -> Value .
  eq bound((X |-> V') Bs, X, V) = (X |-> V) Bs .
  eq bound(Bs, X, V) = (X |-> V) Bs [owise] .
  eq boundAll(nothing, L) = noBindings .
  eq boundAll((X, Xs), (V, L)) = (X |-> V) boundAll(Xs, L) .
  eq valueOf((X |-> V) Bs, X) = V .
  eq valueOf(Bs, X) = null [owise] .

  op having : Scope Var Value -> Scope .
  op earlier : Scope -> Scope .
  op inState : Configuration -> Scope .
  eq having(scope(Bs, Now, Before, D), X, V) = scope(bound(Bs, X, V), Now, Before, D) .
  eq earlier(scope(Bs, Now, Before, D)) = scope(Bs, Before, Before, D) .
  eq inState(Now) = scope(noBindings, Now, Now, 0) .

  --- Evaluation goes from left to right, and ends at the first fault.
  op eval : Expr Scope -> Results .
  op evalAll : Exprs Scope -> Results .
  op evalRest : Results Exprs Scope -> Results .
  op applied : Function Results -> Results .
  eq evalAll(nothing, S) = empty .
  eq evalAll((A, Es), S) = evalRest(eval(A, S), Es, S) .
  eq evalRest(L, Es, S) = L, evalAll(Es, S) .
  eq evalRest(F, Es, S) = F .
  eq applied(Fn, L) = apply(Fn, L) .
  eq applied(Fn, (L, F)) = F .

  op resumed : Results Expr Scope -> Results . --- an expression whose first operand has this value
  op read : Results Property Scope -> Results .
  op queried : Results Operation Exprs Scope Scope -> Results .
  op iterated : Iterator Results Var Expr Scope -> Results .
  op accumulated : Values Results Var Var Expr Scope -> Results .
  eq eval(# V, S) = V .
  eq eval(X, scope(Bs, Now, Before, D)) = valueOf(Bs, X) .
  eq eval(@ O, scope(Bs, Now, Before, D)) = if isIn(O, Now) or-else isIn(O, Before) then O else null fi .
  eq eval(allInstances(Cl:Cid), scope(Bs, Now, Before, D)) = instances(Cl:Cid, Now) .
  eq eval(formerInstances(Cl:Cid), scope(Bs, Now, Before, D)) = instances(Cl:Cid, Before) .
  eq eval(Fn[Es], S) = applied(Fn, evalAll(Es, S)) .
  eq eval(A . P, S) = read(eval(A, S), P, S) .
  eq eval(A . P @pre, S) = read(eval(A, S), P, earlier(S)) .
  eq eval(A . Op(Es), S) = queried(eval(A, S), Op, Es, S, S) .
  eq eval(A . Op @pre(Es), S) = queried(eval(A, S), Op, Es, S, earlier(S)) .
  eq eval(A -> It(X | B), S) = iterated(It, eval(A, S), X, B, S) .
  eq eval(A -> iterate(X ; Y := C | B), S) = resumed(eval(A, S), A -> iterate(X ; Y := C | B), S) .
  eq eval(let X := A in B, S) = resumed(eval(A, S), let X := A in B, S) .
  eq eval(if A then B else C endif, S) = resumed(eval(A, S), if A then B else C endif, S) .
  eq eval(A and B, S) = resumed(eval(A, S), A and B, S) .
  eq eval(A or B, S) = resumed(eval(A, S), A or B, S) .

  eq resumed(F, A, S) = F .
  eq resumed(V, let X := A in B, S) = eval(B, having(S, X, V)) .
  eq resumed(V, if A then B else C endif, S) =
    if V == null then null else eval(if V == bool(true) then B else C fi, S) fi .
  eq resumed(V, A and B, S) = if V == bool(false) then V else applied(conjunction, (V, eval(B, S))) fi .
  eq resumed(V, A or B, S) = if V == bool(true) then V else applied(disjunction, (V, eval(B, S))) fi .
  eq resumed(V, A -> iterate(X ; Y := C | B), S) =
    if V == null then null else accumulated(itemsOf(V), eval(C, S), X, Y, B, S) fi .
  eq accumulated(L, F, X, Y, B, S) = F .
  eq accumulated(empty, Acc, X, Y, B, S) = Acc .
  eq accumulated((V, L), Acc, X, Y, B, S) = accumulated(L, eval(B, having(having(S, X, V), Y, Acc)), X, Y, B, S) .

  eq read(F, P, S) = F .
  eq read(null, P, S) = null .
  eq read(O, Ft:Feature, scope(Bs, Now, Before, D)) =
    if Ft:Feature :: SingleRole then apply(onlyLinked, stored(O, Ft:Feature, Now)) else stored(O, Ft:Feature, Now) fi .
  eq read(O, allLinked(Ft:Feature), scope(Bs, Now, Before, D)) = stored(O, Ft:Feature, Now) .
  eq read(O, oclIsNew, scope(Bs, Now, Before, D)) = bool(not isIn(O, Before)) .
  ceq read(V, Dv:Derived, scope(Bs, Now, Before, D)) =
    if V :: Oid and-then not isIn(V, Now) then null
    else if D >= ${limits.callDepth} then stop
    else eval(derivation(Dv:Derived), scope(self |-> V, Now, Now, D + 1)) fi fi
    if V =/= null .

  --- Iterators. Over an undefined source they are undefined; an undefined condition counts as false.
  op counted : Nat Bool Values Var Expr Scope -> Results .      --- how many more are sought, once the items are through
  op countedOne : Results Nat Bool Values Var Expr Scope -> Results .
  op mapped : Values Var Expr Scope -> Results .
  op mappedOne : Results Values Var Expr Scope -> Results .
  op found : Results Values Var Expr Scope -> Results .
  op closed : Values Var Expr Scope -> Results .
  op ledTo : Results -> Results .
  op reached : Results Values Values Var Expr Scope -> Results .
  op combined : Iterator Kind Values Results -> Results .
  op chosen : Bool Values Values -> Values .
  op keyed : Values Values Nat -> Values .
  op unkeyed : Values -> Values .
  var N : Nat .  var Sought : Bool .  var Met : Values .
  eq iterated(It, F, X, B, S) = F .
  eq iterated(It, null, X, B, S) = null .
  eq iterated(It, K{L}, X, B, S) =
    if It == forAll then applied(equals, (1, counted(1, false, L, X, B, S)))
    else if It == exists then applied(equals, (0, counted(1, true, L, X, B, S)))
    else if It == one then applied(equals, (1, counted(2, true, L, X, B, S)))
    else if It == any then found(null, (null, L), X, B, S)
    else if It == closure then
      applied(if K :: SortedKind then Set else OrderedSet fi, closed(itemsOf(collectionOf(OrderedSet, L)), X, B, S))
    else combined(It, K, L, mapped(L, X, B, S)) fi fi fi fi fi .
  eq counted(N, Sought, empty, X, B, S) = N .
  eq counted(N, Sought, (V, L), X, B, S) =
    if N == 0 then 0 else countedOne(eval(B, having(S, X, V)), N, Sought, L, X, B, S) fi .
  eq countedOne(F, N, Sought, L, X, B, S) = F .
  eq countedOne(V, N, Sought, L, X, B, S) =
    counted(if (V == bool(true)) == Sought then sd(N, 1) else N fi, Sought, L, X, B, S) .
  eq mapped(empty, X, B, S) = empty .
  eq mapped((V, L), X, B, S) = mappedOne(eval(B, having(S, X, V)), L, X, B, S) .
  eq mappedOne(F, L, X, B, S) = F .
  eq mappedOne(V, L, X, B, S) = V, mapped(L, X, B, S) .
  eq found(F, L, X, B, S) = F .
  eq found(bool(true), (V, L), X, B, S) = V .
  eq found(Acc, (V, V', L), X, B, S) = found(eval(B, having(S, X, V')), (V', L), X, B, S) [owise] .
  eq found(Acc, V, X, B, S) = null [owise] .
  --- Depth first: the items that wait, those of the source that are yet to be followed, and all that were met.
  eq closed(L, X, B, S) = reached(empty, L, L, X, B, S) .
  eq reached((F, L), L', Met, X, B, S) = F .
  eq reached(empty, empty, Met, X, B, S) = Met .
  eq reached(empty, (V, L'), Met, X, B, S) = reached(ledTo(eval(B, having(S, X, V))), L', Met, X, B, S) .
  eq reached((V, L), L', Met, X, B, S) =
    if occurs(V, Met) then reached(L, L', Met, X, B, S)
    else reached((ledTo(eval(B, having(S, X, V))), L), L', (Met, V), X, B, S) fi .
  eq ledTo(F) = F .
  eq ledTo(V) = itemsOf(V) .
  eq combined(It, K, L, (L', F)) = F .
  eq combined(select, K, L, L') = K{chosen(true, L, L')} .
  eq combined(reject, K, L, L') = K{chosen(false, L, L')} .
  eq combined(isUnique, K, L, L') = bool(apply(size, collectionOf(Set, L')) == lengthOf(L)) .
  eq combined(collectNested, K, L, L') = collectionOf(if K :: SortedKind then Bag else Sequence fi, L') .
  eq combined(collect, K, L, L') = combined(collectNested, K, L, flattened(L')) .
  eq combined(sortedBy, K, L, L') = (if K == Set or K == OrderedSet then OrderedSet else Sequence fi)
    {unkeyed(itemsOf(collectionOf(Bag, keyed(L, L', 0))))} .
  eq chosen(Sought, empty, empty) = empty .
  eq chosen(Sought, (V, L), (V', L')) = if (V' == bool(true)) == Sought then V else empty fi, chosen(Sought, L, L') .
  eq keyed(empty, empty, N) = empty .
  eq keyed((V, L), (V', L'), N) = Sequence{V', N, V}, keyed(L, L', N + 1) .
  eq unkeyed(empty) = empty .
  eq unkeyed((Sequence{V', N, V}, L)) = V, unkeyed(L) .

  --- Empty if all conditions hold. One may guard another, so a fault counts only if none is false.
  op verdict : Failure Checks Scope -> Results .
  op judged : Failure Checks Scope Values Results -> Results .
  op judgedOne : Results String Failure Checks Scope Values Results -> Results .
  eq verdict(Why, Cs, S) = judged(Why, Cs, S, empty, empty) .
  eq judged(Why, noChecks, S, L, R) = if L == empty then R else fault(Why, L) fi .
  eq judged(Why, check(Nm:String, A) Cs, S, L, R) = judgedOne(eval(A, S), Nm:String, Why, Cs, S, L, R) .
  eq judgedOne(Got:Results, Nm:String, Why, Cs, S, L, R) =
    if Got:Results == bool(true) then judged(Why, Cs, S, L, R)
    else if Got:Results :: Value or Got:Results == fault(ambiguous, empty) then judged(Why, Cs, S, withItem(OrderedSet, L, str(Nm:String)), R)
    else judged(Why, Cs, S, L, if R == empty then Got:Results else R fi) fi fi .

  --- A query is dispatched on its source, and checks its contract.
  op invoked : Query Value Results Scope -> Results .
  op guarded : Results Query Scope Scope -> Results .
  op confirmed : Results Query Scope -> Results .
  op unless : Results Value -> Results .
  op checkingIn : Bindings -> Bindings .
  eq queried(F, Op, Es, S, S':Scope) = F .
  eq queried(null, Op, Es, S, S':Scope) = null .
  ceq queried(V, Op, Es, S, S':Scope) =
    invoked(Q, V, evalAll(Es, S), S':Scope) if V =/= null /\\ Q := dispatch(typeOf(V), Op) .
  eq queried(V, Op, Es, S, S':Scope) = stop [owise] .
  eq invoked(Q, V, (L, F), S) = F .
  ceq invoked(Q, V, L, scope(Bs, Now, Before, D)) =
    if D >= ${limits.callDepth} then stop
    else if (preconditions(Q) postconditions(Q)) == noChecks or-else isChecking(Q, Bs) then eval(definition(Q), scope(Bs':Bindings, Now, Now, D + 1))
    else guarded(verdict(runtime, preconditions(Q), S), Q, scope(Bs':Bindings, Now, Now, D + 1), S) fi fi
    if Bs':Bindings := (self |-> V) boundAll(parameters(Q), L) checkingIn(Bs)
    /\\ S := scope(checking(Q) Bs':Bindings, Now, Now, D + 1) .
  eq guarded(F, Q, S, S':Scope) = F .
  eq guarded(empty, Q, S, S':Scope) = confirmed(eval(definition(Q), S), Q, S':Scope) .
  eq confirmed(F, Q, S) = F .
  eq confirmed(V, Q, S) = unless(verdict(post, postconditions(Q), having(S, result, V)), V) .
  eq unless(F, V) = F .
  eq unless(empty, V) = V .
  op isChecking : Query Bindings -> Bool .
  eq isChecking(Q, checking(Q) Bs) = true .
  eq isChecking(Q, Bs) = false [owise] .
  eq checkingIn(checking(Q) Bs) = checking(Q) checkingIn(Bs) .
  eq checkingIn(Bs) = noBindings [owise] .
endm
`;
