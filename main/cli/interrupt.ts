/** A terminal signals a restarted Clew twice for one Ctrl-C: directly, and through the process that waits for it. */
const echoMilliseconds = 500;

/**
 * From now on Ctrl-C (or SIGTERM) aborts the signal, so that the command can print its results so far. A second one
 * ends the process. The work must return to the event loop now and then to notice either.
 */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  let abortedAt = Infinity;
  const interrupt = () => {
    if (Date.now() - abortedAt > echoMilliseconds) process.exit(130);
    abortedAt = Math.min(abortedAt, Date.now());
    controller.abort();
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  return controller.signal;
}

/** Before long work that would notice no signal: Ctrl-C ends the process again. */
export function stopCatchingInterrupts(): void {
  process.removeAllListeners('SIGINT').removeAllListeners('SIGTERM');
}
