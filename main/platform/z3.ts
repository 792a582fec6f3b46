import type { Solver } from '../../engine/checkers/solver/smt/session.ts';

interface WasmModule {
  ccall(name: string, result: 'string', types: readonly string[], args: readonly unknown[]): string;
}

/**
 * Z3 on this thread, which it blocks while it works. The package's own `eval_smtlib2_string` would start a thread for
 * each call; here the caller is a worker already, and is stopped from outside.
 */
export async function loadZ3(): Promise<Solver> {
  const { init } = await import('z3-solver');
  const silent = () => undefined;
  const api = await init({ print: silent, printErr: silent });
  const context = api.Z3.mk_context(api.Z3.mk_config());
  const wasm = api.em as WasmModule;
  return {
    run: (commands) => wasm.ccall('Z3_eval_smtlib2_string', 'string', ['number', 'string'], [context, commands]),
  };
}
