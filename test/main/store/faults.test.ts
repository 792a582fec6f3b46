import fs from 'node:fs';
import path from 'node:path';
import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { InputError } from '../../../engine/language/syntax/source.ts';
import { readDetail } from '../../../main/sessions/detail.ts';
import { openSessionGraph } from '../../../main/sessions/graphs.ts';
import { createProject, readProject } from '../../../main/store/documents.ts';
import { readProjectInputs } from '../../../main/store/inputs.ts';
import { formatOf, type Migration, migrations, pragmaNumber } from '../../../main/store/migrations.ts';
import { ProjectFile } from '../../../main/store/project-file.ts';
import { seal } from '../../../main/store/sealed.ts';
import { deleteSession, listSessions, reclaimSpace } from '../../../main/store/sessions.ts';
import { documentWith, resumeSearch, saveSearch, scratch, tamper } from './projects.ts';

async function savedProject() {
  const project = scratch();
  await saveSearch(project, 'cut', { maxStates: 100 });
  return project;
}

async function expectWritesRefused(project: string, message: RegExp) {
  const before = fs.readFileSync(project);
  await expect(saveSearch(project, 'new')).rejects.toThrow(message);
  await expect(resumeSearch(project, 'cut')).rejects.toThrow(message);
  expect(() => createProject(project, documentWith())).toThrow(message);
  expect(() => deleteSession(project, 'cut')).toThrow(message);
  expect(() => reclaimSpace(project)).toThrow(message);
  expect(fs.readFileSync(project).equals(before)).toBe(true);
  expect(fs.readdirSync(path.dirname(project))).toEqual(['p.clew']);
}

const overwrite = (file: string, at: number, length: number) =>
  fs.writeFileSync(file, fs.readFileSync(file).fill(0xa5, at, at + length));

describe('a file that is unfit gets a message and is left untouched', () => {
  const foreign = (file: string, sql: string) => {
    fs.rmSync(file);
    tamper(file, sql);
  };
  test.each<[string, (file: string) => void, RegExp]>([
    ['text', (file) => fs.writeFileSync(file, 'my notes\n'), /not a Clew project/],
    ['one byte', (file) => fs.writeFileSync(file, '\n'), /not a Clew project/],
    ["another program's database", (file) => foreign(file, 'CREATE TABLE t (x)'), /not a Clew project/],
    ['the same with a log', (file) => foreign(file, 'PRAGMA journal_mode = WAL; CREATE TABLE t (x)'), /not a Clew/],
    ['a database without tables', (file) => foreign(file, 'CREATE TABLE t (x); DROP TABLE t'), /not a Clew project/],
    ['a newer format', (file) => tamper(file, 'PRAGMA user_version = 99'), /newer Clew: it has format 99/],
    ['a cut file', (file) => fs.truncateSync(file, 3 * 4096), /damaged/],
    ['a file cut by a byte', (file) => fs.truncateSync(file, fs.statSync(file).size - 1), /damaged/],
    ['a ruined page', (file) => overwrite(file, 4 * 4096, 4096), /damaged/],
    ['a ruined header', (file) => overwrite(file, 47, 1), /damaged/],
    ['a missing table', (file) => tamper(file, 'DROP TABLE blocks'), /damaged/],
    [
      'a trigger',
      (file) => tamper(file, 'CREATE TRIGGER t AFTER INSERT ON sessions BEGIN DELETE FROM document; END'),
      /tables are not those that Clew writes/,
    ],
  ])('%s', async (_, spoil, message) => {
    const project = await savedProject();
    spoil(project);
    expect(() => listSessions(project)).toThrow(message);
    expect(() => readProject(project)).toThrow(InputError);
    await expectWritesRefused(project, message);
  });

  test.each(['document', 'session_parts', 'dictionary'])('a changed row of %s', async (table) => {
    const project = await savedProject();
    tamper(project, `UPDATE ${table} SET body = body || ' '`);
    await expectWritesRefused(project, /damaged/);
  });

  test('a read-only project, which can still be read', async () => {
    const project = await savedProject();
    fs.chmodSync(project, 0o444);
    await expectWritesRefused(project, /read-only/);
    expect(readProject(project).readOnly).toBe(true);
    expect(openSessionGraph(project, 'cut').graph.traceTo(1)).toHaveLength(1);
  });

  test('a path that leads to no file', async () => {
    const project = scratch();
    expect(() => listSessions(project)).toThrow('There is no such project.');
    expect(() => listSessions(path.dirname(project))).toThrow(/not a Clew project/);
    await expect(saveSearch(path.join(project, 'p.clew'), 'x')).rejects.toThrow('There is no such folder.');
    expect(fs.existsSync(project)).toBe(false);
  });
});

