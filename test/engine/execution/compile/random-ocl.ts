// Well-typed OCL at random, over a small model in which much is undefined.
import fc from 'fast-check';

export const garden = `
  enum Hue {red, blue}
  dataType Spot operations Spot(x : Integer, y : Real) twice() : Integer = 2 * x end
  class Plant
  attributes
    height : Integer
    weight : Real
    name : String
    isWild : Boolean
    hue : Hue
    marks : Sequence(Integer)
    spot : Spot
    rank : Integer derive = if stock.isUndefined() then 0 else stock.rank + 1 endif
  operations
    grown(by : Integer) : Integer = height + by
    half(n : Integer) : Integer = n div 2 pre: n <> 3
  end
  class Tree < Plant operations grown(by : Integer) : Integer = height * by end
  association Graft between Plant [0..1] role stock Plant [*] role shoots ordered end
  association Twin between Plant [0..1] role elder Plant [0..1] role younger end
  associationclass Shade between Plant [*] role above Plant [*] role below attributes hours : Integer end`;

/** The state before, which `@pre` reads. */
export const planting = [
  '!create ash, elm : Tree',
  '!create ivy, moss : Plant',
  "!ash.height := 3; ash.weight := 2.5; ash.name := 'Ash'; ash.isWild := true; ash.hue := #red",
  '!ash.marks := Sequence{2, null, 2, 0}; ash.spot := Spot(1, 2); ivy.marks := Sequence{}',
  "!ivy.height := -1; ivy.weight := 3; ivy.name := ''; ivy.isWild := false; elm.height := 0",
  '!insert (ash, ivy) into Graft; insert (ash, elm) into Graft; insert (ivy, moss) into Graft',
  '!insert (ash, elm) into Twin; insert (ash, ivy) into Twin',
  '!s := new Shade between (ash, ivy); s.hours := 4; insert (elm, ivy) into Shade',
];

export const growth = ["!new Tree('oak'); ash.height := 4; elm.hue := #blue; delete (ash, elm) from Graft"];

const forms = (text: string): string[] => text.trim().split(/\s*(?:\n|;;)\s*/);

/**
 * For each type, the forms without and with operands. `$T` is an operand of the type `T`. `%T` introduces a variable,
 * which the operands after the next `|` or `in` can use. `N` is a collection of Integers, and `P` one of plants.
 */
