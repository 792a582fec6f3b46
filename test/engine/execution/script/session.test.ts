import { describe, expect, test } from 'vitest';
import { loadSnapshot } from '../../../../engine/execution/script/load-snapshot.ts';
import { snapshotScript } from '../../../../engine/execution/script/write-snapshot.ts';
import { InputError } from '../../../../engine/language/syntax/source.ts';
import { completeCommand } from '../../../../engine/tools/assist/complete-command.ts';
import { World } from '../../../support/scripting.ts';

const jars = `class Jar attributes beans : Integer init = 0
  operations
    put(n : Integer) : Integer  pre some: n > 0  post added: beans = beans@pre + n and result = beans
    count() : Integer = beans  post many: result > 100
    report() begin WriteLine('beans: ' + self.beans.toString()) end
  constraints inv few: beans < 5 end`;

function withFiles(files: Record<string, string>) {
  const disk = new Map(Object.entries(files));
  const readFile = (path: string) => (disk.has(path) ? { path, text: disk.get(path)! } : undefined);
  return { disk, readFile, world: new World(jars, { readFile, writeFile: (path, text) => disk.set(path, text) }) };
}

test('a script has comments, commands of several lines, and an end', () => {
  const script = [
    '-- a jar',
    "!new Jar('j'); -- here",
    '/* two',
    'lines */',
    '\\',
    '? j.beans +',
    '  1',
    '.',
    ': j;',
    'c',
    'check; -- all',
    'quit',
    '? 2',
  ];
  expect(new World(jars).all(script.join('\n'))).toMatchObject([
    { line: 2, ok: true },
    { line: 5, value: '1', type: 'Integer' },
    { line: 9, type: 'Jar' },
    { line: 10, ok: true },
    { line: 11, invariants: { 'Jar::few': true }, structure: true },
    { line: 12 },
  ]);
});

test('a failed command changes neither state, variables nor numbering', () => {
  const world = new World(jars).must('!x := 1');
  expect(world.run('!x := 2; new Jar; destroy oclUndefined(Jar)').ok).toBe(false);
  expect(world.must('!new Jar').value('Sequence{x, Jar.allInstances}')).toBe('Sequence{1,Set{Jar1}}');
});

test('an error in a command is placed in the script, with a suggestion', () => {
  const [, { diagnostics }] = new World(jars).all('!create pantry : Jar\n?  pantri');
  expect(diagnostics).toMatchObject([{ line: 2, column: 4, message: expect.stringContaining("'pantry'") }]);
});

test('automatic numbers only grow, unless the script says otherwise', () => {
  const world = new World(jars).must('!new Jar', '!destroy Jar1', '!new Jar');
  expect(world.value('Jar.allInstances')).toBe('Set{Jar2}');
  expect(world.must('naming lowest', '!new Jar').value('Jar.allInstances')).toBe('Set{Jar1,Jar2}');
});

test('undo and redo cover objects, variables and numbering; reset empties all', () => {
  const world = new World(jars).must('!j := new Jar', '!j.beans := 3', '!destroy j', 'undo');
  expect(world.value('j.beans')).toBe('3');
  expect(world.must('undo', 'undo').run('? j').ok).toBe(false);
  expect(world.must('redo', 'redo', '!new Jar', 'redo').value('Jar.allInstances.beans')).toBe('Bag{0,3}');
  expect(world.must('reset', '!new Jar').value('Jar.allInstances')).toBe('Set{Jar1}');
});

describe('openter and opexit', () => {
  const entered = () =>
    new World(jars).must('!create j : Jar', '!openter j put(2)', '!set self.beans := self.beans + n');

  test('check the contract around the commands between them', () => {
    expect(entered().value('Sequence{beans@pre, beans}')).toBe('Sequence{0,2}');
    expect(entered().run('!opexit 2').ok).toBe(true);
    expect(entered().run('!openter j put(0)').failure).toMatchObject({ failed: ['some'] });
  });

  test('a broken postcondition still ends the call, but a missing result does not', () => {
    const world = entered();
    expect(world.run('!opexit').message).toMatch(/has a result/);
    expect(world.run('info opstack').output).toBe('j.put(2)\n');
    expect(world.run('!opexit 7').failure).toMatchObject({ kind: 'post', failed: ['added'] });
    expect(world.run('!opexit 2').message).toMatch(/No call is open/);
  });

  test('each call has its own variables', () => {
    expect(entered().must('!openter j put(1)', '!j.beans := 3', '!opexit 3').value('n')).toBe('2');
  });
});

test('a query with a broken postcondition gives its value and reports the breach', () => {
  expect(new World(jars).must('!create j : Jar').run('? j.count()')).toMatchObject({
    ok: true,
    value: '0',
    failure: { failed: ['many'] },
    diagnostics: [{ severity: 'warning' }],
  });
});

test('WriteLine prints', () => {
  expect(new World(jars).must('!create j : Jar').run('!j.report()').output).toBe('beans: 0\n');
});

test('invariants can be loaded, switched off, negated and unloaded', () => {
  const { world } = withFiles({ 'more.invs': 'context Jar inv full: beans > 0' });
  const verdicts = (...commands: string[]) => world.must(...commands).run('check').invariants;
  expect(verdicts('!new Jar', 'constraints -load more.invs')).toEqual({ 'Jar::few': true, 'Jar::full': false });
  expect(verdicts('constraints -flags Jar::few +d', 'constraints -flags Jar::full +n')).toEqual({ 'Jar::full': true });
  expect(verdicts('constraints -unload', 'constraints -flags -d')).toEqual({ 'Jar::few': true });
  expect(world.run('check Jar::fev').message).toMatch(/Did you mean 'Jar::few'/);
});

