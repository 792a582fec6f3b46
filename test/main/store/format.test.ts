// format-1.clew was written by the first release. It is never made anew.
import fs from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import type { DictionaryEntry } from '../../../engine/checkers/explicit/data/record.ts';
import { compareStored } from '../../../main/sessions/compare.ts';
import { readDetail } from '../../../main/sessions/detail.ts';
import { readProject } from '../../../main/store/documents.ts';
import { listSessions } from '../../../main/store/sessions.ts';
import { resumeSearch, scratch } from './projects.ts';

function released() {
  const project = scratch();
  fs.writeFileSync(project, fs.readFileSync(new URL('format-1.clew', import.meta.url)));
  return project;
}

test('a project of format 1 opens', () => {
  const project = released();
  expect(readProject(project).data).toMatchObject({
    model: { path: 'marriage.use' },
    snapshots: [{ name: 'abc-single' }, { name: 'marriage-3x3' }],
    questions: [{ name: 'free' }, { name: 'symmetric' }, { name: 'created' }],
  });
  expect(listSessions(project).map(({ name }) => name)).toEqual(['free', 'once', 'symmetric', 'created', 'rooms']);
  expect(readDetail(project, 'rooms').traces[0].error?.failed).toEqual(['gone']);
});

test('its sessions are compared', async () => {
  const { comparison } = await compareStored(released(), 'free', 'once');
  expect(comparison).toMatchObject({ states: { both: 5, onlyA: 3, onlyB: 0 }, witness: { steps: { length: 3 } } });
});

test.each([
  ['rooms', 64, 162],
  ['symmetric', 24, 300],
  ['created', 61, 178],
])('its session %s is resumed', async (name, states, transitions) => {
  expect(await resumeSearch(released(), name)).toMatchObject({ complete: true, states, transitions });
});

test('its states can be read from the description of the format alone', () => {
  const database = new Sqlite(released());
  const rows = <Row>(table: string) => database.prepare<[], Row>(`SELECT * FROM ${table} WHERE session = 1`).all();
  const entries = rows<{ body: string }>('dictionary').flatMap(({ body }): DictionaryEntry[] => JSON.parse(body));
  const blocks = rows<{ count: number; width: number; data: Buffer }>('blocks');
  database.close();

  const values: unknown[] = [['enum', 'CivilStatus', 'single']];
  const bits: number[] = [];
  const codes = new Map<string, number>();
  let nextBit = 0;
  for (const { object, field, value } of entries) {
    const cell = `${object} ${field}`;
    const code = (codes.get(cell) ?? 0) + 1;
    codes.set(cell, code);
    const takesBit = Number.isInteger(Math.log2(code));
    if (cell === 'ada Person.civstat') values.push(value);
    if (cell === 'ada Person.civstat' && takesBit) bits.push(nextBit);
    if (takesBit) nextBit++;
  }
  const statuses = blocks.flatMap(({ count, width, data }) =>
    Array.from({ length: count }, (_, state) => {
      const word = data.readInt32LE(4 * state * width);
      return String(values[bits.reduce((code, bit, weight) => code | (((word >> bit) & 1) << weight), 0)]).split(
        ',',
      )[2];
    }),
  );
  expect(statuses.toSorted()).toEqual([...Array(3).fill('divorced'), ...Array(4).fill('married'), 'single']);
});
