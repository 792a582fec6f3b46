// A model's tree as text in one plain layout. Comments are not in the tree, so edits of a user's file never use this.
import type {
  Annotated,
  AttributeSyntax,
  ClassSyntax,
  ConditionSyntax,
  ContextSyntax,
  EndSyntax,
  ImportSyntax,
  InvariantSyntax,
  ModelSyntax,
  OperationSyntax,
  SignatureSyntax,
  StateMachineSyntax,
  StateSyntax,
  TopLevelSyntax,
  TransitionSyntax,
} from './model-tree.ts';
import { listOf, printDeclaration, printExpression, printType, printTypeName } from './print-expression.ts';
import { indented, lines, printStatement } from './print-statement.ts';
import type { ExpressionSyntax, Name } from './tree.ts';

const words = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');

const printNames = (names: readonly Name[]): string => listOf(names, ({ text }) => text);

const quoted = (text: string): string => (/["\\]/.test(text) ? `'${text.replace(/['\\]/g, '\\$&')}'` : `"${text}"`);

function annotated({ annotations }: Annotated, ...text: Parameters<typeof lines>): string {
  const printed = annotations.map(({ name, values }) => {
    const list = listOf(values, ({ key, value }) =>
      value === undefined ? key.text : `${key.text} = ${quoted(value)}`,
    );
    return `@${name.text}(${list})`;
  });
  return lines(...printed, ...text);
}

const printAll = <Item>(items: readonly Item[], print: (item: Item) => string): string =>
  indented(items.map(print).join('\n'));

const section = <Item>(keyword: string, items: readonly Item[], print: (item: Item) => string): string | false =>
  items.length > 0 && lines(keyword, printAll(items, print));

function printAttribute(attribute: AttributeSyntax): string {
  const { name, type, init, derive } = attribute;
  const first = init && `init = ${printExpression(init.expression)}`;
  return annotated(
    attribute,
    words(name.text, ':', printType(type), first, derive && `derive = ${printExpression(derive.expression)}`),
  );
}

function printSignature({ name, parameters, handedOn, resultType }: SignatureSyntax): string {
  const head = `${name.text}(${listOf(parameters, printDeclaration)})${handedOn ? `(${printNames(handedOn)})` : ''}`;
  return resultType ? `${head} : ${printType(resultType)}` : head;
}

const printConstraint = (keyword: string, constraint: ConditionSyntax | InvariantSyntax): string =>
  annotated(constraint, `${words(keyword, constraint.name?.text)}: ${printExpression(constraint.expression)}`);

const printCondition = (condition: ConditionSyntax): string => printConstraint(condition.kind, condition);

const printInvariant = (invariant: InvariantSyntax): string =>
  printConstraint(invariant.isExistential ? 'existential inv' : 'inv', invariant);

function printOperation(operation: OperationSyntax): string {
  const { query, body, conditions } = operation;
  const head = words(printSignature(operation), query && `= ${printExpression(query.expression)}`);
  return annotated(operation, head, body && indented(printStatement(body)), printAll(conditions, printCondition));
}

function printEnd(end: EndSyntax): string {
  const { multiplicity, role, qualifiers, derive } = end;
  const intervals = listOf(multiplicity.intervals, ({ lower, upper }) =>
    lower === upper ? `${lower}` : `${lower}..${upper === Infinity ? '*' : upper}`,
  );
  const sources = derive?.parameters.length ? `(${listOf(derive.parameters, printDeclaration)})` : '';
  const text = words(
    `${printTypeName(end.class)} [${intervals}]`,
    role && `role ${role.name.text}`,
    end.ordered && 'ordered',
    end.union && 'union',
    ...end.subsets.map(({ name }) => `subsets ${name.text}`),
    ...end.redefines.map(({ name }) => `redefines ${name.text}`),
    qualifiers && `qualifier (${listOf(qualifiers.parameters, printDeclaration)})`,
    derive && `derived${sources} = ${printExpression(derive.expression)}`,
  );
  return annotated(end, text);
}

const bracketed = (expression: ExpressionSyntax | undefined): string | undefined =>
  expression && `[${printExpression(expression)}]`;

const printState = (state: StateSyntax): string =>
  annotated(state, words(state.name.text, state.nature && `: ${state.nature.text}`, bracketed(state.invariant)));

function printTransition({ source, target, guard, event, post }: TransitionSyntax): string {
  const trigger =
    event && event.name.text + (event.parameters ? `(${listOf(event.parameters, printDeclaration)})` : '');
  const label = words(bracketed(guard), trigger, bracketed(post));
  return words(source.text, '->', target.text, label && `{ ${label} }`);
}

const printMachine = (machine: StateMachineSyntax): string =>
  annotated(
    machine,
    `psm ${machine.name.text}`,
    'states',
    printAll(machine.states, printState),
    'transitions',
    printAll(machine.transitions, printTransition),
    'end',
  );

function printClass(node: ClassSyntax): string {
  const parents = node.parents.length > 0 && `< ${listOf(node.parents, printTypeName)}`;
  return annotated(
    node,
    words(node.abstract && 'abstract', node.nature, node.name.text, parents),
    section('between', node.ends, printEnd),
    section('attributes', node.attributes, printAttribute),
    section('operations', node.operations, printOperation),
    section('constraints', node.invariants, printInvariant),
    section('statemachines', node.stateMachines, printMachine),
    words(node.aggregation?.text, 'end'),
  );
}

function printContext(context: ContextSyntax): string {
  const className = printTypeName(context.class);
  if (context.kind === 'operationContext') {
    return annotated(
      context,
      `context ${className}::${printSignature(context)}`,
      printAll(context.conditions, printCondition),
    );
  }
  const head = words('context', context.variables.length > 0 && `${printNames(context.variables)} :`, className);
  return annotated(context, head, printAll(context.invariants, printInvariant));
}

function printTopLevel(node: TopLevelSyntax): string {
  switch (node.kind) {
    case 'enumeration':
      return annotated(node, `enum ${node.name.text} {${printNames(node.literals)}}`);
    case 'class':
      return printClass(node);
    case 'association':
      return annotated(node, `${node.nature} ${node.name.text} between`, printAll(node.ends, printEnd), 'end');
    case 'constraints':
      return lines(node.keyword && 'constraints', ...node.contexts.map(printContext));
  }
}

const printImport = ({ names, path }: ImportSyntax): string =>
  `import ${names ? `{ ${listOf(names, printTypeName)} }` : '*'} from ${quoted(path.text)}`;

export function printModel(model: ModelSyntax): string {
  const head = lines(...model.imports.map(printImport), annotated(model, `model ${model.name.text}`));
  return `${[head, ...model.declarations.map(printTopLevel)].join('\n\n')}\n`;
}
