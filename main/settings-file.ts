// Small JSON files in the user's folder for settings.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { z } from 'zod';
import { writeWhole } from './whole-file.ts';

export function settingsFolder(): string {
  const { CLEW_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (CLEW_HOME) return path.resolve(CLEW_HOME);
  if (process.platform === 'win32' && APPDATA) return path.join(APPDATA, 'Clew');
  if (process.platform === 'darwin') return path.join(os.homedir(), 'Library/Application Support/Clew');
  return path.join(XDG_CONFIG_HOME || path.join(os.homedir(), '.config'), 'clew');
}

/** Settings are a convenience: a file that is missing, damaged or cannot be written never stops the work. */
export function settingsFile<Value>(name: string, schema: z.ZodType<Value>, initial: Value) {
  const file = () => path.join(settingsFolder(), `${name}.json`);
  return {
    read(): Value {
      try {
        return schema.parse(JSON.parse(fs.readFileSync(file(), 'utf8')));
      } catch {
        return initial;
      }
    },
    write(value: Value): void {
      try {
        fs.mkdirSync(settingsFolder(), { recursive: true });
        writeWhole(file(), JSON.stringify(value, null, 2));
      } catch (error) {
        if (process.env.CLEW_DEBUG) console.error(error);
      }
    },
  };
}
