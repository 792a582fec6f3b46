// A model as a Maude module: classes as sorts, constraints as named equations, bodies as rules.
import { startStateOf, stateNames } from '../../execution/runtime/machines.ts';
import type { Expression } from '../../language/model/ir.ts';
import type {
  Association,
  AssociationEnd,
  Class,
  Enumeration,
  Field,
  Model,
  Operation,
  StateMachine,
} from '../../language/model/model.ts';
import { declaredOperations, ownMachines } from '../../language/model/walk.ts';
import { checksLines, constraintLines, namedCondition } from './constraints.ts';
import { Expressions } from './expressions.ts';
import { comment, indented, moduleText } from './layout.ts';
import { declaration, dotted } from './names.ts';
import { derivedTargets, isGathered, propertyAt } from './navigation.ts';
import { sequenceOf, statementLines } from './statements.ts';
import { cellKind, type Terms } from './terms.ts';

/** The lines of a statement, with the dot that ends it. */
export const ended = (lines: readonly string[]): string[] => lines.with(-1, `${lines.at(-1)} .`);

class ModelWriter {
  readonly #terms: Terms;
  readonly #ignore: readonly string[];

  constructor(terms: Terms, ignore: readonly string[]) {
    this.#terms = terms;
    this.#ignore = ignore;
  }

  enumeration(enumeration: Enumeration): string[] {
    const terms = this.#terms;
    const name = terms.classifier(enumeration);
    return [
      `sort ${name} .  subsort ${name} < Literal .  ${declaration([name], 'Type')}`,
      declaration(
        enumeration.literals.map((literal) => terms.literal(literal)),
        name,
      ),
      `eq typeOf(E:${name}) = ${name} .  eq typeName(${name}) = ${terms.string(enumeration.name)} .`,
      enumeration.literals
        .map((literal) => `eq nameOf(${terms.literal(literal)}) = ${terms.text(literal.name)} .`)
        .join('  '),
    ];
  }

  sorts(classes: readonly Class[]): string[] {
    const name = (each: Class): string => this.#terms.classifier(each);
    return [
      ...classes.map((each) => `sort ${name(each)} .  ${declaration([name(each)], name(each))}`),
      ...classes.map((each) => `subsort ${name(each)} < ${each.parents.map(name).join(' ') || 'Cid'} .`),
    ];
  }

  association(association: Association): string[] {
    const terms = this.#terms;
    const { ends, name, nameRange, associationClass, isDerived } = association;
    if (!isGathered(association)) return this.#stored(association);
    if (ends.length > 2 || associationClass || ends.some(({ qualifiers }) => qualifiers.length > 0)) {
      const kind = isDerived ? 'derived' : 'redefined or specialised';
      return [
        terms.refuse(nameRange, `'${name}', a ${kind} association with a class, qualifiers or more than two ends,`),
      ];
    }
    const rule = ({ derive }: AssociationEnd): string =>
      derive ? new Expressions(terms, ['self']).text(derive) : '# null';
    return [
      ...(isDerived ? [] : this.#stored(association)),
      ...ends.map((from) => `eq derivation(${propertyAt(terms, from)}) = ${derivedTargets(terms, from, rule)} .`),
    ];
  }

  #stored(association: Association): string[] {
    const terms = this.#terms;
    const { ends, associationClass } = association;
    const constant = terms.association(association);
    const features = ends.flatMap(({ field }) => (field ? [terms.feature(field)] : []));
    const plain = association.isPlain ? `  eq isPlain(${constant}) = true .` : '';
    const ofClass = associationClass ? `  eq associationOf(${terms.classifier(associationClass)}) = ${constant} .` : '';
    return [`eq endsOf(${constant}) = ${features.join(' & ')} .${plain}${ofClass}`];
  }

  class(owner: Class): string[] {
    const terms = this.#terms;
    const name = terms.classifier(owner);
    // An imported class may be known as `library#Book`, but its objects are `Book1`, `Book2`, ...
    const stem = owner.name.slice(owner.name.lastIndexOf('#') + 1);
    const derivations = owner.ownAttributes.flatMap((attribute) =>
      attribute.derive ? [`eq derivation(${terms.derived(attribute)}) = ${this.#ofSelf(attribute.derive)} .`] : [],
    );
    return [
      comment(`${owner.nature} ${owner.name}`),
      `eq typeName(${name}) = ${terms.string(stem)} .  eq conforms(C:${name}, ${name}) = true .`,
      ...derivations,
      ...ownMachines(owner).flatMap((machine) => this.#stateInvariants(machine)),
      ...(owner.isAbstract ? [] : this.#ofInstances(owner)),
    ];
  }

  #ofSelf(expression: Expression): string {
    return new Expressions(this.#terms, ['self']).operand(expression);
  }

  #blankValue({ holds }: Field): string {
    if (holds.kind === 'links') return `${cellKind(holds.end)}{empty}`;
    return holds.kind === 'machine' ? this.#terms.value(startStateOf(holds.machine), holds.machine.nameRange) : 'null';
  }

