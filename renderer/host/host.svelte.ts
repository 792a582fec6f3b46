// The window's side of the protocol.
import type { Diagnostic } from '../../engine/language/syntax/source.ts';
import type { Contract, ParamsOf, ProgressOf, Reply, Request, ResultOf } from '../../main/host/protocol/contract.ts';
import { type Line, openLine } from './transport.ts';

/** A request failed. `diagnostics` is not empty where the user's input was at fault. */
export class HostError extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(message: string, diagnostics: readonly Diagnostic[] = []) {
    super(message);
    this.name = 'HostError';
    this.diagnostics = diagnostics;
  }
}

/** The host died before it answered. */
export class HostLost extends HostError {
  constructor() {
    super('The engine stopped before it had finished. Your edits are safe.');
  }
}

export interface CallOptions<Progress> {
  /** Asks the handler to stop. The call still ends with whatever the handler returns. */
  readonly signal?: AbortSignal;
  onProgress?(event: Progress): void;
}

interface Pending {
  resolve(value: unknown): void;
  reject(error: HostError): void;
  onProgress?(event: unknown): void;
}

const firstRetryMilliseconds = 100;
const slowestRetryMilliseconds = 5000;

class Host {
  status = $state<'starting' | 'ready' | 'lost'>('starting');
  /** How often the host has been replaced. An effect that reads it runs again for each new host. */
  restarts = $state(0);

  readonly #pending = new Map<number, Pending>();
  #unsent: string[] = [];
  #line?: Line;
  #lastId = 0;
  #retryMilliseconds = firstRetryMilliseconds;

  connect(): void {
    openLine({
      opened: (line) => this.#opened(line),
      received: (message) => this.#received(JSON.parse(message) as Reply),
      closed: () => this.#closed(),
    });
  }

  /** The way out of work that cannot be cancelled. */
  restart(): void {
    this.#line?.hangUp();
  }

  call(service: string, method: string, params: unknown, options: CallOptions<unknown> = {}): Promise<unknown> {
    const id = ++this.#lastId;
    const { signal, onProgress } = options;
    const cancel = () => this.#post({ kind: 'cancel', id });
    return new Promise((resolve, reject) => {
      this.#pending.set(id, { resolve, reject, onProgress });
      this.#post({ kind: 'call', id, service, method, params });
      if (signal?.aborted) cancel();
      else signal?.addEventListener('abort', cancel);
    }).finally(() => signal?.removeEventListener('abort', cancel));
  }

  #post(request: Request): void {
    const message = JSON.stringify(request);
    if (this.#line) this.#line.send(message);
    else this.#unsent.push(message);
  }

  #opened(line: Line): void {
    this.#line = line;
    for (const message of this.#unsent.splice(0)) line.send(message);
    if (this.status === 'lost') this.restarts++;
    this.status = 'ready';
  }

  #received(reply: Reply): void {
    this.#retryMilliseconds = firstRetryMilliseconds;
    const pending = this.#pending.get(reply.id);
    if (reply.kind === 'progress') return pending?.onProgress?.(reply.event);
    this.#pending.delete(reply.id);
    if (reply.kind === 'result') pending?.resolve(reply.value);
    else pending?.reject(new HostError(reply.message, reply.diagnostics));
  }

  #closed(): void {
    this.#line = undefined;
    this.#unsent = [];
    this.status = 'lost';
    for (const { reject } of this.#pending.values()) reject(new HostLost());
    this.#pending.clear();
    setTimeout(() => this.connect(), this.#retryMilliseconds);
    this.#retryMilliseconds = Math.min(2 * this.#retryMilliseconds, slowestRetryMilliseconds);
  }
}

export const host = new Host();

export type Client<C extends Contract> = {
  readonly [Name in keyof C]: (
    params: ParamsOf<C[Name]>,
    options?: CallOptions<ProgressOf<C[Name]>>,
  ) => Promise<ResultOf<C[Name]>>;
};

/** `service<typeof checking>('checking').check({ model })`, with the contract imported as a type. */
export const service = <C extends Contract>(name: string): Client<C> =>
  new Proxy({} as Client<C>, {
    get: (_, method) => (params: unknown, options?: CallOptions<unknown>) =>
      host.call(name, String(method), params, options),
  });
