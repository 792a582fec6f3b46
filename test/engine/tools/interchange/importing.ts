import { readFileSync } from 'node:fs';
import { InputError } from '../../../../engine/language/syntax/source.ts';
import { type Imported, importModel } from '../../../../engine/tools/interchange/import/import.ts';
import { worldOf } from '../../checkers/explicit/worlds.ts';
import { fingerprint } from './fingerprint.ts';

export const fixture = (path: string) => ({
  path,
  text: readFileSync(new URL(`fixtures/${path}`, import.meta.url), 'utf8'),
});
export const notes = (list: Imported['omitted']) => list.map(({ line, message }) => `${line}: ${message}`);
export const meaningOf = (text: string) => fingerprint(worldOf(text).model);
export const diagram = (...lines: string[]) =>
  importModel({ path: 'M.puml', text: ['@startuml', ...lines, '@enduml'].join('\n') });

export function refusalOf(path: string, text: string): string {
  try {
    return `imported as ${importModel({ path, text }).text}`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${error.diagnostics[0].line}: ${error.message}`;
  }
}