  #ofInstances(owner: Class): string[] {
    const terms = this.#terms;
    const name = terms.classifier(owner);
    const operations = [...owner.operations.values(), ...(owner.construction ? [owner.construction] : [])];
    const dispatches = operations.map(
      (each) => `eq dispatch(${name}, ${terms.operation(each)}) = ${terms.method(each)} .`,
    );
    if (owner.nature === 'dataType') return dispatches;
    const blank = owner.fields.map((field) => `${terms.feature(field)} : ${this.#blankValue(field)}`);
    const inits = [...owner.attributes.values()].flatMap(({ field, init }) =>
      field && init
        ? [[`set ${terms.feature(field)} of # O:Oid := (let self := # O:Oid in ${this.#ofSelf(init)})`]]
        : [],
    );
    const starts = owner.stateMachines.map(({ field }) => [`startMachine(O:Oid, ${terms.feature(field)})`]);
    const setup = [...inits, ...starts];
    return [
      `eq blank(${name}) = ${blank.join(', ') || 'none'} .`,
      ...(setup.length > 0
        ? ['ceq initialization(O:Oid) =', ...indented([...sequenceOf(setup), `if typeOf(O:Oid) = ${name} .`])]
        : []),
      ...dispatches,
      ...operations.flatMap((operation) => {
        const protocols = owner.stateMachines.flatMap((machine) => this.#protocol(machine, operation));
        return protocols.length > 0
          ? ended([`eq protocols(${name}, ${terms.operation(operation)}) =`, ...indented(protocols)])
          : [];
      }),
    ];
  }

  #stateInvariants({ states, field }: StateMachine): string[] {
    const terms = this.#terms;
    return states.flatMap((state) => {
      if (!state.invariant) return [];
      const names = stateNames(state);
      const subject = `${terms.feature(field)}, str(${terms.string(state.name)})`;
      return [
        `eq stateInvariant(${subject}) = check(${terms.string(names[0])}, ${this.#ofSelf(state.invariant)}) .`,
        ...(names.some((name) => this.#ignore.includes(name)) ? [`eq isSwitchedOff(${subject}) = true .`] : []),
      ];
    });
  }

  #protocol(machine: StateMachine, operation: Operation): string[] {
    const terms = this.#terms;
    const code = Expressions.of(terms, operation);
    const moves = machine.transitions
      .filter((transition) => transition.operation?.name === operation.name)
      .map(({ source, guard, target, post }) => {
        const [before, after] = [guard, post].map((condition) => (condition ? code.text(condition) : '# bool(true)'));
        return `move(${terms.string(source.name)}, ${before}, ${terms.string(target.name)}, ${after})`;
      });
    return moves.length > 0
      ? [`protocol(${terms.string(machine.name)}, ${terms.feature(machine.field)}, ${moves.join(' ')})`]
      : [];
  }

  operation(operation: Operation): string[] {
    const terms = this.#terms;
    const { owner, name, parameters, query, body } = operation;
    const method = terms.method(operation);
    const code = Expressions.of(terms, operation);
    // A constructor is a query that gives the new value, once its contract holds.
    const definition = operation === owner.construction ? 'self' : query && code.operand(query);
    const contract = (['pre', 'post'] as const).flatMap((kind) => {
      const conditions = operation[kind].map((each) =>
        namedCondition(terms, dotted(owner.name, name, each.name), code.operand(each.expression), each.name),
      );
      if (conditions.length === 0) return [];
      return [
        ...conditions.map(({ equation }) => equation),
        ...checksLines(
          `${kind}conditions(${method})`,
          conditions.map(({ check }) => check),
        ),
      ];
    });
    return [
      comment(`${owner.name}::${name}${(definition ?? body) ? '' : ' has no body, and no step calls it'}`),
      ...(parameters.length > 0
        ? [`eq parameters(${method}) = ${parameters.map((each) => code.variable(each)).join(', ')} .`]
        : []),
      ...contract,
      ...(definition ? [`eq definition(${method}) = ${definition} .`] : []),
      ...(body ? ended([`rl [${method}] : body(${method}) =>`, ...indented(statementLines(body, code))]) : []),
    ];
  }
}

export function modelModule(terms: Terms, model: Model, ignore: readonly string[]): string {
  const writer = new ModelWriter(terms, ignore);
  const classes = [...new Set(model.classes.values())];
  const sorts = writer.sorts(classes);
  const enumerations = [...new Set(model.enumerations.values())].map((each) => writer.enumeration(each));
  for (const field of model.fields) terms.feature(field);
  const definitions = [
    [...new Set(model.associations.values())].flatMap((each) => writer.association(each)),
    ...classes.flatMap((each) => [
      writer.class(each),
      ...declaredOperations(each).map((operation) => writer.operation(operation)),
    ]),
    [comment('What every state between steps must meet'), ...constraintLines(terms, model, ignore)],
  ];
  return moduleText('MODEL', ['STEPS'], [sorts, ...enumerations, terms.takeDeclarations(), ...definitions]);
}
