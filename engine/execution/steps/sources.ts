// Where the arguments of a search came from. A search keeps what it has seen of that among its marks; see `coverage.ts`.
import { typeName } from '../../language/model/conformance.ts';
import type { Variable } from '../../language/model/ir.ts';
import type { Operation } from '../../language/model/model.ts';
import type { Type } from '../../language/model/types.ts';
import { collectionOf } from '../../language/values/collection.ts';
import { valueAsOcl } from '../../language/values/print.ts';
import type { Derived } from '../arguments/derive.ts';
import type { ListedDomain } from '../domains/domains.ts';
import { isListable, leavesOf } from '../domains/type-values.ts';
import { qualifiedNameOf, ranMark } from './coverage.ts';
import { pickedDomainsOf, type PlannedCreation } from './creation.ts';
import type { Plan } from './plan.ts';

const parameterName = (operation: Operation, { name }: Variable): string => `${qualifiedNameOf(operation)}::${name}`;

/** A contract took a value that it does not fix from a guess. */
export const guessedByContractMark = 'guessed by a contract';

export const neverCreatedMark = (creation: PlannedCreation): string => `never created ${creation.class.name}`;

export function markSources(marks: Set<string>, operation: Operation, { guessed, supplied }: Derived): void {
  marks.add(`opened ${qualifiedNameOf(operation)}`);
  for (const parameter of guessed) marks.add(`guessed ${parameterName(operation, parameter)}`);
  for (const parameter of supplied) marks.add(`supplied ${parameterName(operation, parameter)}`);
}

export interface ParameterSource {
  /** `Class::operation::parameter`. */
  readonly name: string;
  /** `type` is every value of a finite type; `derived` is all that the preconditions allow. */
  readonly source: 'given' | 'type' | 'derived' | 'guessed';
}

export interface Sources {
  readonly domains: readonly ListedDomain[];
  readonly parameters: readonly ParameterSource[];
  readonly isGuessed: boolean;
  /** The operations with a guessed parameter that never ran. Other values might have enabled them. */
  readonly neverEnabled: readonly string[];
  /** The parameters that had values from their precondition or their type, in some state. */
  readonly supplied: readonly string[];
  readonly warnings: readonly string[];
}

/** `marks` are those of a search. Where refusals are sought, every parameter with endless values rests on a guess. */
export function sourcesOf(plan: Plan, marks: ReadonlySet<string>, seeksRefusals = false): Sources {
  const parameters = new Map<string, ParameterSource>();
  const guessedTypes = new Map<string, Type>();
  const [neverEnabled, supplied, warnings] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { operation, domains } of plan.calls) {
    const wasOpened = marks.has(`opened ${qualifiedNameOf(operation)}`);
    operation.parameters.forEach((parameter, index) => {
      const [name, domain] = [parameterName(operation, parameter), domains[index]];
      const isGuessed =
        domain.kind === 'values'
          ? domain.isGuess === true
          : marks.has(`guessed ${name}`) ||
            (domain.kind === 'open' && seeksRefusals && wasOpened && !isListable(parameter.type));
      const isGiven = domain.kind === 'inState' || (domain.kind === 'values' && domain.key !== undefined);
      const exactly = isGiven ? 'given' : isListable(parameter.type) ? 'type' : 'derived';
      parameters.set(name, { name, source: isGuessed ? 'guessed' : exactly });
      if (isGuessed && !marks.has(ranMark(operation))) neverEnabled.add(qualifiedNameOf(operation));
      if (marks.has(`supplied ${name}`)) supplied.add(name);
      else if (domain.kind === 'inState' && wasOpened)
        warnings.add(
          `The domain of ${domain.key} was empty wherever it was evaluated, so the operation was never called.`,
        );
      if (!isGuessed || domain.kind !== 'open') return;
      const leaves = leavesOf(parameter.type).filter((leaf) => !plan.domains.givenFor(leaf));
      const endless = leaves.filter((leaf) => !isListable(leaf));
      for (const leaf of endless.length > 0 ? endless : leaves) guessedTypes.set(typeName(leaf), leaf);
    });
  }
  const guessedCreations = plan.creations.filter((creation) => pickedDomainsOf(creation).length > 0);
  for (const each of guessedCreations)
    if (marks.has(neverCreatedMark(each))) neverEnabled.add(`new ${each.class.name}`);
  const listed = plan.domains.report();
  const guesses = [...guessedTypes]
    .filter(([key]) => !listed.some((each) => each.key === key))
    .map(([key, type]) => ({
      key,
      values: valueAsOcl(collectionOf('Set', plan.domains.guessFor(type))),
      chosen: true,
    }));
  return {
    domains: [...listed, ...guesses],
    parameters: [...parameters.values()],
    isGuessed:
      [...parameters.values()].some(({ source }) => source === 'guessed') ||
      marks.has(guessedByContractMark) ||
      plan.starts?.isGuessed === true ||
      guessedCreations.length > 0,
    neverEnabled: [...neverEnabled],
    supplied: [...supplied],
    warnings: [...warnings],
  };
}
