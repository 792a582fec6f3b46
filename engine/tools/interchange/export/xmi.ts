// A model as UML 2.5 XMI, in the dialect of Eclipse UML2 and Papyrus.
import { typeName } from '../../../language/model/conformance.ts';
import type { Variable } from '../../../language/model/ir.ts';
import type {
  Association,
  AssociationEnd,
  Attribute,
  Class,
  Condition,
  Enumeration,
  Invariant,
  MachineState,
  MachineTransition,
  Model,
  Operation,
  StateMachine,
} from '../../../language/model/model.ts';
import type { Type } from '../../../language/model/types.ts';
import { declaredOperations, ownMachines } from '../../../language/model/walk.ts';
import { multiplicityText } from '../multiplicity.ts';
import {
  codeOf,
  declaredRedefinitions,
  deriveParametersOf,
  handedOnBy,
  namedVariables,
  nextEnd,
  ownConditions,
  parametersIn,
  withPlainNames,
} from './declared.ts';
import { languageTags, marks, XmiTags } from './xmi-tags.ts';
import { type XmlTag, xmlText } from './xml-text.ts';

const namespaces = {
  'xmi:version': '20131001',
  'xmlns:xmi': 'http://www.omg.org/spec/XMI/20131001',
  'xmlns:uml': 'http://www.eclipse.org/uml2/5.0.0/UML',
};

const classKinds = { class: 'Class', dataType: 'DataType', signal: 'Signal' };
const stateKinds = { initial: 'Pseudostate', final: 'FinalState', normal: 'State' };
const aggregations = { association: undefined, aggregation: 'shared', composition: 'composite' };

class XmiWriter extends XmiTags {
  readonly #model: Model;
  /** Events and the bodies of data types, which UML keeps in the package. */
  readonly #packaged: XmlTag[] = [];

  constructor(model: Model) {
    super();
    this.#model = model;
  }

