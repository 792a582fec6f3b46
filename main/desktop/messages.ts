// The page's address, and the shapes of what it may send.
import { z } from 'zod';
import type { MenuEntry, PathRequest, WindowState } from '../host/protocol/desktop.ts';

export const scheme = 'clew';
const pageRoot = `${scheme}://app/`;

export const pageAddress = (file?: string): string =>
  file === undefined ? pageRoot : `${pageRoot}?${new URLSearchParams({ open: file })}`;

export const isOwnAddress = (address: string | undefined): boolean => address?.startsWith(pageRoot) === true;

export const pathRequest: z.ZodType<PathRequest> = z.object({
  mode: z.enum(['open', 'save']),
  title: z.string(),
  filters: z.array(z.object({ name: z.string(), extensions: z.array(z.string()).min(1) })).min(1),
  folder: z.string().optional(),
  name: z.string().optional(),
});

export const exportRequest = z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) });

export const menuEntries: z.ZodType<readonly MenuEntry[]> = z.array(
  z.union([
    z.literal('separator'),
    z.object({
      id: z.string(),
      label: z.string(),
      enabled: z.boolean(),
      shortcut: z.string().optional(),
      items: z.lazy(() => menuEntries).optional(),
    }),
  ]),
);

export const windowState: z.ZodType<WindowState> = z.object({
  path: z.string().optional(),
  isDirty: z.boolean(),
  theme: z.enum(['system', 'light', 'dark']),
});
