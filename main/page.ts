// The built renderer, as both shells serve it.
import { readFile } from 'node:fs/promises';
import path from 'node:path';

/** JointJS and CodeMirror insert style elements. Nothing may be loaded from, or sent to, another origin. */
const contentSecurityPolicy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const mediaTypes = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.css', 'text/css'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.woff2', 'font/woff2'],
]);

export interface PageResponse {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Uint8Array<ArrayBuffer> | string;
}

export const refusal = (status: number, body: string): PageResponse => ({
  status,
  headers: { 'content-type': 'text/plain; charset=utf-8' },
  body,
});

/** The file under `folder` that the path of an address names. Throws if it names anything else. */
function fileAt(folder: string, pathname: string): string {
  const file = path.join(folder, pathname === '/' ? 'index.html' : decodeURIComponent(pathname));
  if (!file.startsWith(path.join(folder, path.sep))) throw new Error('Outside the folder');
  return file;
}

export async function pageResponse(folder: string, pathname: string): Promise<PageResponse> {
  try {
    const file = fileAt(folder, pathname);
    const headers = {
      'content-type': mediaTypes.get(path.extname(file)) ?? 'application/octet-stream',
      'content-security-policy': contentSecurityPolicy,
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
      'cache-control': 'no-store',
    };
    return { status: 200, headers, body: await readFile(file) };
  } catch {
    return refusal(404, 'Not found.');
  }
}
