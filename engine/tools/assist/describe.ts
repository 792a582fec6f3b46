import { signatureOf } from '../../language/check/declare-operations.ts';
import type { Meaning } from '../../language/check/observer.ts';
import { typeName } from '../../language/model/conformance.ts';
import type { AssociationEnd, Class } from '../../language/model/model.ts';

function describeClass({ name, nature, isAbstract, association, parents }: Class): string {
  const heritage = parents.length > 0 ? ` < ${parents.map((parent) => parent.name).join(', ')}` : '';
  return `${isAbstract ? 'abstract ' : ''}${association ? 'associationclass' : nature} ${name}${heritage}`;
}

function describeEnd({ class: { name: className }, multiplicity, name, isOrdered }: AssociationEnd): string {
  const intervals = multiplicity.map(({ lower, upper }) => {
    if (upper !== Infinity) return lower === upper ? `${lower}` : `${lower}..${upper}`;
    return lower === 0 ? '*' : `${lower}..*`;
  });
  return `${className} [${intervals.join(', ')}] role ${name}${isOrdered ? ' ordered' : ''}`;
}

/** One line that says what a name means, in the words of the language. */
export function describe({ kind, target }: Meaning): string {
  switch (kind) {
    case 'class':
      return describeClass(target);
    case 'enumeration':
      return `enum ${target.name} {${target.literals.map(({ name }) => name).join(', ')}}`;
    case 'literal':
      return `${target.enumeration.name}::${target.name}`;
    case 'attribute':
      return `${target.owner.name}::${target.name} : ${typeName(target.type)}${target.derive ? ' (derived)' : ''}`;
    case 'operation':
      return `${target.owner.name}::${signatureOf(target)}`;
    case 'association':
      return `${target.kind} ${target.name} between ${target.ends.map(describeEnd).join(', ')}`;
    case 'end':
      return `${describeEnd(target)}, in ${target.association.name}`;
    case 'state':
      return `state ${target.name}, in ${target.machine.name}`;
    case 'variable':
      return `${target.name} : ${typeName(target.type)}`;
    case 'object':
      return `${target.name} : ${target.class.name}`;
    case 'library':
      return target.signature;
  }
}
