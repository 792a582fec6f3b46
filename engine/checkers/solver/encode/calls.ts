// Queries and derived values, which may call themselves.
import type { Expression } from '../../../language/model/ir.ts';
import type { AssociationEnd, Attribute, Class, Operation } from '../../../language/model/model.ts';
import { all, type Formula, not } from '../smt/terms.ts';
import { dataValue, isTrue, nothing, type Sym, symKey } from '../symbolic/value.ts';
import { valueOf } from './expressions.ts';
import { attempt, cutOff, judge, raise, when } from './faults.ts';
import { remembered, type SymState } from './state.ts';

type Definition = Operation | Attribute | AssociationEnd;

export interface Context {
  readonly state: SymState;
  /** What `@pre` reads; the same as `state` unless given. */
  readonly pre?: SymState;
  /** The values of variables, by slot. */
  readonly frame: readonly Sym[];
  /** The queries and derivations under way, outermost first. */
  readonly active?: readonly Definition[];
  /** The queries whose contracts are being checked. */
  readonly checking?: readonly Operation[];
}

export const holdsIn = (condition: Expression, context: Context) => judge(() => isTrue(valueOf(condition, context)));

const leastDepth = 12;

const nameOf = ({ name, range }: Definition): string => `${name} ${range.file.path} ${range.start}`;

function entered(context: Context, definition: Definition, inputs: readonly Sym[], work: (inner: Context) => Sym): Sym {
  const { state, active = [], checking } = context;
  const depth = active.filter((each) => each === definition).length;
  const owner =
    'owner' in definition ? definition.owner : definition.association.ends[definition.index === 0 ? 1 : 0].class;
  const objects = [...state.objects.keys()].filter((object) => object.class.ancestors.has(owner)).length;
  // With more calls under way than there are objects, one has come back to itself, and so will never end.
  if (inputs.length === 1 && inputs[0].kind === 'choice' && depth >= objects) raise({ broken: true });
  else if (depth >= Math.max(objects + 1, leastDepth))
    cutOff(`the recursion of ${definition.name}`, definition.nameRange);
  else {
    const key = [nameOf(definition), ...inputs.map(symKey), ...active.map(nameOf).sort(), checking?.map(nameOf)];
    const inner = { state, frame: inputs, active: [...active, definition], checking };
    const { value, faults } = remembered(state, key.join('\n'), () => attempt(() => work(inner)));
    raise(faults);
    return value;
  }
  return nothing;
}

export const derived = (context: Context, definition: Attribute | AssociationEnd, sources: readonly Sym[]): Sym =>
  entered({ ...context, checking: undefined }, definition, sources, (inner) =>
    definition.derive ? valueOf(definition.derive, inner) : nothing,
  );

/** Raises a fault unless the conditions hold, and says whether they do. */
function checkQuery(phase: 'pre' | 'post', operation: Operation, context: Context): Formula {
  const { checking = [] } = context;
  if (checking.includes(operation)) return true;
  // A query that a contract calls again is no recursion, as the contract is then not checked again.
  const inner = {
    ...context,
    active: context.active?.filter((each) => !('parameters' in each)),
    checking: [...checking, operation],
  };
  const holds = all(operation[phase].map(({ expression }) => holdsIn(expression, inner).holds));
  raise({ broken: not(holds) });
  return holds;
}

/** `inputs` are `self` and the arguments. */
export function queried(context: Context, operation: Operation, inputs: readonly Sym[]): Sym {
  const { query } = operation;
  if (!query) {
    raise({ broken: true });
    return nothing;
  }
  return entered(context, operation, inputs, (inner) =>
    when(checkQuery('pre', operation, inner), () => {
      const result = valueOf(query, inner);
      checkQuery('post', operation, { ...inner, frame: [...inputs, result] });
      return result;
    }),
  );
}

export function constructed(dataType: Class, parts: readonly Sym[], context: Context): Sym {
  const value = dataValue(dataType, parts);
  const { construction } = dataType;
  if (construction) {
    const inner = { ...context, pre: undefined, frame: [value, ...parts.slice(0, construction.parameters.length)] };
    checkQuery('pre', construction, inner);
    checkQuery('post', construction, inner);
  }
  return value;
}
