import { protocol, session } from 'electron';
import { pageResponse } from '../page.ts';
import { builtPath } from '../paths.ts';
import { isOwnAddress, scheme } from './messages.ts';

/** Must be called before the application is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** The page gets its own files and the clipboard, and nothing else: no network, no device. */
export function confineSession(): void {
  protocol.handle(scheme, async ({ url }) => {
    const { body, ...init } = await pageResponse(builtPath('renderer'), new URL(url).pathname);
    return new Response(body, init);
  });

  const own = session.defaultSession;
  const isAllowed = (permission: string, address: string | undefined) =>
    ['clipboard-sanitized-write', 'clipboard-read'].includes(permission) && isOwnAddress(address);
  own.setPermissionRequestHandler((contents, permission, answer) => answer(isAllowed(permission, contents.getURL())));
  own.setPermissionCheckHandler((contents, permission) => isAllowed(permission, contents?.getURL()));
  const network = ['http', 'https', 'ws', 'wss'].map((name) => `${name}://*/*`);
  own.webRequest.onBeforeRequest({ urls: network }, (_, answer) => answer({ cancel: true }));
  // The spell checker would fetch its dictionaries.
  own.setSpellCheckerEnabled(false);
  own.setSpellCheckerLanguages([]);
}
