export const objectsModule = `
--- Snapshots: configurations of objects such as < ada : Person | civstat : single, wife : Set{empty} >.
--- A role holds the linked objects. Where links have more to them, it holds Link{objects, qualifiers, link object}.
mod OBJECTS is
  including OCL-OPERATIONS .

  sorts Property Feature SingleRole .
  subsorts SingleRole < Feature < Property .
  op _:_ : Feature Value -> Attribute [ctor prec 40] .
  op participants : -> Feature [ctor] . --- of a link object

  --- From the model: the attributes of an object of which nothing is set yet.
  op blank : Cid -> AttributeSet [memo] .

  vars O O' : Oid .  vars C C' : Cid .  var As : AttributeSet .  var Cf : Configuration .  var Ft : Feature .
  vars V V' : Value .  vars L L' Ns Gone : Values .  var K : Kind .  var T : Type .  var S : String .  var N : Nat .

  op isIn : Oid Configuration -> Bool .
  eq isIn(O, < O : C | As > Cf) = true .
  eq isIn(O, Cf) = false [owise] .

  op stored : Oid Feature Configuration -> Value .
  op valueIn : AttributeSet Feature -> Value .
  eq stored(O, Ft, < O : C | As > Cf) = valueIn(As, Ft) .
  eq stored(O, Ft, Cf) = valueIn(blank(typeOf(O)), Ft) [owise] .
  eq valueIn((Ft : V, As), Ft) = V .
  eq valueIn(As, Ft) = null [owise] .

  op written : Oid Feature Value Configuration -> Configuration .
  eq written(O, Ft, V, < O : C | Ft : V', As > Cf) = < O : C | Ft : V, As > Cf .
  eq written(O, Ft, V, Cf) = Cf [owise] .

  --- The objects of a class and of its subclasses, or of that very class.
  ops instances directInstances : Cid Configuration -> Value .
  op objectsOf : Cid Bool Configuration -> Values .
  eq instances(C, Cf) = Set{objectsOf(C, true, Cf)} .
  eq directInstances(C, Cf) = Set{objectsOf(C, false, Cf)} .
  eq objectsOf(C, B:Bool, none) = empty .
  eq objectsOf(C, B:Bool, < O : C' | As > Cf) =
    if C' == C or-else (B:Bool and-then conforms(C', C)) then placed(objectsOf(C, B:Bool, Cf), O)
    else objectsOf(C, B:Bool, Cf) fi .

  op objectsIn : Values -> Values .
  eq objectsIn(empty) = empty .
  eq objectsIn((O, L)) = O, objectsIn(L) .
  eq objectsIn((K{L'}, L)) = objectsIn((L', L)) .
  eq objectsIn((record(T, Ns, L'), L)) = objectsIn((L', L)) .
  eq objectsIn((V, L)) = objectsIn(L) [owise] .

  op areIn : Values Configuration -> Bool .
  eq areIn(empty, Cf) = true .
  eq areIn((O, L), Cf) = isIn(O, Cf) and-then areIn(L, Cf) .

  op namesOf : Values -> Values .
  op namesIn : Configuration -> Values .
  eq namesOf(empty) = empty .
  eq namesOf((O, L)) = str(nameOf(O)), namesOf(L) .
  eq namesIn(none) = empty .
  eq namesIn(< O : C | As > Cf) = str(nameOf(O)), namesIn(Cf) .

  --- The first of Person1, Person2, ... that is not taken.
  op freeName : String Nat Values -> String .
  eq freeName(S, N, L) = if occurs(str(S + string(N, 10)), L) then freeName(S, N + 1, L) else S + string(N, 10) fi .

  --- A collection loses the objects that are gone, and the links that mention them. Elsewhere they become undefined.
  op mentions : Value Values -> Bool .
  op purged : Value Values -> Value .
  ops purgedItems purgedParts : Values Values -> Values .
  eq mentions(V, Gone) = kept(objectsIn(V), true, Gone) =/= empty .
  ceq purged(O, Gone) = null if occurs(O, Gone) .
  ceq purged(K{L}, Gone) = collectionOf(K, purgedItems(L, Gone)) if mentions(K{L}, Gone) .
  eq purged(record(T, Ns, L), Gone) = record(T, Ns, purgedParts(L, Gone)) .
  eq purged(V, Gone) = V [owise] .
  eq purgedItems(empty, Gone) = empty .
  ceq purgedItems((O, L), Gone) = purgedItems(L, Gone) if occurs(O, Gone) .
  ceq purgedItems((Link{L'}, L), Gone) = purgedItems(L, Gone) if mentions(Link{L'}, Gone) .
  eq purgedItems((V, L), Gone) = purged(V, Gone), purgedItems(L, Gone) [owise] .
  eq purgedParts(empty, Gone) = empty .
  eq purgedParts((V, L), Gone) = purged(V, Gone), purgedParts(L, Gone) .

  --- Objects, and the link objects that must go with them.
  op doomed : Values Configuration -> Values .
  ceq doomed(Gone, < O : C | participants : V, As > Cf) = doomed((Gone, O), Cf) if mentions(V, Gone) .
  eq doomed(Gone, Cf) = Gone [owise] .

  op survivors : Configuration Values -> Configuration .
  op purgedAttributes : AttributeSet Values -> AttributeSet .
  eq survivors(none, Gone) = none .
  eq survivors(< O : C | As > Cf, Gone) =
    if occurs(O, Gone) then none else < O : C | purgedAttributes(As, Gone) > fi survivors(Cf, Gone) .
  eq purgedAttributes(none, Gone) = none .
  eq purgedAttributes((Ft : V, As), Gone) = Ft : purged(V, Gone), purgedAttributes(As, Gone) .

  --- For each end of an association, the feature in which an object at that end keeps its links.
  sorts Association Ends .
  subsort Feature < Ends .
  op noEnds : -> Ends [ctor] .
  op _&_ : Ends Ends -> Ends [ctor assoc id: noEnds] .
  op endsOf : Association -> Ends .
  op isPlain : Association -> Bool .
  vars Es : Ends .  var A : Association .  var Fn : Function .  var Ft' : Feature .
  eq isPlain(A) = false [owise] .

  op areObjects : Ends Values -> Bool .
  eq areObjects(noEnds, L) = true .
  eq areObjects(Ft & Es, (V, L)) = V :: Oid and-then areObjects(Es, L) .

  --- The link with these objects and qualifiers, or null.
  op linkOf : Association Values Configuration -> Value .
  op linkAmong : Values Values -> Value .
  ceq linkOf(A, (O, L), Cf) = linkAmong(itemsOf(stored(O, Ft, Cf)), (O, L)) if Ft & Es := endsOf(A) .
  eq linkAmong(empty, L) = null .
  eq linkAmong((V, L'), (O, L)) =
    if V == L then Link{O, L}
    else if not V :: Oid and-then compareLists(firstItems(itemsOf(V), lengthOf(L) + 1), (O, L)) == 0 then V
    else linkAmong(L', (O, L)) fi fi .

  --- Applies including or excluding at every end of a link.
  op relinked : Function Association Value Configuration -> Configuration .
  op atEnds : Function Ends Values Value Configuration -> Configuration .
  ceq relinked(Fn, A, Link{O, O'}, Cf) =
    atEnds(Fn, Ft', O', O, atEnds(Fn, Ft, O, O', Cf)) if isPlain(A) /\\ Ft & Ft' := endsOf(A) .
  eq relinked(Fn, A, Link{L}, Cf) = atEnds(Fn, endsOf(A), L, Link{L}, Cf) [owise] .
  eq atEnds(Fn, noEnds, L, V, Cf) = Cf .
  eq atEnds(Fn, Ft & Es, (O, L), V, Cf) = atEnds(Fn, Es, L, V, written(O, Ft, apply(Fn, (stored(O, Ft, Cf), V)), Cf)) .
endm
`;
