// What electron-builder packs, with a placeholder in place of Electron. The host is then run from the packed files.
import { fork } from 'node:child_process';
import { on } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { outsideArchive } from '../../main/desktop/file-names.ts';
import { packageRoot } from '../../main/paths.ts';
import { scratchFolder } from '../support/scratch.ts';
import { run } from './support.ts';

const scratch = scratchFolder();
const packed = path.join(scratch, 'release/linux-unpacked');
const archive = path.join(packed, 'resources/app.asar');
const unpacked = `${archive}.unpacked`;

/** The one part of Electron's binary that packing reads: a marker, a version, a count, and a digit for each fuse. */
const fuseMarker = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09';

function startPackedHost() {
  const host = fork(outsideArchive(path.join(archive, 'dist/node/host.js')), { cwd: scratch, execArgv: [] });
  onTestFinished(() => host.disconnect());
  return async (service: string, method: string, params: object) => {
    host.send(JSON.stringify({ kind: 'call', id: 1, service, method, params }));
    for await (const [message] of on(host, 'message', { close: ['exit'] })) {
      const reply = JSON.parse(message);
      if (reply.kind === 'failure') throw new Error(reply.message);
      if (reply.kind === 'result') return reply.value;
    }
  };
}

describe.runIf(process.platform === 'linux')('the desktop package', () => {
  beforeAll(() => {
    const placeholder = path.join(scratch, 'electron');
    fs.mkdirSync(path.join(placeholder, 'resources'), { recursive: true });
    fs.writeFileSync(path.join(placeholder, 'electron'), `${fuseMarker}101100011`);
    const builder = path.join(packageRoot, 'node_modules/electron-builder/cli.js');
    const settings = [`-c.electronDist=${placeholder}`, `-c.directories.output=${path.dirname(packed)}`];
    run(packageRoot, process.execPath, builder, '--dir', '--publish', 'never', ...settings);
  });

  test('has the shell and the page in its archive', () => {
    const bytes = fs.readFileSync(archive);
    const { desktop, renderer } = JSON.parse(bytes.toString('utf8', 16, 16 + bytes.readUInt32LE(12))).files.dist.files;
    expect(Object.keys(desktop.files)).toEqual(['main.js', 'preload.cjs']);
    expect(renderer.files['index.html']).toMatchObject({ offset: expect.any(String) });
  });

  test('has its fuses set', () => {
    expect(fs.readFileSync(path.join(packed, 'clew'), 'latin1')).toBe(`${fuseMarker}000011001`);
  });

  test("holds no second Node, and no other system's SQLite", () => {
    expect(fs.readdirSync(path.join(unpacked, 'node_modules'))).not.toContain('node');
    const binaries = fs.readdirSync(path.join(unpacked, 'node_modules/better-sqlite3/prebuilds'));
    expect(binaries.filter((name) => !name.startsWith('linux-'))).toEqual([]);
  });

  test('has a host that searches on two threads and saves the session', async () => {
    const call = startPackedHost();
    const data = await call('examples', 'read', { name: 'marriage' });
    const project = path.join(scratch, 'p.clew');
    await call('project', 'create', { path: project, data });
    const question = {
      kind: 'search',
      name: 'all',
      snapshot: 'marriage-6x6',
      options: { threads: 2, symmetry: false },
    };
    const { result } = await call('questions', 'run', { ...data, question, project });
    expect(result).toMatchObject({ complete: true, states: 414_034, statistics: { threads: 2 } });
    const listed = run(
      scratch,
      process.execPath,
      path.join(packageRoot, 'main/bin/clew.js'),
      'sessions',
      project,
      '--json',
    );
    expect(JSON.parse(listed).sessions).toMatchObject([{ complete: true, states: 414_034 }]);
  });

  test("loads Z3's WebAssembly", () => {
    const script = `require('z3-solver').init().then(async ({ Context }) => {
      const { Solver, Int } = Context('main');
      console.log(await new Solver().check(Int.const('x').mul(2).eq(7)));
      process.exit();
    })`;
    expect(run(unpacked, process.execPath, '--eval', script)).toBe('unsat\n');
  });
});
