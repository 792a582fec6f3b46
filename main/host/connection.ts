import { z } from 'zod';
import { InputError } from '../../engine/language/syntax/source.ts';
import type { Reply, Request, Service } from './protocol/contract.ts';

const requestSchema: z.ZodType<Request> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('call'), id: z.int(), service: z.string(), method: z.string(), params: z.unknown() }),
  z.object({ kind: z.literal('cancel'), id: z.int() }),
]);

type Call = Extract<Request, { kind: 'call' }>;

export type ServiceLoaders = ReadonlyMap<string, () => Promise<Service>>;

function parseRequest(message: unknown): Request | undefined {
  try {
    return requestSchema.parse(JSON.parse(String(message)));
  } catch {
    return undefined;
  }
}

/**
 * Answers the requests of one window. Messages are JSON texts in both directions. Comlink and birpc have neither
 * progress nor cancelling that still gives a result, and adding those to one would take more code than this.
 */
export class Connection {
  readonly #running = new Map<number, AbortController>();
  readonly #answers = new Set<Promise<void>>();
  readonly #services: ServiceLoaders;
  readonly #send: (message: string) => void;

  constructor(services: ServiceLoaders, send: (message: string) => void) {
    this.#services = services;
    this.#send = send;
  }

  /** A message that is no request has no id to answer to, and is dropped. */
  receive(message: unknown): void {
    const request = parseRequest(message);
    if (request?.kind === 'cancel') this.#running.get(request.id)?.abort();
    else if (request) this.#track(this.#answer(request));
  }

  /** Cancels all requests, and resolves when their handlers have returned. */
  async close(): Promise<void> {
    for (const controller of this.#running.values()) controller.abort();
    await Promise.all(this.#answers);
  }

  #track(answer: Promise<void>): void {
    this.#answers.add(answer);
    void answer.then(() => this.#answers.delete(answer));
  }

  #reply(reply: Reply): void {
    this.#send(JSON.stringify(reply));
  }

  async #answer(call: Call): Promise<void> {
    const { id } = call;
    const controller = new AbortController();
    this.#running.set(id, controller);
    try {
      this.#reply({ kind: 'result', id, value: await this.#run(call, controller.signal) });
    } catch (error) {
      const diagnostics = error instanceof InputError ? error.diagnostics : [];
      if (process.env.CLEW_DEBUG && !diagnostics.length) console.error(error);
      this.#reply({
        kind: 'failure',
        id,
        message: error instanceof Error ? error.message : String(error),
        diagnostics,
      });
    } finally {
      this.#running.delete(id);
    }
  }

  async #run({ id, service, method, params }: Call, signal: AbortSignal): Promise<unknown> {
    const found = await this.#services.get(service)?.();
    if (!found || !Object.hasOwn(found.contract, method)) throw new Error(`The host has no ${service}.${method}.`);
    const parsed = found.contract[method].params.safeParse(params);
    if (!parsed.success) throw new Error(`Bad request to ${service}.${method}: ${z.prettifyError(parsed.error)}`);
    const progress = (event: unknown) => this.#reply({ kind: 'progress', id, event });
    return found.handlers[method](parsed.data, { signal, progress });
  }
}