  root(): XmlTag {
    const { enumerations, classes, associations } = this.#model;
    const content = [
      ...marks({ exporter: 'Clew' }),
      ...[...enumerations.values()].map((each) => this.#enumeration(each)),
      ...[...classes.values()].map((each) => this.#class(each)),
      ...[...associations.values()]
        .filter(({ associationClass }) => !associationClass)
        .map((each) =>
          this.element('packagedElement', 'Association', each, this.#endReferences(each), this.#ends(each)),
        ),
    ];
    const root = this.element('uml:Model', 'Model', this.#model, {}, [
      ...content,
      ...this.#packaged,
      ...this.oclTypeTags(),
    ]);
    return { ...root, attributes: { ...namespaces, ...root.attributes, 'xmi:type': undefined } };
  }

  #enumeration(enumeration: Enumeration): XmlTag {
    const literals = enumeration.literals.map((each) =>
      this.tag('ownedLiteral', 'EnumerationLiteral', each, { name: each.name }),
    );
    return this.element('packagedElement', 'Enumeration', enumeration, {}, literals);
  }

  #class(owner: Class): XmlTag {
    const association = owner.association?.associationClass === owner ? owner.association : undefined;
    const kind = association ? 'AssociationClass' : classKinds[owner.nature];
    const attributes = { isAbstract: owner.isAbstract, ...(association && this.#endReferences(association)) };
    const bodies = declaredOperations(owner).flatMap((each) => this.#body(each));
    if (owner.nature !== 'class') this.#packaged.push(...bodies.map((body) => ({ ...body, name: 'packagedElement' })));
    return this.element('packagedElement', kind, owner, attributes, [
      ...this.#model.invariants.filter(({ context }) => context === owner).map((each) => this.#invariant(each)),
      ...owner.parents.map((parent) =>
        this.tag('generalization', 'Generalization', {}, { general: this.idOf(parent) }),
      ),
      ...owner.ownAttributes.map((each) => this.#attribute(each)),
      ...(owner.nature === 'class' ? bodies : []),
      ...ownMachines(owner).map((each) => this.#machine(each)),
      ...declaredOperations(owner).map((each) => this.#operation(each)),
      ...(association ? this.#ends(association) : []),
    ]);
  }

  #constraint(constraint: Invariant | Condition, subject: object, extra: readonly XmlTag[] = []): XmlTag {
    const content = [...extra, this.ocl('specification', codeOf(constraint.expression))];
    return this.element('ownedRule', 'Constraint', constraint, { constrainedElement: this.idOf(subject) }, content);
  }

  #invariant(invariant: Invariant): XmlTag {
    const variables = namedVariables(invariant).join(' ');
    const extra = marks({ variables, existential: invariant.isExistential ? 'true' : undefined });
    return this.#constraint(invariant, invariant.context, extra);
  }

  #condition(condition: Condition): XmlTag {
    const { operation } = condition;
    const differing = (textOf: (parameter: Variable) => string): string | undefined => {
      const [own, given] = [parametersIn(condition), operation.parameters].map((list) => list.map(textOf).join(' '));
      return own === given ? undefined : own;
    };
    const extra = marks({
      parameters: differing(({ name }) => name),
      parameterTypes: differing(({ type }) => typeName(type).replace(/\(.*/, '')),
    });
    return this.#constraint(condition, operation, extra);
  }

  #attribute(attribute: Attribute): XmlTag {
    const { attributes, content } = this.typed(attribute.type);
    const value = attribute.derive ?? attribute.init;
    const isDerived = attribute.derive !== undefined;
    const defaultValue = value ? [this.ocl('defaultValue', codeOf(value))] : [];
    return this.element('ownedAttribute', 'Property', attribute, { ...attributes, isDerived }, [
      ...content,
      ...defaultValue,
    ]);
  }

  #typedName(tag: string, kind: string, { name, type }: { name: string; type: Type }, direction?: string): XmlTag {
    const { attributes, content } = this.typed(type);
    return this.tag(tag, kind, {}, { name, ...attributes, direction }, content);
  }

  #body(operation: Operation): XmlTag[] {
    const { name, body } = operation;
    if (!body) return [];
    const attributes = { name: `${name}Body`, specification: this.idOf(operation) };
    return [this.tag('ownedBehavior', 'OpaqueBehavior', body, attributes, languageTags('SOIL', codeOf(body)))];
  }

  #operation(operation: Operation): XmlTag {
    const { query, body, parameters, result } = operation;
    const [pre, post] = [ownConditions(operation, 'pre'), ownConditions(operation, 'post')];
    const attributes = {
      isQuery: query !== undefined,
      method: body && this.idOf(body),
      bodyCondition: query && this.idOf(query),
      precondition: this.idsOf(pre),
      postcondition: this.idsOf(post),
    };
    const specification = query ? [this.ocl('specification', `result = (${codeOf(query)})`)] : [];
    return this.element('ownedOperation', 'Operation', operation, attributes, [
      ...marks({ handedOn: handedOnBy(operation) }),
      ...[...pre, ...post].map((condition) => this.#condition(condition)),
      ...(query ? [this.tag('ownedRule', 'Constraint', query, { name: 'body' }, specification)] : []),
      ...parameters.map((each) => this.#typedName('ownedParameter', 'Parameter', each)),
      ...(result ? [this.#typedName('ownedParameter', 'Parameter', result, 'return')] : []),
    ]);
  }

  #endReferences({ ends }: Association): XmlTag['attributes'] {
    return { memberEnd: this.idsOf(ends), navigableOwnedEnd: this.idsOf(ends) };
  }

  #ends({ ends }: Association): XmlTag[] {
    return ends.map((end) => this.#end(end));
  }

  /** UML marks the end of the part, and holds qualifiers at the end that they select. */
  #end(end: AssociationEnd): XmlTag {
    const { association, multiplicity, derive } = end;
    const attributes = {
      type: this.idOf(end.class),
      association: this.idOf(association),
      aggregation: end.index === 1 ? aggregations[association.kind] : undefined,
      isOrdered: end.isOrdered,
      isDerived: end.isUnion || derive !== undefined,
      isDerivedUnion: end.isUnion,
      subsettedProperty: this.idsOf(end.subsets),
      redefinedProperty: this.idsOf(declaredRedefinitions(end)),
    };
    return this.element('ownedEnd', 'Property', end, attributes, [
      ...marks({
        multiplicity: multiplicity.length > 1 ? multiplicityText(multiplicity) : undefined,
        parameters: deriveParametersOf(end),
      }),
      ...this.bounds(
        Math.min(...multiplicity.map(({ lower }) => lower)),
        Math.max(...multiplicity.map(({ upper }) => upper)),
      ),
      ...(derive ? [this.ocl('defaultValue', codeOf(derive))] : []),
      ...nextEnd(end).qualifiers.map((each) => this.#typedName('qualifier', 'Property', each)),
    ]);
  }

  #machine(machine: StateMachine): XmlTag {
    const content = [
      ...machine.transitions.map((each) => this.#transition(each)),
      ...machine.states.map((each) => this.#state(each)),
    ];
    return this.element('ownedBehavior', 'ProtocolStateMachine', machine, {}, [
      this.tag('region', 'Region', {}, {}, content),
    ]);
  }

  #state(state: MachineState): XmlTag {
    return this.element('subvertex', stateKinds[state.kind], state, {}, this.rule(state.invariant, 'stateInvariant'));
  }

  #transition({ source, target, operation, guard, post }: MachineTransition): XmlTag {
    const content = [...this.rule(guard), ...this.rule(post)];
    if (operation) {
      const event = {};
      this.#packaged.push(
        this.tag('packagedElement', 'CallEvent', event, {
          name: `${operation.name}Event`,
          operation: this.idOf(operation),
        }),
      );
      content.push(this.tag('trigger', 'Trigger', {}, { event: this.idOf(event) }));
    }
    const attributes = {
      source: this.idOf(source),
      target: this.idOf(target),
      guard: guard && this.idOf(guard),
      preCondition: guard && this.idOf(guard),
      postCondition: post && this.idOf(post),
    };
    return this.tag('transition', 'ProtocolTransition', {}, attributes, content);
  }
}

export const modelAsXmi = (model: Model): string => withPlainNames(xmlText(new XmiWriter(model).root()), model);
