import { conformsTo, typeName } from '../model/conformance.ts';
import { membersWith } from '../model/inherited.ts';
import type { Variable } from '../model/ir.ts';
import type { Attribute, Class, Operation } from '../model/model.ts';
import type { AttributeSyntax, ClassSyntax, OperationSyntax } from '../syntax/model-tree.ts';
import { typedAs } from './check-expression.ts';
import { isIncomplete } from './check-member.ts';
import { counted, isMissing, newContext, refer, reported, selfOf } from './context.ts';
import { placeOf } from './declare-types.ts';
import { addField, draftOf, elementFrom, lineageIn, type Build, type Draft } from './draft.ts';
import { resolveType } from './resolve.ts';

/** The attributes that the heir has from others than its main parent. */
function furtherAttributes(build: Build, heir: Class): Map<string, Attribute> {
  const { main, added } = lineageIn(build, heir);
  const attributes = new Map<string, Attribute>();
  for (const attribute of added.slice(1).flatMap(({ ownAttributes }) => ownAttributes)) {
    const { name, owner } = attribute;
    const rival = main?.attributes.get(name) ?? attributes.get(name);
    if (!rival) attributes.set(name, attribute);
    else if (!heir.parents.some(({ ancestors }) => ancestors.has(rival.owner) && ancestors.has(owner))) {
      const message = `'${heir.name}' inherits an attribute '${name}' from both '${rival.owner.name}' and '${owner.name}'.`;
      build.problems.error(heir.nameRange, message);
    }
  }
  return attributes;
}

function declareAttribute(build: Build, owner: Class, syntax: AttributeSyntax): Attribute {
  const { init, derive } = syntax;
  const type = resolveType(build, syntax.type);
  const attribute: Draft<Attribute> = { ...elementFrom(syntax, syntax.name), owner, type };
  if (init && derive) build.problems.error(derive.range, "An attribute has either 'init' or 'derive', not both.");
  if (derive) attribute.derive = reported(derive.range);
  else if (owner.nature !== 'dataType') {
    const key = `${owner.name}.${attribute.name}`;
    attribute.field = addField(build, { key, owner, holds: { kind: 'attribute', attribute }, empty: null });
  }
  const clause = derive ?? init;
  if (!clause) return attribute;
  build.pending.push(() => {
    const context = newContext(build, [selfOf(owner)], 'constant');
    attribute[derive ? 'derive' : 'init'] = typedAs(
      context,
      clause.expression,
      type,
      `The value of '${attribute.name}'`,
    );
  });
  return attribute;
}

export function declareAttributes(build: Build, owner: Class, syntax: ClassSyntax): void {
  const inherited = lineageIn(build, owner).main?.attributes;
  const attributes = furtherAttributes(build, owner);
  for (const attributeSyntax of syntax.attributes) {
    const { name } = attributeSyntax;
    const rival = inherited?.get(name.text) ?? attributes.get(name.text);
    if (rival) {
      const message = `'${rival.owner.name}' already has an attribute '${name.text}', in ${placeOf(rival, name)}.`;
      build.problems.error(name.range, message);
    } else if (name.text) {
      const attribute = declareAttribute(build, owner, attributeSyntax);
      attributes.set(name.text, attribute);
      draftOf(owner).ownAttributes.push(attribute);
    } else if (isMissing(name)) build.problems.loseName(`members of ${owner.name}`);
  }
  const ofParents = owner.parents.map((parent) => parent.attributes);
  draftOf(owner).attributes = membersWith(ofParents, inherited, attributes);
}

/** For each parameter that a constructor hands to its parent's, the attribute that it sets. */
function handedOnAttributes(build: Build, construction: Operation, syntax: OperationSyntax): Map<Variable, Attribute> {
  const { owner, parameters } = construction;
  const wanted = owner.parents.flatMap((parent) =>
    [...parent.attributes.values()].slice(0, parent.construction?.parameters.length ?? 0),
  );
  const names = syntax.handedOn ?? [];
  const attributes = new Map<Variable, Attribute>();
  const [parent] = owner.parents;
  if (names.length > 0 && owner.parents.length === 1 && !parent.construction && !isIncomplete(build, owner)) {
    const message = `'${parent.name}' has no constructor to take these values: that is an operation of its own name.`;
    build.problems.unknown(
      { text: parent.name, range: names[0].range },
      [`members of ${parent.name}`],
      message,
      () => [],
    );
    return attributes;
  }
  if (names.length !== wanted.length) {
    const form = `(${wanted.map(({ name }) => name).join(', ')})`;
    const message = `'${owner.name}' must hand ${counted(wanted.length, 'value')} to its parent: write '${form}' after its parameters.`;
    if (!isIncomplete(build, owner)) build.problems.error(syntax.name.range, message);
    return attributes;
  }
  for (const [index, name] of names.entries()) {
    const parameter = parameters.find((one) => one.name === name.text);
    if (parameter) refer(build, name, { kind: 'variable', target: parameter });
    if (parameter) attributes.set(parameter, wanted[index]);
    else
      build.problems.unknown(name, ['variables'], `There is no parameter '${name.text}'.`, () =>
        parameters.map((one) => one.name),
      );
  }
  return attributes;
}

/** The parameters of a data type's constructor are its attributes, and give their order. */
export function addConstructedAttributes(build: Build, construction: Operation, syntax: OperationSyntax): void {
  const { owner, parameters } = construction;
  const handedOn = handedOnAttributes(build, construction, syntax);
  const attributes = parameters.map((parameter) => {
    const { name, type, range } = parameter;
    const known = handedOn.get(parameter) ?? owner.attributes.get(name);
    if (known && !conformsTo(type, known.type)) {
      build.problems.error(
        range,
        `The attribute '${known.name}' is of type ${typeName(known.type)}, not ${typeName(type)}.`,
      );
    }
    const attribute = known ?? { name, range, nameRange: range, annotations: [], owner, type };
    if (!known) draftOf(owner).ownAttributes.push(attribute);
    return attribute;
  });
  const all = [...attributes, ...owner.attributes.values()];
  draftOf(owner).attributes = new Map(all.map((attribute) => [attribute.name, attribute]));
}
