// The names that fit a place in a text.
import { allBindings } from '../../language/check/bindings.ts';
import type { Scope } from '../../language/check/check.ts';
import { signatureOf } from '../../language/check/declare-operations.ts';
import type { Expectation } from '../../language/check/observer.ts';
import { routeNames, routesNamed, routeType } from '../../language/check/routes.ts';
import { operationsFor } from '../../language/library/library.ts';
import { typeName } from '../../language/model/conformance.ts';
import type { Class, Enumeration, Model } from '../../language/model/model.ts';
import { collectionType, type Type } from '../../language/model/types.ts';
import { basicTypeNames, collectionNames, iteratorNames, keywords } from '../../language/syntax/names.ts';

export interface CompletionOption {
  readonly label: string;
  readonly kind:
    | 'attribute'
    | 'role'
    | 'operation'
    | 'iterator'
    | 'variable'
    | 'object'
    | 'literal'
    | 'class'
    | 'enumeration'
    | 'type'
    | 'association'
    | 'state'
    | 'keyword';
  /** Its type or its signature. */
  readonly detail?: string;
  /** What to insert, if not the label: `size()`, or `including(` where arguments follow. */
  readonly apply?: string;
}

const plain = (kind: CompletionOption['kind'], labels: Iterable<string>): CompletionOption[] =>
  [...labels].map((label) => ({ label, kind }));

function callOption(signature: string, kind: CompletionOption['kind'] = 'operation'): CompletionOption {
  const open = signature.indexOf('(');
  const label = signature.slice(0, open);
  return { label, kind, detail: signature.slice(open), apply: label + (signature[open + 1] === ')' ? '()' : '(') };
}

/** OCL can call only what has a result and no body. */
const operationOptions = ({ operations }: Class, isCallSite: boolean): CompletionOption[] =>
  [...operations.values()]
    .filter(({ body, result }) => isCallSite || (result && !body))
    .map((operation) => callOption(signatureOf(operation)));

function declaredMembers(model: Model, type: Type, isCallSite: boolean): CompletionOption[] {
  const property = (one: { name: string; type: Type }) =>
    ({ label: one.name, kind: 'attribute', detail: typeName(one.type) }) as const;
  if (type.kind === 'tuple') return type.parts.map(property);
  if (type.kind !== 'class') return [];
  const roles = [...routeNames(model, type)].map((label) => {
    const [route] = routesNamed(model, type, label);
    return { label, kind: 'role', detail: typeName(routeType(type, route)) } as const;
  });
  return [...[...type.attributes.values()].map(property), ...roles, ...operationOptions(type, isCallSite)];
}

function afterDot(model: Model, type: Type, isCallSite: boolean): CompletionOption[] {
  if (type.kind === 'collection') return afterDot(model, type.element, false);
  const signatures = [
    ...operationsFor(type, 'dot').map(({ signature }) => signature),
    ...['oclIsKindOf(Type) : Boolean', 'oclIsTypeOf(Type) : Boolean', 'oclAsType(Type) : Type'],
    ...(type.kind === 'class' ? ['oclIsNew() : Boolean'] : []),
    ...(type.kind === 'class' && type.stateMachines.length > 0 ? ['oclIsInState(state) : Boolean'] : []),
  ];
  return [...declaredMembers(model, type, isCallSite), ...signatures.map((signature) => callOption(signature))];
}

const iteratorOption = (name: string): CompletionOption =>
  callOption(name === 'iterate' ? 'iterate(x; total : T = start | next)' : `${name}(x | ...)`, 'iterator');

const afterArrow = (type: Type): CompletionOption[] => [
  ...[...iteratorNames].map(iteratorOption),
  ...operationsFor(type.kind === 'collection' ? type : collectionType('Set', type), 'arrow').map(({ signature }) =>
    callOption(signature),
  ),
  ...['selectByKind(Type)', 'selectByType(Type)'].map((signature) => callOption(signature)),
];

const literalsOf = ({ name, literals }: Enumeration): CompletionOption[] =>
  literals.map((literal) => ({ label: literal.name, kind: 'literal', detail: name }));

function wantedEnumeration(expected: Type | undefined): Enumeration | undefined {
  const type = expected?.kind === 'collection' ? expected.element : expected;
  return type?.kind === 'enumeration' ? type : undefined;
}

const modelTypes = ({ classes, enumerations }: Model): CompletionOption[] => [
  ...plain('class', classes.keys()),
  ...plain('enumeration', enumerations.keys()),
];

const startingWords =
  'true false null not if let Set OrderedSet Bag Sequence Tuple new insert delete destroy for while declare';

function values(
  model: Model,
  { bindings, expected }: Expectation & { kind: 'value' },
  scope: Scope,
  isCallSite: boolean,
): CompletionOption[] {
  const inScope = allBindings(bindings);
  const enumeration = wantedEnumeration(expected);
  const literals = (enumeration ? literalsOf(enumeration) : []).map((option) => ({
    ...option,
    apply: `${option.detail ?? ''}::${option.label}`,
  }));
  const variables = inScope
    .filter(({ name, variable }) => name !== `$${variable.slot}`)
    .map(({ name, variable }) => ({ label: name, kind: 'variable', detail: typeName(variable.type) }) as const);
  const objects = [...(scope.objectNames?.() ?? [])].map(
    (label) => ({ label, kind: 'object', detail: scope.object?.(label)?.class.name }) as const,
  );
  const members = inScope.flatMap(({ role, variable }) =>
    role === 'source' ? declaredMembers(model, variable.type, isCallSite) : [],
  );
  return [
    ...variables,
    ...objects,
    ...members,
    ...literals,
    ...modelTypes(model),
    ...plain('keyword', startingWords.split(' ')),
  ];
}

export const keywordOptions = (): CompletionOption[] => plain('keyword', keywords);

export function optionsFor(
  model: Model,
  expectation: Expectation,
  scope: Scope,
  isCallSite: boolean,
): CompletionOption[] {
  switch (expectation.kind) {
    case 'value':
      return values(model, expectation, scope, isCallSite);
    case 'member':
      if (expectation.source.kind === 'Error') return [];
      return expectation.arrow ? afterArrow(expectation.source) : afterDot(model, expectation.source, isCallSite);
    case 'classMember':
      return [callOption(`allInstances() : Set(${expectation.class.name})`)];
    case 'literal': {
      const enumeration = expectation.enumeration ?? wantedEnumeration(expectation.expected);
      return (enumeration ? [enumeration] : [...model.enumerations.values()]).flatMap(literalsOf);
    }
    case 'operation':
      return operationOptions(expectation.class, true);
    case 'state':
      return plain(
        'state',
        expectation.class.stateMachines.flatMap(({ states }) => states.map(({ name }) => name)),
      );
    case 'type':
      return [...plain('type', basicTypeNames), ...modelTypes(model), ...plain('type', [...collectionNames, 'Tuple'])];
    case 'class':
      return plain('class', model.classes.keys());
    case 'association':
      return plain('association', model.associations.keys());
  }
}
