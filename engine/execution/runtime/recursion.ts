// Queries and derived values recurse on JavaScript's stack, which ends long before the limit on calls. As they change
// nothing, one that overflows it can be evaluated anew in stretches: each call that lies too deep is evaluated on its
// own first, and the stretch that needs it is then run again.
import { ValueSet } from '../../language/library/value-set.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Value } from '../../language/model/value.ts';
import { isStackOverflow } from '../../language/values/fault.ts';
import { ascend, checkDepth, descend, metered } from './budget.ts';
import { type Context, valueOf } from './evaluate.ts';

const callsInStretch = 50;

/** The results of the calls of one body, by their arguments. */
interface Results {
  readonly numbers: ValueSet;
  readonly values: Value[];
}

/** Thrown to the start of a stretch by a call whose result is not known yet. */
class Postponement extends Error {
  readonly body: Expression;
  readonly context: Context;
  readonly keep: (result: Value) => void;

  constructor(body: Expression, context: Context, keep: (result: Value) => void) {
    super('A call was postponed.');
    this.body = body;
    this.context = context;
    this.keep = keep;
  }
}

let nesting = 0;
/** Only while a call is evaluated in stretches. */
let known: Map<Expression, Results> | undefined;

/** The value of a query's body or a derivation. `context.frame` holds its source and arguments, and nothing else. */
export function valueOfBody(body: Expression, context: Context): Value {
  if (nesting > 0) return known && nesting >= callsInStretch ? knownResult(known, body, context) : enter(body, context);
  try {
    return startStretch(body, context);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return inStretches(body, context);
  }
}

function enter(body: Expression, context: Context): Value {
  descend();
  const outer = nesting++;
  try {
    return valueOf(body, context);
  } finally {
    nesting = outer;
    ascend();
  }
}

/** With a frame of its own, as the stretch may be run again. */
const startStretch = (body: Expression, context: Context): Value =>
  metered(() => enter(body, { ...context, frame: [...context.frame] }));

function knownResult(resultsByBody: Map<Expression, Results>, body: Expression, context: Context): Value {
  const results = resultsByBody.get(body) ?? { numbers: new ValueSet(), values: [] };
  resultsByBody.set(body, results);
  const number = results.numbers.numberOf({ kind: 'Sequence', items: context.frame });
  if (number in results.values) return results.values[number];
  throw new Postponement(body, context, (result) => (results.values[number] = result));
}

function inStretches(body: Expression, context: Context): Value {
  let result: Value = null;
  const waiting = [new Postponement(body, context, (value) => (result = value))];
  known = new Map();
  try {
    for (let call = waiting.pop(); call; call = waiting.pop()) {
      try {
        call.keep(startStretch(call.body, call.context));
      } catch (error) {
        if (!(error instanceof Postponement)) throw error;
        waiting.push(call, error);
        checkDepth((waiting.length - 1) * callsInStretch + 1);
      }
    }
    return result;
  } finally {
    known = undefined;
  }
}
