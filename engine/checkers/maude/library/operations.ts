export const operationsModule = `
--- The standard operations, on values that are already evaluated. The source comes first.
mod OCL-OPERATIONS is
  including OCL-VALUES .

  sort Function .
  subsort Kind < Function .
  op apply : Function Values -> Results .

  vars V V' : Value .  vars L L' Ns : Values .  vars I J : Int .  vars F F' : Float .  vars S S' : String .
  vars B B' : Bool .  vars K K' : Kind .  var T : Type .  var X : Fault .  var Fn : Function .  var E : Literal .

  --- Whatever has no equation below is undefined, as most operations are on an undefined operand.
  eq apply(Fn, L) = null [owise] .

  --- Any value
  ops equals differs oclIsUndefined isDefined oclAsSet toString : -> Function [ctor] .
  ops oclIsKindOf oclIsTypeOf oclAsType : Type -> Function [ctor] .
  op recordOf : Type Values -> Function [ctor] .
  op partNamed : String -> Function [ctor] .
  eq apply(equals, (V, V')) = bool(equal(V, V')) .
  eq apply(differs, (V, V')) = bool(not equal(V, V')) .
  eq apply(oclIsUndefined, V) = bool(V == null) .
  eq apply(isDefined, V) = bool(V =/= null) .
  eq apply(oclAsSet, V) = Set{if V == null then empty else V fi} .
  eq apply(toString, I) = str(string(I, 10)) .
  eq apply(toString, bool(B)) = str(if B then "true" else "false" fi) .
  eq apply(toString, str(S)) = str(S) .
  eq apply(toString, E) = str(nameOf(E)) .
  eq apply(oclIsKindOf(T), V) = bool(isKind(V, T)) .
  eq apply(oclIsTypeOf(T), V) = bool(typeOf(V) == T) .
  eq apply(oclAsType(T), V) = if isKind(V, T) then V else null fi .
  eq apply(recordOf(T, Ns), L) = record(T, Ns, L) .
  eq apply(partNamed(S), record(T, Ns, L)) = itemAt(L, placeOf(str(S), Ns)) .

  --- Booleans
  ops conjunction disjunction exclusion negation : -> Function [ctor] .
  eq apply(conjunction, (V, V')) =
    if V == bool(false) or V' == bool(false) then bool(false) else if V == null then null else V' fi fi .
  eq apply(disjunction, (V, V')) =
    if V == bool(true) or V' == bool(true) then bool(true) else if V == null then null else V' fi fi .
  eq apply(exclusion, (bool(B), bool(B'))) = bool(B xor B') .
  eq apply(negation, bool(B)) = bool(not B) .

  --- Numbers. An Integer that would lose digits in Clew is a fault here too, and a Real is finite.
  op integerOf : Int -> Results .
  op realOf : [Float] -> Value .
  op isNumber : Value -> Bool .
  op magnitude : Value ~> Float .
  eq integerOf(I) = if abs(I) <= ${Number.MAX_SAFE_INTEGER} then I else stop fi .
  ceq realOf(F) = real(F + 0.0) if abs(F) < Infinity .
  eq realOf(Y:[Float]) = null [owise] .
  eq isNumber(V) = rankOf(V) == 2 .
  eq magnitude(I) = float(I) .
  eq magnitude(real(F)) = F .

  op areReals : Value Value -> Bool .
  op areComparable : Value Value -> Bool .
  eq areReals(V, V') = isNumber(V) and isNumber(V') and not (V :: Int and V' :: Int) .
  eq areComparable(V, V') = V =/= null and V' =/= null .

  ops plus minus times over div mod opposite abs floor round min max pow sqrt toInteger : -> Function [ctor] .
  ops below atMost above atLeast : -> Function [ctor] .
  eq apply(plus, (I, J)) = integerOf(I + J) .
  eq apply(minus, (I, J)) = integerOf(I - J) .
  eq apply(times, (I, J)) = integerOf(I * J) .
  eq apply(min, (I, J)) = min(I, J) .
  eq apply(max, (I, J)) = max(I, J) .
  ceq apply(div, (I, J)) = I quo J if J =/= 0 .
  ceq apply(mod, (I, J)) = I rem J if J =/= 0 .
  ceq apply(plus, (V, V')) = realOf(magnitude(V) + magnitude(V')) if areReals(V, V') .
  ceq apply(minus, (V, V')) = realOf(magnitude(V) - magnitude(V')) if areReals(V, V') .
  ceq apply(times, (V, V')) = realOf(magnitude(V) * magnitude(V')) if areReals(V, V') .
  ceq apply(min, (V, V')) = realOf(min(magnitude(V), magnitude(V'))) if areReals(V, V') .
  ceq apply(max, (V, V')) = realOf(max(magnitude(V), magnitude(V'))) if areReals(V, V') .
  ceq apply(over, (V, V')) = realOf(magnitude(V) / magnitude(V')) if areComparable(V, V') .
  ceq apply(pow, (V, V')) = realOf(magnitude(V) ^ magnitude(V')) if areComparable(V, V') .
  ceq apply(below, (V, V')) = bool(compare(V, V') < 0) if areComparable(V, V') .
  ceq apply(atMost, (V, V')) = bool(compare(V, V') <= 0) if areComparable(V, V') .
  ceq apply(above, (V, V')) = bool(compare(V, V') > 0) if areComparable(V, V') .
  ceq apply(atLeast, (V, V')) = bool(compare(V, V') >= 0) if areComparable(V, V') .
  ceq apply(sqrt, V) = realOf(sqrt(magnitude(V))) if isNumber(V) .
  eq apply(opposite, I) = - I .
  eq apply(opposite, real(F)) = realOf(- F) .
  eq apply(abs, I) = abs(I) .
  eq apply(abs, real(F)) = real(abs(F)) .
  eq apply(floor, I) = I .
  eq apply(floor, real(F)) = integerOf(floor(rat(F))) .
  eq apply(round, I) = I .
  eq apply(round, real(F)) = integerOf(floor(rat(F) + 1/2)) .
  eq apply(toInteger, I) = I .

  --- Strings
  ops size concat substring at indexOf characters split : -> Function [ctor] .
  ops toUpperCase toLowerCase equalsIgnoreCase toBoolean : -> Function [ctor] .
  op lettersOf : String -> Values .
  op piecesOf : String String FindResult -> Values .
  op withoutLastBlanks : Values -> Values .
  op wholeNumber : String Nat -> Results .
  op signed : String Results -> Results .
  eq apply(plus, (str(S), str(S'))) = str(S + S') .
  eq apply(concat, (str(S), str(S'))) = str(S + S') .
  eq apply(size, str(S)) = length(S) .
  eq apply(substring, (str(S), I, J)) =
    str(if 1 <= I and I <= J and J <= length(S) then substr(S, I - 1, (J - I) + 1) else "" fi) .
  ceq apply(at, (str(S), I)) = str(substr(S, I - 1, 1)) if 1 <= I and I <= length(S) .
  eq apply(indexOf, (str(S), str(S'))) = if S == "" or find(S, S', 0) == notFound then 0 else find(S, S', 0) + 1 fi .
  eq apply(characters, str(S)) = Sequence{lettersOf(S)} .
  eq apply(split, (str(S), str(S'))) = Sequence{
    if S' == "" then lettersOf(S)
    else if S == "" then str("") else withoutLastBlanks(piecesOf(S, S', find(S, S', 0))) fi fi} .
  eq apply(toUpperCase, str(S)) = str(upperCase(S)) .
  eq apply(toLowerCase, str(S)) = str(lowerCase(S)) .
  eq apply(equalsIgnoreCase, (str(S), str(S'))) = bool(upperCase(S) == upperCase(S')) .
  eq apply(toBoolean, str(S)) = bool(lowerCase(S) == "true") .
  eq apply(toInteger, str(S)) =
    if S == "" or S == "+" or S == "-" then null
    else signed(substr(S, 0, 1), wholeNumber(if find("+-", substr(S, 0, 1), 0) == notFound then S
    else substr(S, 1, length(S)) fi, 0)) fi .
  eq lettersOf(S) = if S == "" then empty else (str(substr(S, 0, 1)), lettersOf(substr(S, 1, length(S)))) fi .
  eq piecesOf(S, S', notFound) = str(S) .
  ceq piecesOf(S, S', N:Nat) = str(substr(S, 0, N:Nat)), piecesOf(R:String, S', find(R:String, S', 0))
    if R:String := substr(S, N:Nat + length(S'), length(S)) .
  eq withoutLastBlanks((L, str(""))) = withoutLastBlanks(L) .
  eq withoutLastBlanks(L) = L [owise] .
  eq wholeNumber("", I) = integerOf(I) .
  ceq wholeNumber(S, I) = wholeNumber(substr(S, 1, length(S)), 10 * I + N:Nat)
    if S =/= "" /\\ N:Nat := find("0123456789", substr(S, 0, 1), 0) .
  eq wholeNumber(S, I) = null [owise] .
  eq signed("-", I) = - I .
  eq signed(S, R:Results) = R:Results [owise] .

  --- Collections
  ops range isEmpty notEmpty includes excludes count includesAll excludesAll including excluding : -> Function [ctor] .
  ops union intersection symmetricDifference product sum sumOfReals flatten onlyItem onlyLinked : -> Function [ctor] .
  ops asSet asOrderedSet asBag asSequence first last append prepend insertAt reverse subSequence : -> Function [ctor] .
  op common : Values Values -> Values .
  op pairs : Values Values -> Values .
  op folded : Function Results Values -> Results .
  op reversed : Values -> Values .
  op fromTo : Int Int Values -> Values .
  eq apply(K, L) = collectionOf(K, L) .
  eq apply(range, (I, J)) = if J - I < 2000000 then fromTo(I, J, empty) else stop fi .
  eq apply(size, K{L}) = lengthOf(L) .
  eq apply(isEmpty, K{L}) = bool(L == empty) .
  eq apply(notEmpty, K{L}) = bool(L =/= empty) .
  eq apply(includes, (V, V')) = bool(V =/= null and-then occurs(V', itemsOf(V))) .
  eq apply(excludes, (V, V')) = bool(V =/= null and-then not occurs(V', itemsOf(V))) .
  eq apply(count, (V, V')) = if V == null then 0 else lengthOf(kept(itemsOf(V), true, V')) fi .
  eq apply(includesAll, (K{L}, K'{L'})) = bool(kept(L', false, L) == empty) .
  eq apply(excludesAll, (K{L}, K'{L'})) = bool(kept(L', true, L) == empty) .
  eq apply(including, (K{L}, V)) = if K == Bag then extended(Bag, V, L) else K{withItem(K, L, V)} fi .
  eq apply(excluding, (K{L}, V)) = K{kept(L, false, V)} .
  eq apply(union, (K{L}, K'{L'})) = if K == K' then extended(K, L, L') else extended(Bag, L, L') fi .
  eq apply(intersection, (K{L}, K'{L'})) = collectionOf(if K == K' then K else Set fi, common(L, L')) .
  eq apply(minus, (K{L}, K'{L'})) = K{kept(L, false, L')} .
  eq apply(symmetricDifference, (K{L}, K'{L'})) = extended(K, kept(L, false, L'), kept(L', false, L)) .
  eq apply(product, (K{L}, K'{L'})) = collectionOf(Set, pairs(L, L')) .
  eq apply(sum, K{L}) = folded(plus, 0, L) .
  eq apply(sumOfReals, K{L}) = folded(plus, real(0.0), L) .
  eq apply(min, K{V, L}) = folded(min, V, L) .
  eq apply(max, K{V, L}) = folded(max, V, L) .
  eq apply(flatten, K{L}) = collectionOf(K, flattened(L)) .
  eq apply(onlyItem, K{V}) = V .
  eq apply(onlyLinked, K{V, L}) = if kept(L, false, V) == empty then V else fault(ambiguous, empty) fi .
  eq apply(asSet, K{L}) = collectionOf(Set, L) .
  eq apply(asOrderedSet, K{L}) = collectionOf(OrderedSet, L) .
  eq apply(asBag, K{L}) = collectionOf(Bag, L) .
  eq apply(asSequence, K{L}) = Sequence{L} .
  eq apply(at, (K{L}, I)) = itemAt(L, I) .
  eq apply(first, K{V, L}) = V .
  eq apply(last, K{L, V}) = V .
  ceq apply(indexOf, (K{L}, V)) = placeOf(V, L) if occurs(V, L) .
  eq apply(append, (K{L}, V)) = K{withItem(K, L, V)} .
  eq apply(prepend, (K{L}, V)) = apply(insertAt, (K{L}, 1, V)) .
  ceq apply(insertAt, (K{L}, I, V)) =
    if K == OrderedSet and-then occurs(V, L) then K{L} else K{firstItems(L, I - 1), V, laterItems(L, I - 1)} fi
    if 1 <= I and I <= lengthOf(L) + 1 .
  eq apply(reverse, K{L}) = K{reversed(L)} .
  ceq apply(subSequence, (K{L}, I, J)) =
    K{laterItems(firstItems(L, J), I - 1)} if 1 <= I and I <= J and J <= lengthOf(L) .

  eq fromTo(I, J, L) = if I > J then L else fromTo(I + 1, J, (L, I)) fi .
  eq reversed(empty) = empty .
  eq reversed((V, L)) = reversed(L), V .
  eq folded(Fn, V, empty) = V .
  eq folded(Fn, V, (V', L)) = folded(Fn, apply(Fn, (V, V')), L) .
  eq folded(Fn, X, L) = X .
  eq pairs(empty, L') = empty .
  eq pairs((V, L), empty) = empty .
  eq pairs((V, L), (V', L')) = record(Tuple, (str("first"), str("second")), (V, V')), pairs(V, L'), pairs(L, (V', L')) .
  --- Both lists are sorted.
  eq common(empty, L') = empty .
  eq common((V, L), empty) = empty .
  eq common((V, L), (V', L')) =
    if compare(V, V') == 0 then (V, common(L, L'))
    else if compare(V, V') < 0 then common(L, (V', L')) else common((V, L), L') fi fi .
endm
`;
