/** Execution cannot go on: a limit was passed, an Integer overflowed, or a statement has no meaning in this state. */
export class RuntimeFault extends Error {
  constructor(message: string) {
    super(message);
    this.name = 'RuntimeFault';
  }
}

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack size|too much recursion/i.test(error.message);

/** The fault that a thrown error stands for. Any other error is a bug of ours, and is thrown again. */
export function faultOf(error: unknown): RuntimeFault {
  if (error instanceof RuntimeFault) return error;
  if (isStackOverflow(error)) return new RuntimeFault('Calls or values are nested too deeply. Is a recursion endless?');
  throw error;
}
