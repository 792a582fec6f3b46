const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** Words that can name nothing. All other keywords are keywords only where a name could not stand. */
export const reservedWords = words(
  'and or xor implies not if then else endif let in true false null Undefined ' +
    'begin do end inv pre post context attributes operations constraints statemachines between',
);

/** Every word of the grammar, for highlighting and completion. */
export const keywords: ReadonlySet<string> = new Set([
  ...reservedWords,
  ...words(
    'model import from enum abstract class dataType signal associationclass association aggregation composition ' +
      'role ordered subsets union redefines qualifier derived derive init existential psm states transitions ' +
      'div mod new create destroy insert into delete for while declare',
  ),
]);

export const iteratorNames = words(
  'forAll exists one any isUnique select reject collect collectNested sortedBy closure iterate',
);

export const typeOperationNames = words('oclIsKindOf oclIsTypeOf oclAsType selectByKind selectByType');

export const collectionNames = words('Set OrderedSet Bag Sequence Collection');

export const basicTypeNames = words('Boolean Integer Real String UnlimitedNatural OclAny OclVoid');

export const namePattern = String.raw`[\p{L}\p{Nl}_$][\p{L}\p{Nl}\p{M}\p{Nd}_$]*`;

/** Whether a class, a member or a variable can be called so. */
export const isName = (text: string): boolean =>
  new RegExp(`^${namePattern}$`, 'u').test(text) && !reservedWords.has(text);

/** The role name of an association end that has none, and the name that leads to the objects of an association class. */
export function impliedRoleName(className: string): string {
  const [first = ''] = className;
  return first.toLowerCase() + className.slice(first.length);
}
