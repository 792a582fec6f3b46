// Files that may be larger than the memory, read a part at a time.
import { createReadStream } from 'node:fs';
import { addAbortSignal, type Readable } from 'node:stream';
import { onDisk } from './source-files.ts';

const longestLine = 2 ** 26;

export interface Reading {
  /** Ends the lines early. */
  readonly signal?: AbortSignal;
  /** What the path `-` stands for. */
  readonly input?: () => Readable;
}

/** The lines of a UTF-8 file, in batches as they arrive. Throws an `InputError` if it cannot be read. */
export async function* linesOf(path: string, { signal, input }: Reading = {}): AsyncGenerator<readonly string[]> {
  const stream = path === '-' && input ? input() : createReadStream(path);
  let rest = '';
  try {
    for await (const chunk of (signal ? addAbortSignal(signal, stream) : stream).setEncoding('utf8')) {
      const lines = (chunk as string).split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? '';
      if (rest.length > longestLine) throw new Error(`A line is longer than ${longestLine / 2 ** 20} MB.`);
      yield lines;
    }
  } catch (error) {
    if (signal?.aborted) return;
    onDisk(path, () => {
      throw error;
    });
  }
  if (rest !== '') yield [rest];
}
