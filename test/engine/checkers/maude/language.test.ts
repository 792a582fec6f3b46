// Small models that use the rest of the language. Maude and Clew must find the same states, steps and errors.
import { expect, test } from 'vitest';
import { libraryText, temporalModule } from '../../../../engine/checkers/maude/library/library.ts';
import { exportMaude } from '../../../../engine/checkers/maude/translate.ts';
import { isName, keywords } from '../../../../engine/language/syntax/names.ts';
import { worldOf } from '../explicit/worlds.ts';
import { agreedAnswer, describeWithMaude, maudeOutput } from './maude.ts';

const script = (...commands: string[]) => commands.map((command) => `!${command}`).join('\n');

/** The search is for errors, so each is compared with the state in which it arises. */
const explored = (text: string, start: string, options = {}) => agreedAnswer(worldOf(text, start), options);

describeWithMaude('the translation', () => {
  test('dispatches calls, and checks inherited contracts and results', async () => {
    const answer = await explored(
      `model M
       abstract class Counter attributes n : Integer init = 0 operations
         step(by : Integer) : Integer begin self.n := self.n + by; result := self.n end
           pre small: n + by <= 4 post grown: n > n@pre and result = n
         twice(other : Counter) begin declare a : Integer; a := self.step(1); if a > 2 then other.step(1) end end
           post: Counter.allInstances.n->sum() > Counter.allInstances@pre->collect(c | c.n@pre)->sum()
       end
       class Up < Counter end
       class Odd < Counter operations
         step(size : Integer) : Integer begin if self.n <> 3 then self.n := self.n + size end; result := self.n end end`,
      script("new Up('u')", "new Odd('o')"),
      { domains: ['Integer=Set{1,2}'] },
    );
    expect(answer.errors.post).toBeGreaterThan(0);
    expect(answer.errors.runtime).toBeGreaterThan(0);
  });

  test('runs loops and recursion, and ends a recursion that has no end', async () => {
    const answer = await explored(
      `model M class C attributes n : Integer init = 0  next : C operations
         sum(k : Integer) begin declare i : Integer; i := 0; self.n := 0;
           while i < k do i := i + 1; for j in Sequence{1..i} do self.n := self.n + j end end end
         factorial(k : Integer) : Integer begin
           if k <= 1 then result := 1 else result := self.factorial(k - 1); result := result * k end; self.n := result end
         overNothing() begin for j in oclUndefined(Set(Integer)) do self.n := 99 end end
         forever() begin self.forever() end pre: n = 10
         onNull() begin self.next.n := 1 end pre: n = 6
       end`,
      script("new C('c')"),
      { domains: ['Integer=Set{2,3}'] },
    );
    expect(answer).toMatchObject({ states: 5, errors: { runtime: 2 } });
  });

  test('creates and destroys objects, with all that refers to them', async () => {
    const answer = await explored(
      `model M
       class Box attributes seen : Sequence(Item) init = Sequence{}  best : Tuple(item : Item, n : Integer) operations
         add() begin declare i : Item; i := new Item; insert (self, i) into Holds;
           self.seen := self.seen->prepend(i); self.best := Tuple{item = i, n = 1} end
           pre: items->size() < 2 post: items->one(oclIsNew())
         named() begin declare i : Item; i := new Item('an item'); insert (self, i) into Holds end pre: items->size() < 2
         swap(old : Item) begin destroy old; self.add() end post: items->excludes(old)
         clear() begin for i in self.items do destroy self.items; i.size := 1 end end pre: items->size() = 2
       end
       class Item attributes size : Integer init = Item.allInstances->size() end
       composition Holds between Box [1] role box Item [*] role items ordered end`,
      script("new Box('b')"),
    );
    expect(answer.states).toBeGreaterThan(10);
    expect(answer.errors.runtime).toBeGreaterThan(0);
  });

  test('creates objects with the links that they need', async () => {
    const text = `model M
      class WorkerPool attributes open : Boolean end
      class Match attributes day : Integer  notes : Set(String) constraints inv: teams->exists(open) end
      association Plays between Match [0..1] role match WorkerPool [2] role teams end`;
    const options = { creations: ['WorkerPool=3', 'Match=2'], domains: ['Integer=Set{1}'] };
    expect((await explored(text, '', options)).states).toBeGreaterThan(15);
    expect((await agreedAnswer(worldOf(text), { ...options, target: { kind: 'deadlock' } })).found).toBeGreaterThan(0);
  });

  test('keeps association classes, qualified links and links with three ends', async () => {
    const answer = await explored(
      `model M
       class P operations
         join(c : C) begin insert (self, c) into Job end post: job->exists(j | j.employer = c and j.pay = 1)
         quit(c : C) begin delete (self, c) from Job end pre: employer->includes(c) post: job@pre->size() > job->size()
         file(c : C, key : Boolean) begin insert (c, {key}, self) into Files end pre: c.filed[key].isUndefined
         meet(c : C, other : P) begin insert (self, other, c) into Meets end pre: other <> self and Job.allInstances->isEmpty()
       end
       class C operations close() begin destroy self end pre: staff->notEmpty() and filed->isEmpty() end
       associationclass Job between P [*] role staff ordered C [0..1] role employer
         attributes pay : Integer init = 1 operations end_() begin destroy self end end
       association Files between C [0..1] role office qualifier (key : Boolean) P [0..1] role filed end
       association Meets between P [*] role host P [0..1] role guest C [1..*] role place end`,
      script("new P('p')", "new P('q')", "new C('c')"),
      { ignore: ['Meets'] },
    );
    expect(answer.states).toBeGreaterThan(100);
  });

  test('meets a fault in a qualifier also where there is no link', async () => {
    const answer = await explored(
      `model M class C operations key() : Integer = 1 pre: false
         look() begin declare c : C; c := self.entry[self.key()] end end
       association Files between C [*] role office qualifier (key : Integer) C [0..1] role entry end`,
      script("new C('c')"),
    );
    expect(answer.errors.runtime).toBe(1);
  });

  test('checks multiplicities for each choice of the other ends', async () => {
    const answer = await explored(
      `model M
       class A operations
         link(b : B, c : C) begin insert (self, b, c) into T end
         unlink(b : B, c : C) begin delete (self, b, c) from T end end
       class B end class C end
       association T between A [*] role a B [0..1] role b C [1,3] role c end`,
      script("new A('a')", "new B('b1')", "new C('c1')", "new C('c2')", 'insert (a, b1, c1) into T'),
    );
    expect(answer.errors).toEqual({ post: 0, inv: 2, runtime: 2 });
  });

  test('derives ends, and checks subsets, sharing and cycles', async () => {
    const answer = await explored(
      `model M
       class N operations
         adopt(n : N) begin insert (self, n) into Tree end pre: kids->excludes(n)
         favour(n : N) begin insert (self, n) into Best end pre: best.isUndefined and all->size() = 1 and n.all->isEmpty()
         pack(n : N) begin insert (self, n) into Pack end pre: packed->isEmpty() and grand->isEmpty() and n.elder->isEmpty() and n <> self
       end
       association All between N [*] role owners union N [0..2] role all union end
       composition Tree between N [*] role parents subsets owners N [*] role kids subsets all end
       composition Pack between N [0..1] role packer N [*] role packed end
       association Best between N [*] role fans N [0..1] role best subsets kids end
       association Grand between N [*] role elder N [*] role grand derived = self.kids.kids->asSet() end`,
      script("new N('a')", "new N('b')", "new N('c')"),
    );
    expect(new Set(answer.solutions.flatMap(({ error }) => error?.failed))).toEqual(
      new Set(['All', 'Tree', 'Pack', 'Best']),
    );
  });

  test('counts the links of a redefining association as links of the redefined one', async () => {
    const answer = await explored(
      `model M
       class Owner operations
         keep(p : Pet) begin insert (self, p) into Keeps end pre: pets->excludes(p)
         drop(p : Pet) begin delete (self, p) from Keeps end pre: pets->includes(p) end
       class Breeder < Owner operations breed(d : Dog) begin insert (self, d) into Breeds end post: d.owner = self end
       class Pet end class Dog < Pet end
       association Keeps between Owner [0..1] role owner Pet [*] role pets end
       association Breeds between Breeder [0..1] role breeder redefines owner Dog [*] role dogs redefines pets end`,
      script("new Owner('o')", "new Breeder('b')", "new Pet('cat')", "new Dog('rex')"),
    );
    expect(answer.states).toBe(4);
    expect(answer.errors.runtime).toBeGreaterThan(0);
  });

  test('follows protocol state machines', async () => {
    const text = `model M
      class Door attributes code : Integer init = 0 operations
        turn(by : Integer) begin self.code := (self.code + by).mod(4) end
        open() begin self.turn(0) end
        shut() begin end
      statemachines psm Life states
        born : initial  locked [code <> 2]  free [code = 2]  opened [code > 0]
      transitions
        born -> locked { create }
        locked -> locked { [by > 0] turn() }
        locked -> free { turn() [code > 1] }
        free -> opened { open() }
        opened -> locked { shut() }
        opened -> opened { turn() [code <> 3] }
      end end`;
    const options = { domains: ['Integer=Set{0..2}'], creations: ['Door=2'] };
    const answer = await explored(text, '', options);
    expect(Math.min(answer.errors.post, answer.errors.inv)).toBeGreaterThan(0);
    await agreedAnswer(worldOf(text), { ...options, target: { kind: 'error', error: 'pre' } });
    await agreedAnswer(worldOf(text), {
      ...options,
      ignore: [],
      target: { kind: 'goal', ocl: 'Door.allInstances->exists(oclInState(opened))' },
    });
  });

  test('reports a start state that is not valid', async () => {
    const answer = await explored('model M class C constraints existential inv: false end', script("new C('c')"));
    expect(answer.solutions).toMatchObject([{ steps: [], error: { kind: 'inv' } }]);
  });

  test('reads back steps with any kind of argument', async () => {
    const answer = await explored(
      `model M class C attributes a : OclAny operations put(v : OclAny) begin self.a := v end pre: a.isUndefined end`,
      script('new C(\'c (1), "x"\')'),
      {
        domains: [
          String.raw`OclAny=Sequence{1, -2, 0.1, 1e21, 'a  "b" \\ é\n(', true, Tuple{x = 1}, Set{1, 2}, Set{}}`,
        ],
      },
    );
    expect(answer.states).toBe(10);
  });

  test("is not upset by users' names", async () => {
    const words = new Set(
      `${libraryText}${temporalModule} sd quo s True O U label metadata print endm search quit load Nat a_b _ é 名 $x`.match(
        /[\p{L}_$][\p{L}\w$]*/gu,
      ),
    );
    const usable = [...words].filter(
      (word) =>
        isName(word) &&
        !keywords.has(word) &&
        !/^(self|result|invalid|ocl.*|Ocl.*|allInstances|Set|Bag|Sequence|OrderedSet|Tuple|Boolean|Integer|Real|String|UnlimitedNatural|Collection)$/.test(
          word,
        ),
    );
    const as = (spell: (word: string) => string) => usable.map(spell).join('\n');
    const texts = [
      `class K attributes ${as((word) => `${word} : Integer init = 1`)} operations go() begin end post: Set{${usable.map((word) => `self.${word}`).join()}} = Set{1} end`,
      `class K operations ${usable
        .filter((word) => word !== 'K')
        .map((word) => `${word}() begin end`)
        .join('\n')} end`,
      `class K operations go() begin end ${as((word) => `pre: let ${word} = 1 in Set{${word}} = Set{1}`)} end`,
      `enum Kk {${usable.join()}} class K operations go(k : Kk) begin end end`,
      `${usable
        .filter((word) => word !== 'K')
        .map((word) => `class ${word} end`)
        .join('\n')} class K operations go() begin end end`,
    ];
    for (const text of texts) {
      const world = worldOf(`model M ${text}`, script("new K('--- ( . endm quit')"));
      expect((await agreedAnswer(world)).transitions).toBeGreaterThan(0);
      expect(maudeOutput(exportMaude(world.model, world.start, {}, { formulas: ['always {true}'] }))).toContain(
        'result Bool: true',
      );
    }
  });
});
