import { z } from 'zod';
import type { DocumentData } from '../../store/document-data.ts';
import type { ExampleSummary } from '../../folder/examples.ts';
import { method } from './contract.ts';

export const examples = {
  list: method(z.object({})).returns<readonly ExampleSummary[]>(),
  read: method(z.object({ name: z.string() })).returns<DocumentData>(),
};
