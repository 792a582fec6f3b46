import type { DocumentData } from './document-data.ts';

/** A document that has only its model. It stands apart from the schemas, which the window does not load. */
export const noParts: Omit<DocumentData, 'model'> = {
  layouts: [],
  snapshots: [],
  traces: [],
  questions: [],
  ignored: [],
  watches: [],
  domains: [],
};
