import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

export interface Served {
  readonly address: string;
  readonly pid: number;
  /** Gives the exit status. */
  stop(): Promise<number>;
}

/** Starts `clew --web` and waits for its address. `command` is the program and the arguments before those. */
export async function serve([program, ...args]: readonly string[], options: SpawnOptions): Promise<Served> {
  const server = spawn(program, [...args, '--web', '--no-open', '--json'], {
    ...options,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const [line] = await Promise.race([once(createInterface(server.stdout!), 'line'), exited]);
  const { address } = JSON.parse(line);
  if (!address) throw new Error(`clew --web did not start: ${line}`);
  return {
    address,
    pid: server.pid!,
    async stop() {
      server.kill();
      return (await exited)[0];
    },
  };
}
