import { limits } from '../../../language/values/limits.ts';

export const callsModule = `
--- Statements, and calls over a stack. The rules call, return and resume check the contracts; each body is a rule.
mod CALLS is
  including OCL .

  sorts Statement Action .
  ops skip fail : -> Statement [ctor] .
  op _;_ : Statement Statement -> Statement [ctor assoc id: skip prec 80] .
  op body : Method -> Statement [ctor] .
  op act : Action Exprs -> Statement [ctor] . --- evaluates the expressions, then does the action with their values
  op assigning : Var -> Action [ctor] .
  op setting : Feature -> Action [ctor] .
  ops inserting deleting : Association -> Action [ctor] .
  op linking : Association Oid -> Action [ctor] .
  op creating : Var Cid Bool -> Action [ctor] .
  ops destroying destroyingAll : -> Action [ctor] .
  op calling : Var Operation -> Action [ctor] .
  op branching : Statement Statement -> Action [ctor] .
  op looping : Var Statement -> Action [ctor] .
  op repeating : Expr Statement -> Action [ctor] .
  op startMachine : Oid Feature -> Statement [ctor] .

  vars A B : Expr .  var Es : Exprs .  var X : Var .  var Ft : Feature .  var As : Association .  var C : Cid .
  var Op : Operation .  vars Do Else Rest : Statement .

  op _:=_ : Var Expr -> Statement [prec 70] .
  op set_of_:=_ : Feature Expr Expr -> Statement [prec 70] .
  op insert(_)into_ : Exprs Association -> Statement [prec 70] .
  op delete(_)from_ : Exprs Association -> Statement [prec 70] .
  op _:= new_ : Var Cid -> Statement [prec 70] .
  op _:= new_between(_) : Var Cid Exprs -> Statement [prec 70] .
  op _:= new_named(_)between(_) : Var Cid Expr Exprs -> Statement [prec 70] .
  ops destroy_ destroyAll_ : Expr -> Statement [prec 70] .
  op _:= send_._(_) : Var Expr Operation Exprs -> Statement [prec 70] .
  op send_._(_) : Expr Operation Exprs -> Statement [prec 70] .
  op if_then_else_end : Expr Statement Statement -> Statement .
  op for_in_do_end : Var Expr Statement -> Statement .
  op while_do_end : Expr Statement -> Statement .
  eq X := A = act(assigning(X), A) .
  eq set Ft of A := B = act(setting(Ft), (A, B)) .
  eq insert(Es) into As = act(inserting(As), Es) .
  eq delete(Es) from As = act(deleting(As), Es) .
  eq X := new C = act(creating(X, C, false), # null) .
  eq X := new C between(Es) = act(creating(X, C, false), (# null, Es)) .
  eq X := new C named(A) between(Es) = act(creating(X, C, true), (A, Es)) .
  eq destroy A = act(destroying, A) .
  eq destroyAll A = act(destroyingAll, A) .
  eq X := send A . Op(Es) = act(calling(X, Op), (A, Es)) .
  eq send A . Op(Es) = act(calling(unused, Op), (A, Es)) .
  eq if A then Do else Else end = act(branching(Do, Else), A) .
  eq for X in A do Do end = act(looping(X, Do), A) .
  eq while A do Do end = act(repeating(A, Do), A) .

  --- A protocol state machine, as far as one operation is concerned. The feature holds the name of its state.
  sorts Protocols Moves .
  op move : String Expr String Expr -> Moves [ctor] . --- source, guard, target, postcondition
  op noMoves : -> Moves [ctor] .
  op __ : Moves Moves -> Moves [ctor assoc id: noMoves] .
  op protocol : String Feature Moves -> Protocols [ctor] .
  op blocked : Fault -> Protocols [ctor] .
  op noProtocols : -> Protocols [ctor] .
  op __ : Protocols Protocols -> Protocols [ctor assoc id: noProtocols] .

  --- From the model
  op protocols : Cid Operation -> Protocols .
  op stateInvariant : Feature Value -> Checks .
  op isSwitchedOff : Feature Value -> Bool .
  op initialization : Oid -> Statement .
  op associationOf : Cid ~> Association .

  sorts Step Control Stack Log Machine Outcome .
  subsort Step < Control .
  subsort Outcome < Machine .
  op call : Oid Operation Values -> Step [ctor] .
  op run : Bindings Statement -> Control [ctor frozen (1)] .
  op return : Value -> Control [ctor] .
  op resume : Value -> Control [ctor] .
  --- A call under way, with the state that @pre reads and the moves that its state machines may make
  op active : Oid Method Values Configuration Protocols -> Stack [ctor] .
  --- A caller, with the variable that takes the result
  op waiting : Var Bindings Statement -> Stack [ctor] .
  op bottom : -> Stack [ctor] .
  op __ : Stack Stack -> Stack [ctor assoc id: bottom] .
  --- The calls under way, the rounds of while loops, and the objects destroyed
  op log : Nat Nat Values -> Log [ctor] .
  op [_|_|_|_] : Control Stack Configuration Log -> Machine [ctor frozen (2 3 4)] .
  op done : Configuration -> Outcome [ctor frozen] .
  op failed : Fault -> Outcome [ctor] .

  vars O O' : Oid .  vars V V' : Value .  vars L L' Gone : Values .  var F : Fault .  var R : Results .  var K : Kind .
  vars Cf Before : Configuration .  var Bs : Bindings .  vars St St' : Stack .  var Lg : Log .  vars D N : Nat .
  var M : Method .  vars Ps Ps' : Protocols .  var Ms : Moves .  vars Nm From To : String .  var S : Scope .
  var Why : Failure .  var An : Action .  var IsNamed : Bool .

  eq protocols(C, Op) = noProtocols [owise] .
  eq stateInvariant(Ft, V) = noChecks [owise] .
  eq isSwitchedOff(Ft, V) = false [owise] .
  eq initialization(O) = skip [owise] .
  eq failed(fault(ambiguous, L)) = failed(stop) .

  op started : Control Configuration -> Machine .
  eq started(Ct:Control, Cf) = [ Ct:Control | bottom | Cf | log(0, 0, empty) ] .

  --- Entering a call. Only the outermost one is refused; further in, a false precondition is an error.
  op admission : Step Stack Configuration Nat -> Protocols .
  op admitted : Results Failure Protocols Oid Stack Scope -> Protocols .
  op openMoves : Moves Value Scope -> Moves .
  op faultyMove : Fault -> Moves [ctor] .
  op isMoving : Oid Feature Stack -> Bool .
  op entered : Protocols Step Stack Configuration Log -> Machine .
  ceq admission(call(O, Op, L), St, Cf, D) =
    admitted(verdict(Why, preconditions(M), S), Why, protocols(typeOf(O), Op), O, St, S)
    if M := dispatch(typeOf(O), Op)
    /\\ Why := if St == bottom then pre else runtime fi
    /\\ S := scope((self |-> O) boundAll(parameters(M), L), Cf, Cf, D + 1) .
  eq admitted(F, Why, Ps, O, St, S) = blocked(F) .
  eq admitted(empty, Why, noProtocols, O, St, S) = noProtocols .
  ceq admitted(empty, Why, protocol(Nm, Ft, Ms) Ps, O, St, S) =
    if isMoving(O, Ft, St) then noProtocols
    else if Open:Moves == noMoves then blocked(fault(Why, str(Nm))) else protocol(Nm, Ft, Open:Moves) fi fi
    admitted(empty, Why, Ps, O, St, S)
    if Open:Moves := openMoves(Ms, eval(self . Ft, S), S) .
  eq protocol(Nm, Ft, Ms faultyMove(F) Ms':Moves) = blocked(F) .
  eq isMoving(O, Ft, St active(O, M, L, Cf, Ps protocol(Nm, Ft, Ms) Ps') St') = true .
  eq isMoving(O, Ft, St) = false [owise] .

  op allowed : Results Moves -> Moves .
  eq allowed(empty, Ms) = Ms .
  eq allowed(fault(Why, L), Ms) = if Why == undecided then noMoves else faultyMove(fault(Why, L)) fi .
  eq openMoves(noMoves, V, S) = noMoves .
  eq openMoves(move(From, A, To, B) Ms, V, S) =
    if V == str(From) then allowed(verdict(undecided, check(From, A), S), move(From, A, To, B))
    else noMoves fi openMoves(Ms, V, S) .

  --- A call that is already under way, from the same snapshot, will never return.
  op isEndless : Oid Method Values Configuration Stack -> Bool .
  eq isEndless(O, M, L, Cf, St active(O, M, L, Cf, Ps) St') = true .
  eq isEndless(O, M, L, Cf, St) = false [owise] .

  rl [call] : [ call(O, Op, L) | St | Cf | log(D, N, Gone) ]
    => if D >= ${limits.callDepth} or-else isEndless(O, dispatch(typeOf(O), Op), L, Cf, St) then failed(stop)
       else entered(admission(call(O, Op, L), St, Cf, D), call(O, Op, L), St, Cf, log(D + 1, N, Gone)) fi .
  op firstFault : Protocols -> Results .
  eq firstFault(noProtocols) = empty .
  eq firstFault(blocked(F) Ps) = F .
  eq firstFault(protocol(Nm, Ft, Ms) Ps) = firstFault(Ps) .
  ceq entered(Ps, Sp:Step, St, Cf, Lg) = failed(F) if F := firstFault(Ps) .
  ceq entered(Ps, call(O, Op, L), St, Cf, Lg) =
    [ run((self |-> O) boundAll(parameters(M), L), body(M)) | active(O, M, L, Cf, Ps) St | Cf | Lg ]
    if M := dispatch(typeOf(O), Op) [owise] .

  rl [query] : body(Q:Query) => result := definition(Q:Query) .

  --- Leaving a call. Postconditions see the arguments as they were given.
  op leaving : Results Protocols Oid Scope Value Stack Configuration Log -> Machine .
  op targetsOf : Moves Scope -> Results .
  op targetOf : Results String -> Results .
  op joined : Results Results -> Results .
  op moved : Results String Feature Protocols Oid Scope Value Stack Configuration Log -> Machine .
  eq [ run(Bs, skip) | St | Cf | Lg ] =
    if St == bottom then done(Cf) else [ return(valueOf(Bs, result)) | St | Cf | Lg ] fi .
  crl [return] : [ return(V) | active(O, M, L, Before, Ps) St | Cf | log(s D, N, Gone) ]
    => leaving(verdict(post, postconditions(M), S), Ps, O, S, V, St, Cf, log(D, N, Gone))
    if S := scope((self |-> O) (result |-> V) boundAll(parameters(M), L), Cf, Before, s D) .
  eq leaving(F, Ps, O, S, V, St, Cf, Lg) = failed(F) .
  eq leaving(empty, noProtocols, O, S, V, St, Cf, Lg) = [ resume(V) | St | Cf | Lg ] .
  eq leaving(empty, protocol(Nm, Ft, Ms) Ps, O, S, V, St, Cf, Lg) =
    if isIn(O, Cf) then moved(chosenTarget(targetsOf(Ms, S), O, Ft, Cf), Nm, Ft, Ps, O, S, V, St, Cf, Lg)
    else [ resume(V) | St | Cf | Lg ] fi .
  eq targetsOf(noMoves, S) = empty .
  eq targetsOf(move(From, A, To, B) Ms, S) =
    joined(targetOf(verdict(undecided, check(To, B), S), To), targetsOf(Ms, S)) .
  eq targetOf(empty, To) = str(To) .
  eq targetOf(fault(Why, L), To) = if Why == undecided then empty else fault(Why, L) fi .
  eq joined(F, R) = F .
  eq joined(L, F) = F .
  eq joined(L, L') = L, kept(L', false, L) .

  --- Between several states, their invariants decide. If none holds, the first is taken.
  ops chosenTarget fitting : Results Oid Feature Configuration -> Results .
  op fit : Failure Value Oid Feature Configuration -> Results .
  eq fit(Why, V, O, Ft, Cf) = verdict(Why, stateInvariant(Ft, V), having(inState(Cf), self, O)) .
  eq fitting(empty, O, Ft, Cf) = empty .
  eq fitting((str(To), L), O, Ft, Cf) =
    joined(targetOf(fit(undecided, str(To), O, Ft, Cf), To), fitting(L, O, Ft, Cf)) .
  ceq chosenTarget((V, V', L), O, Ft, Cf) = if R == empty then V else R fi if R := fitting((V, V', L), O, Ft, Cf) .
  eq chosenTarget(R, O, Ft, Cf) = R [owise] .

  --- An object cannot enter a state whose invariant it breaks, not even when it is created.
  op entering : Oid Feature Value Configuration -> Results .
  eq entering(O, Ft, V, Cf) = if isSwitchedOff(Ft, V) then empty else fit(inv, V, O, Ft, written(O, Ft, V, Cf)) fi .
  eq moved(F, Nm, Ft, Ps, O, S, V, St, Cf, Lg) = failed(F) .
  eq moved(L, Nm, Ft, Ps, O, S, V, St, Cf, Lg) =
    if L :: Value then leaving(entering(O, Ft, L, Cf), Ps, O, S, V, St, written(O, Ft, L, Cf), Lg)
    else failed(fault(post, str(Nm))) fi .
  ceq [ run(Bs, startMachine(O, Ft) ; Rest) | St | Cf | Lg ] =
    if R == empty then [ run(Bs, Rest) | St | Cf | Lg ] else failed(R) fi
    if R := entering(O, Ft, stored(O, Ft, Cf), Cf) .

  rl [resume] : [ resume(V) | waiting(X, Bs, Rest) St | Cf | Lg ] => [ run(bound(Bs, X, V), Rest) | St | Cf | Lg ] .
  eq [ resume(V) | bottom | Cf | Lg ] = done(Cf) .

  --- Statements. One that no equation fits, such as a call on null, is an error.
  op performed : Action Results Bindings Statement Stack Configuration Log -> Machine .
  eq [ run(Bs, act(An, Es) ; Rest) | St | Cf | log(D, N, Gone) ] =
    performed(An, evalAll(Es, scope(Bs, Cf, Cf, D)), Bs, Rest, St, Cf, log(D, N, Gone)) .
  eq [ run(Bs, fail ; Rest) | St | Cf | Lg ] = failed(stop) .
  eq performed(An, (L, F), Bs, Rest, St, Cf, Lg) = failed(F) .
  eq performed(An, L, Bs, Rest, St, Cf, Lg) = failed(stop) [owise] .

  eq performed(assigning(X), V, Bs, Rest, St, Cf, Lg) = [ run(bound(Bs, X, V), Rest) | St | Cf | Lg ] .
  eq performed(setting(Ft), (O, V), Bs, Rest, St, Cf, Lg) = [ run(Bs, Rest) | St | written(O, Ft, V, Cf) | Lg ] .
  eq performed(calling(X, Op), (O, L), Bs, Rest, St, Cf, Lg) = [ call(O, Op, L) | waiting(X, Bs, Rest) St | Cf | Lg ] .
  eq performed(branching(Do, Else), V, Bs, Rest, St, Cf, Lg) =
    [ run(Bs, if V == bool(true) then Do else Else fi ; Rest) | St | Cf | Lg ] .
  eq performed(repeating(A, Do), V, Bs, Rest, St, Cf, log(D, N, Gone)) =
    if V =/= bool(true) then [ run(Bs, Rest) | St | Cf | log(D, N, Gone) ]
    else if N >= ${limits.loopRounds} then failed(stop)
    else [ run(Bs, Do ; while A do Do end ; Rest) | St | Cf | log(D, N + 1, Gone) ] fi fi .
  eq performed(looping(X, Do), null, Bs, Rest, St, Cf, Lg) = [ run(Bs, Rest) | St | Cf | Lg ] .
  eq performed(looping(X, Do), K{empty}, Bs, Rest, St, Cf, Lg) = [ run(Bs, Rest) | St | Cf | Lg ] .
  eq performed(looping(X, Do), K{V, L}, Bs, Rest, St, Cf, log(D, N, Gone)) =
    [ run(Bs, if occurs(V, Gone) then skip else X := # purged(V, Gone) ; Do fi ; for X in # K{L} do Do end ; Rest)
    | St | Cf | log(D, N, Gone) ] .

  op isFree : Association Values Configuration -> Bool .
  eq isFree(As, L, Cf) = areObjects(endsOf(As), L) and-then linkOf(As, L, Cf) == null .
  ceq performed(inserting(As), L, Bs, Rest, St, Cf, Lg) =
    [ run(Bs, Rest) | St | relinked(including, As, Link{L}, Cf) | Lg ]
    if isFree(As, L, Cf) .
  ceq performed(linking(As, O), L, Bs, Rest, St, Cf, Lg) =
    [ run(Bs, Rest) | St | written(O, participants, Link{L}, relinked(including, As, Link{L, O}, Cf)) | Lg ]
    if isFree(As, L, Cf) .
  ceq performed(deleting(As), L, Bs, Rest, St, Cf, Lg) =
    [ run(Bs, destroyAll # Sequence{laterItems(L', lengthOf(L))}
    ; Rest) | St | relinked(excluding, As, Link{L'}, Cf) | Lg ]
    if areObjects(endsOf(As), L) /\\ Link{L'} := linkOf(As, L, Cf) .

  --- A name that a destroyed object has freed is not given again within the step.
  op literals : Values -> Exprs .
  eq literals(empty) = nothing .
  eq literals((V, L)) = # V, literals(L) .
  ceq performed(creating(X, C, IsNamed), (V, L), Bs, Rest, St, Cf, log(D, N, Gone)) =
    [ run(Bs, if L == empty then skip
    else act(linking(associationOf(C), O), literals(L)) fi ; initialization(O) ; X := # O ; Rest)
    | St | < O : C | blank(C) > Cf | log(D, N, kept(Gone, false, O)) ]
    if str(Nm) := if IsNamed then V else str(freeName(typeName(C), 1, (namesOf(Gone), namesIn(Cf)))) fi
    /\\ Nm =/= "" /\\ not occurs(str(Nm), namesIn(Cf)) /\\ O := obj(C, Nm) .

  op purgedBindings : Bindings Values -> Bindings .
  op purgedStack : Stack Values -> Stack .
  eq purgedBindings(noBindings, Gone) = noBindings .
  eq purgedBindings((X |-> V) Bs, Gone) = (X |-> purged(V, Gone)) purgedBindings(Bs, Gone) .
  eq purgedStack(St waiting(X, Bs, Rest) St', Gone) =
    purgedStack(St, Gone) waiting(X, purgedBindings(Bs, Gone), Rest) purgedStack(St', Gone) .
  eq purgedStack(St, Gone) = St [owise] .
  eq performed(destroying, O, Bs, Rest, St, Cf, Lg) = performed(destroyingAll, O, Bs, Rest, St, Cf, Lg) .
  ceq performed(destroyingAll, V, Bs, Rest, St, Cf, log(D, N, Gone)) =
    if L == empty then [ run(Bs, Rest) | St | Cf | log(D, N, Gone) ]
    else [ run(purgedBindings(Bs, L), Rest) | purgedStack(St, L) | survivors(Cf, L) | log(D, N, (Gone, L)) ] fi
    if L := doomed(objectsIn(V), Cf) .
endm
`;
