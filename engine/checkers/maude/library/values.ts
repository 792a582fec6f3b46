export const valuesModule = `
--- OCL's values and their order. Sets and bags are kept sorted, so equal values are equal terms.
mod OCL-VALUES is
  protecting CONVERSION .
  protecting EXT-BOOL .
  including CONFIGURATION .

  sorts Value Values Named Literal Type Kind SortedKind .
  subsorts Oid Literal < Named < Value < Values .
  subsort Int < Value .
  subsort Cid < Type .
  subsort SortedKind < Kind .

  op null : -> Value [ctor] .
  op bool : Bool -> Value [ctor] .
  op real : Float -> Value [ctor] .
  op str : String -> Value [ctor] .
  op obj : Cid String -> Oid [ctor] .              --- an object that has no constant of its own
  op record : Type Values Values -> Value [ctor] . --- a tuple or a data value: the names of its parts, and the parts
  op _{_} : Kind Values -> Value [ctor prec 0] .
  ops Set Bag : -> SortedKind [ctor] .
  ops OrderedSet Sequence Link : -> Kind [ctor] .
  op empty : -> Values [ctor] .
  op _,_ : Values Values -> Values [ctor assoc id: empty prec 121] .

  --- Evaluation that cannot go on gives a fault, with the names of the conditions that are to blame.
  sorts Fault Results Failure .
  subsorts Fault Values < Results .
  op _,_ : Results Results -> Results [ditto] .
  ops pre post inv runtime ambiguous undecided : -> Failure [ctor] .
  op fault : Failure Values -> Fault [ctor] .
  op stop : -> Fault .

  ops Boolean Integer Real String UnlimitedNatural OclAny OclVoid Tuple : -> Type [ctor] .
  op collectionType : Kind Type -> Type [ctor] .
  op anyCollectionType : Type -> Type [ctor] .

  vars V V' : Value .  vars L L' Ns Ns' : Values .  vars I J : Int .  vars F F' : Float .  vars S S' : String .
  vars B B' : Bool .  vars O O' : Oid .  vars E E' : Literal .  vars K K' : Kind .  vars T T' : Type .
  vars N N' : Named .  var C : Cid .  vars Q Q' : Rat .

  eq stop = fault(runtime, empty) .

  op nameOf : Named -> String .
  op typeName : Type -> String .
  op typeOf : Value -> Type .
  eq nameOf(obj(C, S)) = S .
  eq typeName(Tuple) = "" .
  eq typeOf(obj(C, S)) = C .
  eq typeOf(record(T, Ns, L)) = T .
  eq typeOf(null) = OclVoid .
  eq typeOf(bool(B)) = Boolean .
  eq typeOf(I) = Integer .
  eq typeOf(real(F)) = Real .
  eq typeOf(str(S)) = String .
  eq typeOf(K{L}) = anyCollectionType(OclAny) .

  --- The model adds an equation for each class.
  op conforms : Type Type -> Bool .
  eq conforms(Integer, Real) = true .
  eq conforms(T, T') = T == T' or T == OclVoid or (T' == OclAny and T =/= anyCollectionType(OclAny)) [owise] .

  op isKind : Value Type -> Bool .
  op areKind : Values Type -> Bool .
  eq isKind(I, UnlimitedNatural) = I >= 0 .
  eq isKind(K{L}, collectionType(K', T)) = K == K' and-then areKind(L, T) .
  eq isKind(K{L}, anyCollectionType(T)) = areKind(L, T) .
  eq isKind(V, T) = conforms(typeOf(V), T) [owise] .
  eq areKind(empty, T) = true .
  eq areKind((V, L), T) = isKind(V, T) and-then areKind(L, T) .

  op lengthOf : Values -> Nat .
  op lengthFrom : Nat Values -> Nat .
  eq lengthOf(L) = lengthFrom(0, L) .
  eq lengthFrom(I, empty) = I .
  eq lengthFrom(I, (V, L)) = lengthFrom(I + 1, L) .

  --- Negative, zero or positive.
  op compare : Value Value -> Int .
  op compareLists : Values Values -> Int .
  op compareItems : Values Values -> Int .
  op compareTexts : String String -> Int [memo] .
  op compareBytes : String String Nat -> Int .
  op compareNumbers : Rat Rat -> Int .
  op _thenBy_ : Int Int -> Int [strat (1 0) gather (e E)] .
  op rankOf : Value -> Nat .
  eq 0 thenBy X:[Int] = X:[Int] .
  eq X:NzInt thenBy Y:[Int] = X:NzInt .
  --- Maude's own order of strings would put the bytes past ASCII first.
  eq compareTexts(S, S') = compareBytes(S, S', 0) .
  eq compareBytes(S, S', I) =
    if I == length(S) or I == length(S') then length(S) - length(S')
    else (ascii(substr(S, I, 1)) - ascii(substr(S', I, 1))) thenBy compareBytes(S, S', I + 1) fi .
  eq compareNumbers(Q, Q') = if Q < Q' then -1 else if Q == Q' then 0 else 1 fi fi .
  eq compare(I, J) = I - J .
  eq compare(N, N') = (rankOf(N) - rankOf(N')) thenBy compareTexts(nameOf(N), nameOf(N'))
    thenBy compareTexts(typeName(typeOf(N)), typeName(typeOf(N'))) .
  eq compare(str(S), str(S')) = compareTexts(S, S') .
  eq compare(real(F), real(F')) = compareNumbers(rat(F), rat(F')) .
  eq compare(real(F), J) = compareNumbers(rat(F), J) .
  eq compare(I, real(F)) = compareNumbers(I, rat(F)) .
  eq compare(bool(B), bool(B')) = if B == B' then 0 else if B then 1 else -1 fi fi .
  eq compare(K{L}, K{L'}) = compareLists(L, L') .
  eq compare(record(T, Ns, L), record(T', Ns', L')) = (rankOf(record(T, Ns, L)) - rankOf(record(T', Ns', L')))
    thenBy compareTexts(typeName(T), typeName(T')) thenBy compareLists(Ns, Ns') thenBy compareLists(L, L') .
  eq compare(V, V') = rankOf(V) - rankOf(V') [owise] .
  eq compareLists(L, L') = (lengthOf(L) - lengthOf(L')) thenBy compareItems(L, L') .
  eq compareItems(empty, empty) = 0 .
  eq compareItems((V, L), (V', L')) = compare(V, V') thenBy compareItems(L, L') .
  eq rankOf(null) = 0 .
  eq rankOf(str(S)) = 1 .
  eq rankOf(I) = 2 .
  eq rankOf(real(F)) = 2 .
  eq rankOf(E) = 3 .
  eq rankOf(O) = 4 .
  eq rankOf(bool(B)) = 5 .
  eq rankOf(record(T, Ns, L)) = if T == Tuple then 7 else 6 fi .
  eq rankOf(K{L}) = if K == Set then 8 else if K == OrderedSet then 9 else if K == Bag then 11 else 10 fi fi fi .

  --- OCL's equality, by which 1 and 1.0 are the same.
  op equal : Value Value -> Bool .
  eq equal(N, N') = N == N' .
  eq equal(V, V') = V == V' or-else compare(V, V') == 0 [owise] .

  op occurs : Value Values -> Bool .
  eq occurs(V, empty) = false .
  eq occurs(V, (V', L)) = equal(V, V') or-else occurs(V, L) .

  op withItem : Kind Values Value -> Values .
  op placed : Values Value -> Values .
  eq withItem(K, L, V) =
    if (K == Set or K == OrderedSet) and-then occurs(V, L) then L
    else if K :: SortedKind then placed(L, V) else (L, V) fi fi .
  eq placed(empty, V) = V .
  eq placed((L, V'), V) = if compare(V', V) <= 0 then (L, V', V) else (placed(L, V), V') fi .

  --- Sorts the items and drops repeats, as the kind demands.
  op collectionOf : Kind Values -> Value .
  op extended : Kind Values Values -> Value .
  eq collectionOf(K, L) = if K == Sequence then K{L} else extended(K, empty, L) fi .
  eq extended(K, L, empty) = K{L} .
  eq extended(K, L, (V, L')) = extended(K, withItem(K, L, V), L') .

  --- The items that do, or do not, occur among others.
  op kept : Values Bool Values -> Values .
  eq kept(empty, B, L') = empty .
  eq kept((V, L), B, L') = if occurs(V, L') == B then V else empty fi, kept(L, B, L') .

  ops firstItems laterItems : Values Int -> Values .
  eq firstItems(empty, I) = empty .
  eq firstItems((V, L), I) = if I <= 0 then empty else (V, firstItems(L, I - 1)) fi .
  eq laterItems(empty, I) = empty .
  eq laterItems((V, L), I) = if I <= 0 then (V, L) else laterItems(L, I - 1) fi .

  --- Counted from 1; 0 if the value is not there.
  op placeOf : Value Values -> Nat .
  eq placeOf(V, empty) = 0 .
  eq placeOf(V, (L, V')) = if occurs(V, L) then placeOf(V, L) else if equal(V, V') then lengthOf(L) + 1 else 0 fi fi .

  op itemAt : Values Int -> Value .
  eq itemAt(empty, I) = null .
  eq itemAt((V, L), I) = if I == 1 then V else itemAt(L, I - 1) fi .

  op itemsOf : Value -> Values .
  eq itemsOf(K{L}) = L .
  eq itemsOf(V) = V [owise] .

  --- One level is flattened.
  op flattened : Values -> Values .
  eq flattened(empty) = empty .
  eq flattened((V, L)) = itemsOf(V), flattened(L) .
endm
`;
