import { getContext, setContext, untrack } from 'svelte';
import { host, HostError, HostLost } from '../host/host.svelte.ts';

export interface Query<Result> {
  /** The last answer. It stays while a newer one is awaited, and goes with an error. */
  readonly value: Result | undefined;
  readonly error: HostError | undefined;
  readonly loading: boolean;
}

/** A request that may be what kills the host is not sent to every new one. */
const mostLosses = 2;

const visibility = Symbol('visibility');

/** The queries of the components below wait while `isVisible` is false. */
export const pauseQueriesUnless = (isVisible: () => boolean): unknown => setContext(visibility, isVisible);

function visibilityHere(): (() => boolean) | undefined {
  try {
    return getContext(visibility);
  } catch {
    // Outside a component there is no context, and nothing to hide.
    return undefined;
  }
}

/**
 * Keeps the answer to a request up to date: it asks again whenever `params` gives something new, or the host has
 * been restarted. One request runs at a time, and only the newest waits. Undefined `params` clear the answer.
 * Call it where `$effect` may be called.
 */
export function query<Params, Result>(
  ask: (params: Params, options: { signal: AbortSignal }) => Promise<Result>,
  params: () => NoInfer<Params> | undefined,
): Query<Result> {
  let value = $state.raw<Result>();
  let error = $state.raw<HostError>();
  let loading = $state(false);
  const isVisible = visibilityHere();
  let queue = Promise.resolve();
  /** How many hosts in a row have died over this request. */
  let losses = 0;

  async function answer(current: Params, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    try {
      const result = await ask(current, { signal });
      if (!signal.aborted) [value, error, loading, losses] = [result, undefined, false, 0];
    } catch (fault) {
      if (signal.aborted || (fault instanceof HostLost && ++losses < mostLosses)) return;
      [value, error, loading] = [undefined, fault instanceof HostError ? fault : new HostError(String(fault)), false];
    }
  }

  // Compared as text, so that an unrelated edit of the document asks nothing.
  let request: string | undefined;
  const wanted = $derived.by(() => {
    if (isVisible?.() !== false) request = JSON.stringify(params());
    return request;
  });

  let asked: string | undefined;
  $effect(() => {
    void host.restarts;
    if (wanted !== asked) [asked, losses] = [wanted, 0];
    if (losses >= mostLosses) return;
    if (wanted === undefined) {
      [value, error, loading] = [undefined, undefined, false];
      return;
    }
    const current = untrack(() => JSON.parse(wanted) as Params);
    const controller = new AbortController();
    loading = true;
    queue = queue.then(() => answer(current, controller.signal));
    return () => controller.abort();
  });

  return {
    get value() {
      return value;
    },
    get error() {
      return error;
    },
    get loading() {
      return loading;
    },
  };
}
