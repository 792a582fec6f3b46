// Logs of growing length, in which the objects grow with the log. The time for an event should stay level.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import type { ConformResult } from '../../engine/checkers/conform/data.ts';
import { packageRoot } from '../../main/paths.ts';
import { scratch, timed, world } from './processes.ts';

const eventsOfOrder = (id: string) => [
  { object: 'ann', operation: 'newOrder', created: [id] },
  { object: id, operation: 'addLine', arguments: ['book', 1] },
  { object: id, operation: 'place', observe: { 'book.stock': 1 } },
  { object: id, operation: 'cancel' },
];

const row = (cells: string[]) => console.log(cells.map((cell) => cell.padStart(18)).join(''));

row(['events', 'seconds', 'µs an event', 'against the first', 'MB']);
let first: number | undefined;
for (const events of [10_000, 100_000, 1_000_000]) {
  const log = path.join(scratch, 'log.jsonl');
  const lines = Array.from({ length: events / 4 }, (_, number) => eventsOfOrder(`A-${number}`)).flat();
  fs.writeFileSync(log, lines.map((event) => JSON.stringify(event)).join('\n'));
  const command = [path.join(packageRoot, 'main/bin/clew.js'), 'conform', ...world('shop', 'shop'), log, '--json'];
  const { stdout, megabytes } = timed(process.execPath, command);
  const { verdict, seconds, events: read } = JSON.parse(stdout) as ConformResult;
  assert.deepEqual([verdict, read], ['holds', events]);
  const each = (1e6 * seconds) / events;
  first ??= each;
  row([
    events.toLocaleString('en'),
    seconds.toFixed(1),
    each.toFixed(0),
    (each / first).toFixed(2),
    megabytes.toFixed(0),
  ]);
}