describe('a changed byte is either reported or changes no result', () => {
  // A file with fixed bytes: one that is saved now holds times, and so has its data in other places on each run.
  const released = fs.readFileSync(new URL('format-1.clew', import.meta.url));

  function contentOf(project: string) {
    const { graph, close } = openSessionGraph(project, 'free');
    try {
      const { result } = readDetail(project, 'free');
      const states = Array.from({ length: result.states }, (_, id) => [graph.parentOf(id), ...graph.wordsOf(id)]);
      return { document: readProject(project).data, result, states };
    } finally {
      close();
    }
  }

  /** Changes each byte in turn, and counts the changes that are reported. */
  function reportedOf(project: string, places: number[]) {
    const expected = contentOf(project);
    const file = fs.openSync(project, 'r+');
    onTestFinished(() => fs.closeSync(file));
    return places.filter((at) => {
      fs.writeSync(file, Buffer.of(released[at] ^ 4), 0, 1, at);
      try {
        expect(contentOf(project)).toEqual(expected);
        return false;
      } catch (error) {
        if (error instanceof InputError) return true;
        throw error;
      } finally {
        fs.writeSync(file, released, at, 1, at);
      }
    }).length;
  }

  test('anywhere', () => {
    const project = scratch();
    fs.writeFileSync(project, released);
    const used = [...released.keys()].filter((at) => released[at] !== 0);
    const places = fc.sample(fc.noBias(fc.constantFrom(...used)), { seed: 7, numRuns: 120 });
    expect(reportedOf(project, places)).toBeGreaterThan(20);
  });

  test.each([
    ['small', 0],
    ['large', 17 * 2 ** 20],
  ])('in the key of a row that may be absent, in a %s file', (_, padding) => {
    const project = scratch();
    fs.writeFileSync(project, Buffer.concat([released, Buffer.alloc(padding)]));
    const keys = released.toString('latin1').matchAll(/result|frontier|snapshots|questions/g);
    const places = Array.from(keys, ({ index }) => index);
    expect(reportedOf(project, places)).toBeGreaterThanOrEqual(24);
  });
});

describe("a stranger's project is data", () => {
  const replacePart = (project: string, part: string, value: unknown) =>
    tamper(project, (database) =>
      database
        .prepare('UPDATE session_parts SET body = @body, checksum = @checksum WHERE part = @part')
        .run({ part, ...seal(value) }),
    );

  test.each(['inputs', 'options', 'outcome', 'result', 'frontier'])('a misshapen %s is reported', async (part) => {
    const project = await savedProject();
    replacePart(project, part, { model: 1, messages: 2, states: -1 });
    expect(() => readDetail(project, 'cut')).toThrow(/not in the form that Clew writes/);
  });

  test('parents that lead in a circle are reported', async () => {
    const project = await savedProject();
    tamper(project, (database) => {
      const data = database.prepare<[], Buffer>('SELECT data FROM blocks ORDER BY first DESC').pluck().get()!;
      data.writeInt32LE(1_000_000, data.length - 4);
      database.prepare('UPDATE blocks SET data = ?, checksum = ? WHERE first > 0').run(data, crc32(data));
    });
    await expect(resumeSearch(project, 'cut')).rejects.toThrow(/not reached from an earlier one/);
  });

  test('a dictionary that names code is reported', async () => {
    const project = await savedProject();
    const entries = [{ object: 'x', class: 'Person', field: '"]);process.exit(1);//', value: null }];
    tamper(project, (database) =>
      database.prepare('UPDATE dictionary SET body = @body, checksum = @checksum').run(seal(entries)),
    );
    await expect(resumeSearch(project, 'cut')).rejects.toThrow(InputError);
  });

  test('its imports and scripts do not read the disk', async () => {
    const [project, secret] = [await savedProject(), scratch('secret.use')];
    fs.writeFileSync(secret, 'model Secret class S end');
    const model = { path: 'm.use', text: `import * from "${secret}"\nmodel M`, imports: [] };
    createProject(project, documentWith({ model }));
    expect(() => readProjectInputs(project)).toThrow(InputError);
    fs.writeFileSync(`${secret}.soil`, "!new Person('x')");
    replacePart(project, 'inputs', { model: documentWith().model, start: `open ${secret}.soil` });
    expect(() => openSessionGraph(project, 'cut')).toThrow(/secret/);
  });

  test("its runner's token names no other file", async () => {
    const project = await savedProject();
    const victim = path.join(path.dirname(project), 'notes');
    fs.writeFileSync(victim, 'mine');
    tamper(project, "UPDATE sessions SET runner = '0/../notes'");
    deleteSession(project, 'cut');
    expect(fs.readFileSync(victim, 'utf8')).toBe('mine');
  });
});

test('a save is synced with its folder, and through to the disk', async () => {
  const file = new ProjectFile(await savedProject(), 'write');
  onTestFinished(() => file.close());
  const extra = 3;
  const settings = file.read((database) => ['synchronous', 'fullfsync'].map((name) => pragmaNumber(database, name)));
  expect(settings).toEqual([extra, 1]);
});

describe('migration', () => {
  const addTags: Migration = (database) => database.exec("ALTER TABLE sessions ADD tag TEXT DEFAULT 'old'");
  const tagsIn = (project: string, steps: Migration[]) => {
    const file = new ProjectFile(project, 'read', [...migrations, ...steps]);
    const found = file.read((database) => [
      formatOf(database),
      database.prepare('SELECT tag FROM sessions').pluck().all(),
    ]);
    file.close();
    return found;
  };

  test('an old project is upgraded once, and is then too new for this Clew', async () => {
    const project = await savedProject();
    const upgraded = [migrations.length + 1, ['old']];
    expect([tagsIn(project, [addTags]), tagsIn(project, [addTags])]).toEqual([upgraded, upgraded]);
    expect(() => listSessions(project)).toThrow(/newer Clew/);
  });

  test('a step that fails leaves the project as it was', async () => {
    const project = await savedProject();
    const before = fs.readFileSync(project);
    const failing: Migration = (database) => database.exec('DROP TABLE missing');
    expect(() => tagsIn(project, [addTags, failing])).toThrow(/no such table/);
    expect(fs.readFileSync(project).equals(before)).toBe(true);
  });

  test('a read-only project is upgraded in memory', async () => {
    const project = await savedProject();
    fs.chmodSync(project, 0o444);
    expect(tagsIn(project, [addTags])).toEqual([migrations.length + 1, ['old']]);
    expect(listSessions(project)).toHaveLength(1);
  });
});
