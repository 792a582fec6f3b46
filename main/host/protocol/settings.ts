import { z } from 'zod';
import { method } from './contract.ts';

export const settings = {
  preferences: method(z.object({})).returns<readonly (readonly [key: string, value: unknown])[]>(),
  prefer: method(z.object({ key: z.string(), value: z.unknown() })).returns(),
  /** The files last opened that still exist, the latest first. */
  recent: method(z.object({})).returns<readonly string[]>(),
  setRecent: method(z.object({ path: z.string(), listed: z.boolean() })).returns<readonly string[]>(),
};
