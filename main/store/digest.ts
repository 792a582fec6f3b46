import { createHash } from 'node:crypto';
import type { ModelSource } from '../platform/model-sources.ts';

/** The same for the same texts, whatever their files are called. */
export function digestOf({ text, imports }: ModelSource): string {
  const texts = [text, ...imports.map((file) => file.text).sort()];
  return createHash('sha256').update(JSON.stringify(texts)).digest('hex');
}