test('open runs a script as one command, and refuses a circle', () => {
  const { world } = withFiles({ 'one jar.txt': '!new Jar', 'loop.cmd': 'read loop.cmd' });
  expect(world.must('open "one jar.txt"', 'open -q one jar.txt').value('Jar.allInstances->size()')).toBe('2');
  expect(world.run('open loop.cmd').message).toMatch(/opens itself/);
  expect(world.run('open none.cmd').message).toBe("There is no file 'none.cmd'.");
  expect(world.must('open test.use').value('Jar.allInstances')).toBe('Set{}');
});

test('write saves a script that leads to the same state', () => {
  const { world, disk } = withFiles({});
  world.must('!j := new Jar', '\\\n!j.beans :=\n 4\n.', '!new Jar', 'undo', 'write out.soil');
  expect(snapshotScript(loadSnapshot(world.model, { path: 'out.soil', text: disk.get('out.soil')! }))).toBe(
    "!new Jar('Jar1')\n!Jar1.beans := 4\n",
  );
});

test.each([
  ['gen start a.assl p()', /clew find/],
  ['reload extensions', /Ruby/],
  ['chekc', /Did you mean 'check'/],
])('%s says what to use', (command, message) => {
  expect(new World(jars).run(command)).toMatchObject({ ok: false, message: expect.stringMatching(message) });
});

test('a start state may break constraints, but a failed statement is bad input', () => {
  const { world, readFile } = withFiles({ inner: '!j.beans := 9\ncheck\n? nonsense' });
  const load = (text: string) => loadSnapshot(world.model, { path: 'start', text }, readFile);
  expect(load('!create j : Jar\nopen inner\ncheck').objects()).toHaveLength(1);
  expect(() => load('!create j : Jar\n!create j : Jar')).toThrow(InputError);
  expect(() => load('open inner')).toThrow(/'j'/);
});

test.each([
  ['che', ['check']],
  ['? pan', ['pantry']],
  ['? spa', ['spare']],
  ['?spare.b', ['beans']],
  ['! pantry.rep', ['report']],
  ['!openter pantry.pu', ['put']],
  ['? Jar.allInstances->isE', ['isEmpty']],
])('%s is completed to %s', (text, choices) => {
  const { session } = new World(jars).must("!spare := new Jar('pantry')");
  expect(completeCommand(session.workspace, text).choices).toEqual(choices);
});

test('a long script keeps its latest commands undoable, and the @pre of a call that is still open', () => {
  const world = new World(jars).must(
    '!create j : Jar',
    '!openter j put(1200)',
    ...Array<string>(1200).fill('!j.beans := beans + 1'),
  );
  expect(world.value('Sequence{beans@pre, beans}')).toBe('Sequence{0,1200}');
  expect(world.must(...Array<string>(500).fill('undo')).value('beans')).toBe('700');
});

test('open tells a file by what it holds, and the old spellings of constraints work', () => {
  const { world } = withFiles({ rules: '-- more\ncontext Jar inv never: false', steps: 'constraints -loaded' });
  world.must('!new Jar', 'open rules');
  expect(world.run('open steps').results[0].output).toBe('Jar::never\n');
  expect(world.run('check').invariants['Jar::never']).toBe(false);
  world.must('gen flags Jar::never +n');
  expect(world.run('check').invariants['Jar::never']).toBe(true);
  expect(world.must('gen unload').run('gen loaded').output).toBeFalsy();
});

test('help answers about one command, and info model prints the model', () => {
  const { world } = withFiles({});
  expect(world.run('help !openter').output).toMatch(/^! STATEMENT.*\n$/);
  expect(world.run('info model').output).toMatch(/^model Test\n[^]*class Jar/);
});

test('the instances of an association are its links', () => {
  const world = new World('class A end association R between A [*] role to A [0..1] role from end');
  world.must('!create a, b, c : A', '!insert (a, b) into R; insert (c, b) into R');
  expect(world.value('R.allInstances()')).toBe('Set{Tuple{from=b,to=a},Tuple{from=b,to=c}}');
  expect(world.value('R::allInstances()->collect(to)')).toBe('Bag{a,c}');
});

test('a loop over an undefined collection does nothing', () => {
  const world = new World(jars).must('!for n in oclUndefined(Set(Integer)) do new Jar end');
  expect(world.value('Jar.allInstances()')).toBe('Set{}');
});

test('an object stays while a script has a call open on it', () => {
  const world = new World('class A operations f() end').must('!create a : A', '!openter a f()');
  expect(world.run('!destroy a').message).toMatch(/a\.f\(\) is still open/);
  expect(world.must('!opexit').run('!destroy a').ok).toBe(true);
});

test('what USE does in Ruby gets a message that says so', () => {
  expect(new World(jars).value('2.rand()')).toMatch(/Ruby.*parameter/);
});

test('a comment that is not closed is one error, and nothing after it runs', () => {
  const results = new World('class A end').all('!new A\n/* old\n!new A\n!new A\n');
  expect(results.map(({ message }) => message)).toEqual([
    undefined,
    "This comment is not closed: add '*/' at its end.",
  ]);
});
