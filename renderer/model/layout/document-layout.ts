import { doc, type DocumentChange } from '../../state/document.svelte.ts';
import { findNamed, withNamed } from '../../state/named.ts';
import { readLayout, writeLayout, type ClassLayout } from './saved-layout.ts';

const NAME = 'classes';

export const savedLayoutData = (): unknown => findNamed(doc.layouts, NAME)?.data;

export const savedLayout = (): ClassLayout => readLayout(savedLayoutData());

export const layoutChange = (layout: ClassLayout): DocumentChange => ({
  layouts: withNamed(doc.layouts, { name: NAME, data: writeLayout(layout) }),
});
