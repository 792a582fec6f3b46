/** The names of the messages between the preload script and the main process. */
export const channels = {
  requestHost: 'clew:request-host',
  hostPort: 'clew:host-port',
  choosePath: 'clew:choose-path',
  exportFile: 'clew:export-file',
  setMenus: 'clew:set-menus',
  setState: 'clew:set-state',
  answerClose: 'clew:answer-close',
  event: 'clew:event',
} as const;
