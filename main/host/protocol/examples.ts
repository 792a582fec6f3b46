import { z } from 'zod';
import type { DocumentData } from '../../store/document-data.ts';
import { method } from './contract.ts';

export interface ExampleSummary {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly snapshots: readonly string[];
  readonly questions: readonly string[];
}

export const examples = {
  list: method(z.object({})).returns<readonly ExampleSummary[]>(),
  read: method(z.object({ name: z.string() })).returns<DocumentData>(),
};
