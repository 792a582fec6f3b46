// JSON as a project keeps it. SQLite notices damage to its own structures only, so each body has a checksum; and as a
// project may come from anyone, each is checked against its shape when it is read.
import { crc32 } from 'node:zlib';
import type { ZodType } from 'zod';
import { Damage } from './faults.ts';

export interface Sealed {
  readonly body: string;
  readonly checksum: number;
}

export function seal(value: unknown): Sealed {
  const body = JSON.stringify(value);
  return { body, checksum: crc32(body) };
}

/** `what` names the data in a message: `the result of 'first'`. */
export function requireIntact({ body, checksum }: Sealed, what: string): void {
  if (crc32(body) !== checksum) throw new Damage(`${what} does not match its checksum`);
}

export function unseal<T>(sealed: Sealed, shape: ZodType<T>, what: string): T {
  requireIntact(sealed, what);
  try {
    const value: unknown = JSON.parse(sealed.body);
    shape.parse(value);
    // Not the parser's copy, which drops the fields that the shape does not name and reorders the others.
    return value as T;
  } catch {
    throw new Damage(`${what} is not in the form that Clew writes`);
  }
}
