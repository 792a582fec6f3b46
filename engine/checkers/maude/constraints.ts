// Invariants, and the rules that associations lay on a state, each as a named OCL expression.
import { type Constraint, constraintsOf } from '../../execution/runtime/constraints.ts';
import type { AssociationEnd, Class, Invariant, Model, Multiplicity } from '../../language/model/model.ts';
import { Expressions } from './expressions.ts';
import { dotted } from './names.ts';
import { concatenation, itemOf, linksFrom, qualifierIndexes, targetsIn, targetsOfVariable } from './navigation.ts';
import { otherEnd, type Terms } from './terms.ts';

function fits(count: string, multiplicity: Multiplicity): string {
  const tests = multiplicity.map(({ lower, upper }) => {
    if (lower === upper) return `(each = # ${lower})`;
    const bounds = [
      ...(lower > 0 ? [`(each >= # ${lower})`] : []),
      ...(upper < Infinity ? [`(each <= # ${upper})`] : []),
    ];
    return bounds.length === 1 ? bounds[0] : `(${bounds.join(' and ')})`;
  });
  return `(let each := ${count} in ${tests.join(' or ')})`;
}

class ConstraintWriter {
  readonly #terms: Terms;
  /** The ends of the wholes in stored aggregations and compositions. */
  readonly #wholes: readonly AssociationEnd[];

  constructor(terms: Terms, model: Model) {
    this.#terms = terms;
    this.#wholes = [...model.associations.values()]
      .filter(({ kind, ends, isDerived }) => kind !== 'association' && ends.length === 2 && !isDerived)
      .map(({ ends }) => ends[0]);
  }

  /** Its name, and its expression. */
  write({ origin }: Constraint): [string, string] {
    if (origin.kind === 'invariant') {
      return [dotted(origin.invariant.context.name, origin.invariant.name), this.#invariant(origin.invariant)];
    }
    if (origin.kind === 'values') {
      const { context, name, nameRange, qualifiedName } = origin.invariant;
      return [
        dotted(context.name, name),
        this.#terms.refuse(nameRange, `'${qualifiedName}', an invariant of a data type,`),
      ];
    }
    if (origin.kind === 'state') {
      const { machine, name } = origin.state;
      const isThere = `self . ${this.#terms.feature(machine.field)} = # str(${this.#terms.string(name)})`;
      const holds = new Expressions(this.#terms, ['self']).operand(origin.expression);
      return [dotted(machine.name, name), this.#forAll(machine.owner, `(${isThere}) implies ${holds}`)];
    }
    const { kind, to } = origin;
    const rules = {
      multiplicity: () => this.#multiplicity(to),
      subsets: () => this.#subsets(to),
      sharing: () => this.#sharing(to),
      cycle: () => this.#cycle(to),
    };
    return [dotted(to.association.name, to.name, kind), this.#forAll(otherEnd(to).class, rules[kind]())];
  }

  #forAll(context: Class, body: string): string {
    return `allInstances(${this.#terms.classifier(context)}) -> forAll(self | ${body})`;
  }

  #invariant({ context, variables, expression, isExistential }: Invariant): string {
    const code = new Expressions(this.#terms, variables);
    const quantifier = `allInstances(${this.#terms.classifier(context)}) -> ${isExistential ? 'exists' : 'forAll'}`;
    return variables.reduceRight(
      (body, variable) => `${quantifier}(${code.variable(variable)} | ${body})`,
      code.text(expression),
    );
  }

  /** The multiplicity holds for each choice of qualifier values, and of objects at the other ends. */
  #multiplicity(to: AssociationEnd): string {
    const from = otherEnd(to);
    const links = linksFrom(this.#terms, (property) => `self . ${property}`, from);
    const count = (chosen: string): string =>
      `${targetsIn(chosen, to)}${to.association.isPlain ? '' : ' -> asSet'} -> size`;
    const others = to.association.ends.filter((end) => end !== from && end !== to);
    const indexes = [...others.map(({ index }) => index), ...qualifierIndexes(from)];
    if (indexes.length === 0) return fits(count(links), to.multiplicity);

    const choice = (link: string): string => `Sequence[${indexes.map((index) => itemOf(link, index)).join(', ')}]`;
    const alike = `${links} -> select(each | ${choice('each')} = ${choice('other')})`;
    const made = `${links} -> forAll(other | ${fits(count(alike), to.multiplicity)})`;
    if (to.multiplicity.some(({ lower }) => lower === 0)) return made;
    const choices = others.reduce(
      (product, end) => `(${product} * allInstances(${this.#terms.classifier(end.class)}) -> size)`,
      '# 1',
    );
    return `${made} and (${links} -> collectNested(each | ${choice('each')}) -> asSet -> size >= ${choices})`;
  }

  #targets(variable: string, to: AssociationEnd): string {
    return targetsOfVariable(this.#terms, variable, otherEnd(to), to);
  }

  #subsets(to: AssociationEnd): string {
    return to.subsets
      .map((superset) => `${this.#targets('self', superset)} -> includesAll(${this.#targets('self', to)})`)
      .join(' and ');
  }

  #sharing(whole: AssociationEnd): string {
    const composites = this.#wholes.filter(({ association }) => association.kind === 'composition');
    const owners = concatenation(composites.map((end) => this.#targets('self', end)));
    return `${this.#targets('self', whole)} -> isEmpty or (${owners} -> asSet -> size = # 1)`;
  }

  #cycle(whole: AssociationEnd): string {
    const above = concatenation(this.#wholes.map((end) => this.#targets('other', end)));
    return `${this.#targets('self', whole)} -> closure(other | ${above}) -> excludes(self)`;
  }
}

/** A condition as a constant with a labelled equation, and the `check` that reports it under the name `failed`. */
export function namedCondition(
  terms: Terms,
  name: string,
  expression: string,
  failed: string,
): { equation: string; check: string } {
  const constant = terms.names.constant('Expr', {}, name);
  return {
    equation: `eq [${constant}] : ${constant} = ${expression} .`,
    check: `check(${terms.string(failed)}, ${constant})`,
  };
}

/** The equation that defines a list of checks. */
export const checksLines = (subject: string, checks: readonly string[]): string[] =>
  checks.length <= 1
    ? [`eq ${subject} = ${checks[0] ?? 'noChecks'} .`]
    : [`eq ${subject} =`, ...checks.map((check, index) => `  ${check}${index === checks.length - 1 ? ' .' : ''}`)];

export function constraintLines(terms: Terms, model: Model, ignore: readonly string[]): string[] {
  const writer = new ConstraintWriter(terms, model);
  const conditions = constraintsOf(model, ignore).map((constraint) =>
    namedCondition(terms, ...writer.write(constraint), constraint.name),
  );
  return [
    ...conditions.map(({ equation }) => equation),
    ...checksLines(
      'invariants',
      conditions.map(({ check }) => check),
    ),
  ];
}
