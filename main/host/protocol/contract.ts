// How a service of the host is declared and implemented. All that crosses to a window is JSON.
import type { z } from 'zod';
import type { Diagnostic } from '../../../engine/language/syntax/source.ts';

export interface Method<Schema extends z.ZodType = z.ZodType, Result = unknown, Progress = unknown> {
  readonly params: Schema;
  /** Never set: it only carries the types. */
  readonly types?: { readonly result: Result; readonly progress: Progress };
}

export type Contract = Readonly<Record<string, Method>>;

/** `method(z.object({ ... })).returns<Result, Progress>()` */
export const method = <Schema extends z.ZodType>(params: Schema) => ({
  returns: <Result = void, Progress = never>(): Method<Schema, Result, Progress> => ({ params }),
});

type DeepReadonly<T> = T extends object ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> } : T;

export type ParamsOf<M extends Method> = DeepReadonly<z.input<M['params']>>;
export type ResultOf<M extends Method> = NonNullable<M['types']>['result'];
export type ProgressOf<M extends Method> = NonNullable<M['types']>['progress'];

export interface RequestContext<Progress = never> {
  /** Aborted when the caller cancels or its window goes. What the handler then returns is still delivered. */
  readonly signal: AbortSignal;
  progress(event: Progress): void;
}

export type Handlers<C extends Contract> = {
  readonly [Name in keyof C]: (
    params: z.output<C[Name]['params']>,
    context: RequestContext<ProgressOf<C[Name]>>,
  ) => ResultOf<C[Name]> | Promise<ResultOf<C[Name]>>;
};

export interface Service<C extends Contract = Contract> {
  readonly contract: C;
  readonly handlers: Handlers<C>;
}

/** The default export of each file in `services/`. The file's name is the service's. */
export const implement = <C extends Contract>(contract: C, handlers: Handlers<C>): Service<C> => ({
  contract,
  handlers,
});

/** When its window has gone, a host has this long to store what its searches have found. Then the shell kills it. */
export const graceMilliseconds = 5000;

export type Request =
  { kind: 'call'; id: number; service: string; method: string; params: unknown } | { kind: 'cancel'; id: number };

export type Reply =
  | { kind: 'progress'; id: number; event: unknown }
  | { kind: 'result'; id: number; value: unknown }
  | { kind: 'failure'; id: number; message: string; diagnostics: readonly Diagnostic[] };
