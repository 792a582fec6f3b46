// From a name in the text to the element that has it, for a rename.
import type { Meaning } from '../../language/check/observer.ts';
import type { Model, Operation } from '../../language/model/model.ts';
import type { Analysis } from '../assist/analysis.ts';
import { covers, symbolAt } from '../assist/symbols.ts';
import type { ElementRef, RefOf } from './element.ts';

export interface NameInText {
  readonly name: string;
  readonly ref: ElementRef;
  /** The name is that of this parameter of the operation `ref`. */
  readonly parameter?: number;
}

const operationsOf = ({ classes }: Model): Operation[] => [...classes.values()].flatMap((each) => each.ownOperations);

const operationRef = ({ owner, name }: Operation): RefOf<'operation'> => ({
  kind: 'operation',
  owner: owner.name,
  name,
});

function elementOf(model: Model, { kind, target }: Meaning): Omit<NameInText, 'name'> | undefined {
  switch (kind) {
    case 'class':
    case 'enumeration':
    case 'association':
      return { ref: { kind, name: target.name } };
    case 'literal':
      return { ref: { kind, owner: target.enumeration.name, name: target.name } };
    case 'attribute':
    case 'operation':
      return { ref: { kind, owner: target.owner.name, name: target.name } };
    case 'end':
      return { ref: { kind, owner: target.association.name, index: target.index } };
    case 'state':
      return { ref: { kind, owner: target.machine.owner.name, machine: target.machine.name, name: target.name } };
    case 'variable': {
      const operation = operationsOf(model).find(({ parameters }) => parameters.includes(target));
      return operation && { ref: operationRef(operation), parameter: operation.parameters.indexOf(target) };
    }
    default:
      return undefined;
  }
}

/** Nothing for a name that no element has, such as a local variable or an operation of the library. */
export function nameAt(analysis: Analysis, offset: number): NameInText | undefined {
  const { model, range } = analysis;
  const symbol = symbolAt(analysis, offset);
  if (symbol) {
    const element = elementOf(model, symbol);
    return element && { ...element, name: symbol.target.name };
  }
  const invariant = model.invariants.find(({ nameRange }) => covers(nameRange, range.file, offset));
  if (!invariant) return undefined;
  const { context, name } = invariant;
  return { name, ref: { kind: 'invariant', owner: context.name, name } };
}