const grammar = {
  B: {
    type: 'Boolean',
    leaves: forms('true ;; false'),
    inner: forms(`
      $B and $B ;; $B or $B ;; $B xor $B ;; $B implies $B ;; not $B ;; $B = $B ;; $O.isWild
      $I < $I ;; $I <= $R ;; $R > $I ;; $I >= $I ;; $I = $I ;; $I <> $R ;; $R = $R ;; $S < $S ;; $S = $S ;; $I < *
      $O = $O ;; $O <> $O ;; $O.hue = #red ;; $O.hue <> $O.hue@pre ;; $O.spot = Spot($I, $R) ;; $N = $N ;; $P <> $P
      $I.isDefined() ;; $O.oclIsUndefined() ;; $O.oclIsKindOf(Tree) ;; $R.oclIsTypeOf(Integer) ;; $O.oclIsNew()
      $N->isEmpty() ;; $P->notEmpty() ;; $O->isEmpty() ;; $N->includes($R) ;; $P->excludes($O) ;; $N->includesAll($N)
      $N->forAll(%I | $B) ;; $N->exists(%I | $B) ;; $N->one(%I | $B) ;; $N->isUnique(%I | $R) ;; $P->forAll(%O | $B)
      $P->exists(%O, %O | $B) ;; $N->one(%I, %I | $B) ;; Set{$I..$I}->forAll(%I | $B) ;; Bag{$I..$I}->one(%I | $B)
      Tuple{a = $I, b = $S} = Tuple{b = $S, a = $R} ;; Graft.allInstances()->exists(link | link.stock = $O)`),
  },
  I: {
    type: 'Integer',
    leaves: forms('0 ;; 1 ;; 2 ;; 3 ;; -2 ;; ash.height'),
    inner: forms(`
      $I + $I ;; $I - $I ;; $I * $I ;; $I div $I ;; $I mod $I ;; - $I ;; $I.abs() ;; $I.max($I) ;; $R.floor() ;; $R.round()
      $I + 9007199254740990 ;; $S.size() ;; $S.toInteger() ;; $O.height ;; $O.height@pre ;; $O.rank ;; $O.rank@pre
      $O.grown($I) ;; $O.grown@pre($I) ;; $O.half($I) ;; $O.spot.x ;; Spot($I, $R).twice() ;; Tuple{b = $I, a = $B}.b
      $N->size() ;; $P->size() ;; $N->sum() ;; $N->max() ;; $N->count($I) ;; $N->any(%I | $B) ;; $P.height->sum()
      $Q->at($I) ;; $Q->first() ;; $Q->last() ;; $Q->indexOf($I) ;; $N->collect(%I | $I)->sum()
      Sequence{$I..$I}->collect(%I | $I)->sum() ;; $N->iterate(%I; %I : Integer = $I | $I) ;; $O.shade[above].hours->sum()
      $N->iterate(%I, %I; %I : Integer = $I | $I) ;; $N->collectNested(%I | $N)->flatten()->size()`),
  },
  R: {
    type: 'Real',
    leaves: forms('0.5 ;; 2.0 ;; 2 ;; ivy.weight'),
    inner: forms('$R + $I ;; $I - $R ;; $R * $R ;; $I / $I ;; $R.min($I) ;; $O.weight ;; $P.weight->sum() ;; $I'),
  },
  S: {
    type: 'String',
    leaves: forms("'' ;; 'a' ;; '12'"),
    inner: forms('$S + $S ;; $S.substring($I, $I) ;; $S.at($I) ;; $S.toUpper() ;; $R.toString() ;; $O.name'),
  },
  O: {
    type: 'Plant',
    leaves: forms('ash.oclAsType(Plant) ;; elm.oclAsType(Plant) ;; oak.oclAsType(Plant) ;; ivy ;; moss'),
    inner: forms(`
      $O.stock ;; $O.stock@pre ;; $O.younger ;; $O.elder ;; $P->any(%O | $B) ;; $O.shoots->last() ;; $O.shoots->at($I)
      $O.oclAsType(Tree).oclAsType(Plant) ;; $O.shade[below]->any(true).above`),
  },
  Q: {
    type: 'Sequence(Integer)',
    leaves: forms('Sequence(Integer){} ;; Sequence{3, 1, 3} ;; ash.marks'),
    inner: forms(`
      Sequence{$I, $I..$I} ;; $O.marks ;; $O.shoots.height ;; $N->asSequence() ;; $Q->append($I) ;; $Q->union($Q)
      $Q->insertAt($I, $I) ;; $Q->subSequence($I, $I) ;; $Q->reverse() ;; $Q->sortedBy(%I | $R) ;; $Q->collect(%I | $N)`),
  },
  N: {
    type: 'Collection(Integer)',
    leaves: forms('Set{1, 2} ;; Bag{2, null, 2} ;; OrderedSet{2, 0} ;; Set(Integer){}'),
    inner: forms(`
      $Q ;; Set{$I, $I} ;; Bag{$I..$I} ;; OrderedSet{$I, $I} ;; $N->including($I) ;; $N->excluding($I) ;; $P.height
      $N->select(%I | $B) ;; $N->reject(%I | $B) ;; $N->collect(%I | $I) ;; $N->sortedBy(%I | $S) ;; $P.marks
      $N->closure(%I | $I mod 5) ;; $N->asSet() - $N->asSet() ;; $N->asBag()->intersection($N->asSet())`),
  },
  P: {
    type: 'Collection(Plant)',
    leaves: forms('Plant.allInstances() ;; Plant.allInstances@pre() ;; ash.shoots'),
    inner: forms(`
      $O.shoots ;; $O.shoots@pre ;; $O.below ;; $O->asSet() ;; Sequence{$O, $O} ;; $P.stock ;; $P.shoots
      $P->select(%O | $B) ;; $P->closure(%O | $O) ;; $P->sortedBy(%O | $I) ;; $P->selectByType(Plant)`),
  },
};

type Sort = keyof typeof grammar;
type Picker = <Item>(items: readonly Item[]) => Item;

const sorts = Object.keys(grammar) as Sort[];

function expression(pick: Picker, sort: Sort, depth: number, scope: readonly Sort[]): string {
  const { type, leaves, inner } = grammar[sort];
  const variables = scope.flatMap((each, index) => (each === sort ? [`v${index}`] : []));
  const bound = pick(sorts);
  const general = [`if $B then $${sort} else $${sort} endif`, `let %${bound} = $${bound} in $${sort}`];
  const simple = [leaves, leaves, leaves, [`oclUndefined(${type})`], variables, variables, variables, variables];
  const choices = depth === 0 ? simple : [pick(simple), inner, inner, inner, inner, inner, general];
  const form = pick(pick(choices.filter(({ length }) => length > 0)));
  const declared = [...scope];
  let visible = scope;
  return form.replace(/[$%][A-Z]|\||\bin\b/g, (hole) => {
    const operand = hole[1] as Sort;
    if (hole[0] === '%') return `v${declared.push(operand) - 1}`;
    if (hole[0] === '$') return `(${expression(pick, operand, depth - 1, visible)})`;
    visible = declared;
    return hole;
  });
}

export const randomOcl = fc.gen().map((generate) => {
  const pick: Picker = (items) => items[generate(fc.nat, items.length - 1)];
  return expression(pick, pick(sorts), pick([1, 2, 3, 4]), []);
});
