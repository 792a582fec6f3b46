// What the animator's forms need to know of a model, as plain data.
import { typeName } from '../../language/model/conformance.ts';
import type { Class, Model } from '../../language/model/model.ts';
import type { Type } from '../../language/model/types.ts';

/** What a form asks for: an attribute, a parameter or a qualifier. */
export interface Blank {
  readonly name: string;
  readonly type: string;
  /** All values of a Boolean or an enumeration. */
  readonly literals?: readonly string[];
  /** The classes of the objects that it can hold. */
  readonly classes?: readonly string[];
  readonly isCollection: boolean;
}

export interface ClassEntry {
  readonly name: string;
  /** Neither abstract nor an association class. */
  readonly canBeCreated: boolean;
  /** Own and inherited, without derived ones. */
  readonly attributes: readonly Blank[];
  /** Without queries. */
  readonly operations: readonly { readonly name: string; readonly parameters: readonly Blank[] }[];
}

export interface AssociationEntry {
  readonly name: string;
  readonly ends: readonly {
    readonly role: string;
    readonly classes: readonly string[];
    readonly qualifiers: readonly Blank[];
  }[];
}

export interface Catalogue {
  readonly classes: readonly ClassEntry[];
  /** Without derived ones. */
  readonly associations: readonly AssociationEntry[];
}

const namesBelow = ({ descendants }: Class): string[] => descendants.map(({ name }) => name);

function blankOf({ name, type }: { name: string; type: Type }): Blank {
  const held = type.kind === 'collection' ? type.element : type;
  return {
    name,
    type: typeName(type),
    ...(type.kind === 'Boolean' && { literals: ['true', 'false'] }),
    ...(type.kind === 'enumeration' && { literals: type.literals.map((literal) => `#${literal.name}`) }),
    ...(held.kind === 'class' && held.nature === 'class' && { classes: namesBelow(held) }),
    isCollection: type.kind === 'collection',
  };
}

const classEntry = ({ name, isAbstract, association, attributes, operations }: Class): ClassEntry => ({
  name,
  canBeCreated: !isAbstract && !association,
  attributes: [...attributes.values()].filter(({ field }) => field).map(blankOf),
  operations: [...operations.values()]
    .filter(({ query }) => !query)
    .map((operation) => ({ name: operation.name, parameters: operation.parameters.map(blankOf) })),
});

export const catalogueOf = ({ classes, associations }: Model): Catalogue => ({
  classes: [...classes.values()].filter(({ nature }) => nature === 'class').map(classEntry),
  associations: [...associations.values()]
    .filter(({ isDerived, associationClass }) => !isDerived && !associationClass?.isAbstract)
    .map(({ name, ends }) => ({
      name,
      ends: ends.map((end) => ({
        role: end.name,
        classes: namesBelow(end.class),
        qualifiers: end.qualifiers.map(blankOf),
      })),
    })),
});
