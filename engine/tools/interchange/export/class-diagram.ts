// A model as a class diagram in PlantUML or Mermaid. Its OCL and SOIL follow in comments, so that it can be imported.
import { typeName } from '../../../language/model/conformance.ts';
import type { Association, AssociationEnd, Class, Enumeration, Model } from '../../../language/model/model.ts';
import type { Type } from '../../../language/model/types.ts';
import { declaredOperations } from '../../../language/model/walk.ts';
import { type DiagramNotation, oclLineMarks } from '../diagram-marks.ts';
import { multiplicityText } from '../multiplicity.ts';
import { declarationsOf, declaredRedefinitions, handedOnBy, withPlainNames } from './declared.ts';
import { arrows, fileOf, indented } from './notation.ts';
import { oclDocumentLines } from './ocl-document.ts';

/** A line that started with one of these would be read as a command. */
const commandWords =
  /^(abstract|accDescr|accTitle|call|callback|caption|class|classDef|classDiagram|click|cssClass|default|diamond|direction|entity|enum|footer|header|hide|href|interface|legend|link|namespace|newpage|note|o|package|page|remove|restore|rotate|scale|set|show|skin|skinparam|sprite|style|title|together|x)$/i;

const mermaidWords = /^(callback|click|cssClass|href|link|note)$/;

function endLabel(end: AssociationEnd): string {
  const properties = [
    ...(end.isOrdered ? ['ordered'] : []),
    ...(end.isUnion ? ['union'] : []),
    ...end.subsets.map(({ name }) => `subsets ${name}`),
    ...declaredRedefinitions(end).map(({ name }) => `redefines ${name}`),
    ...(end.qualifiers.length > 0 ? [`qualifier ${declarationsOf(end.qualifiers)}`] : []),
  ];
  // Before a word, a lone star would be drawn as a bullet.
  const multiplicity = multiplicityText(end.multiplicity).replace(/^\*/, '0..*');
  return `"${multiplicity} ${end.name}${properties.length > 0 ? ` {${properties.join(', ')}}` : ''}"`;
}

const ownsAssociation = (owner: Class): boolean => owner.association?.associationClass === owner;

abstract class ClassDiagram {
  protected abstract quoted(name: string): string;
  protected abstract type(type: Type): string;
  protected abstract box(name: string, kinds: readonly string[], members: readonly string[]): string[];
  protected abstract attribute(declaration: string): string;
  protected abstract operation(head: string, result: string | undefined): string;
  protected abstract association(association: Association, model: Model): string[];

  protected name({ name }: { name: string }): string {
    return /^[A-Za-z]\w*$/.test(name) && !commandWords.test(name) ? name : this.quoted(name);
  }

  protected binary({ name, kind, ends: [first, second] }: Association): string {
    return `${this.name(first.class)} ${endLabel(first)} ${arrows[kind]} ${endLabel(second)} ${this.name(second.class)} : ${name}`;
  }

  /** A line from each end to a box that stands for the association. */
  protected spokes({ kind, ends }: Association, hub: string): string[] {
    return ends.map(
      (end) => `${this.name(end.class)} ${endLabel(end)} ${end.index === 0 ? arrows[kind] : '--'} ${hub}`,
    );
  }

  #enumeration(enumeration: Enumeration): string[] {
    return this.box(
      this.name(enumeration),
      ['enumeration'],
      enumeration.literals.map(({ name }) => name),
    );
  }

  #class(owner: Class): string[] {
    const declaration = ({ name, type }: { name: string; type: Type }): string => `${name} : ${this.type(type)}`;
    const kinds = [
      ...(owner.isAbstract ? ['abstract'] : []),
      ...(owner.nature === 'class' ? [] : [owner.nature]),
      ...(ownsAssociation(owner) ? ['associationclass'] : []),
    ];
    return this.box(this.name(owner), kinds, [
      ...owner.ownAttributes.map((each) => this.attribute(`${each.derive ? '/' : ''}${declaration(each)}`)),
      ...declaredOperations(owner).map((each) =>
        this.operation(
          `${each.name}(${each.parameters.map(declaration).join(', ')})${handedOnBy(each)?.replace(/\s+/g, ' ') ?? ''}`,
          each.result && this.type(each.result.type),
        ),
      ),
    ]);
  }

  lines(model: Model): string[] {
    const classes = [...model.classes.values()];
    return [
      ...[...model.enumerations.values()].flatMap((each) => this.#enumeration(each)),
      ...classes.flatMap((each) => this.#class(each)),
      ...classes.flatMap((child) => child.parents.map((parent) => `${this.name(parent)} <|-- ${this.name(child)}`)),
      ...[...model.associations.values()].flatMap((each) => this.association(each, model)),
    ];
  }
}

class PlantUmlDiagram extends ClassDiagram {
  readonly #tiedPairs: string[] = [];

  /** PlantUML ties at most two classes to the lines between one pair. */
  #hasRoomAt(ends: readonly AssociationEnd[]): boolean {
    const pair = String(ends.map((end) => end.class.name).sort());
    this.#tiedPairs.push(pair);
    return this.#tiedPairs.filter((each) => each === pair).length <= 2;
  }

  protected quoted = (name: string): string => `"${name}"`;

  protected type = typeName;

  protected box(name: string, kinds: readonly string[], members: readonly string[]): string[] {
    const keyword = kinds.includes('enumeration') ? 'enum' : kinds.includes('abstract') ? 'abstract class' : 'class';
    const stereotypes = kinds.filter((kind) => kind === 'dataType' || kind === 'signal').map((kind) => ` <<${kind}>>`);
    const head = `${keyword} ${name}${stereotypes.join('')}`;
    return members.length > 0 ? [`${head} {`, ...indented(members), '}'] : [head];
  }

  /** Brackets would make it an operation. */
  protected attribute = (declaration: string): string =>
    declaration.includes('(') ? `{field} ${declaration}` : declaration;

  protected operation = (head: string, result: string | undefined): string => (result ? `${head} : ${result}` : head);

  protected association(association: Association, model: Model): string[] {
    const { ends, associationClass } = association;
    const tie = (subject: string): string[] =>
      associationClass ? [`${subject} .. ${this.name(associationClass)}`] : [];
    if (ends.length === 2 && (!associationClass || this.#hasRoomAt(ends)))
      return [this.binary(association), ...tie(`(${ends.map((end) => this.name(end.class)).join(', ')})`)];
    let name = association.name;
    while (model.classes.has(name) || model.enumerations.has(name)) name += '_';
    const hub = this.name({ name });
    return [`diamond ${hub}`, ...this.spokes(association, hub), ...tie(hub)];
  }
}

class MermaidDiagram extends ClassDiagram {
  /** Mermaid takes its keywords for such even in backticks, so a class of that name gets an id and a label. */
  protected quoted = (name: string): string => (mermaidWords.test(name) ? `${name}__` : `\`${name}\``);

  /** Round brackets would make an attribute an operation, and Mermaid's own cannot hold a comma. */
  protected type(type: Type): string {
    const name = typeName(type);
    return name.includes('Tuple(') ? name.replaceAll('(', '‹').replaceAll(')', '›') : name.replace(/[()]/g, '~');
  }

  protected box(name: string, kinds: readonly string[], members: readonly string[]): string[] {
    const lines = [...kinds.map((kind) => `<<${kind}>>`), ...members];
    const word = name.replace(/__$/, '');
    const head = `class ${name}${mermaidWords.test(word) ? `["${word}"]` : ''}`;
    return lines.length > 0 ? [`${head} {`, ...indented(lines), '}'] : [head];
  }

  protected attribute = (declaration: string): string => declaration;

  protected operation = (head: string, result: string | undefined): string => (result ? `${head} ${result}` : head);

  /** Mermaid has neither association classes nor diamonds, so a box stands for both. */
  protected association(association: Association): string[] {
    const hub = this.name(association);
    if (association.associationClass) return this.spokes(association, hub);
    if (association.ends.length === 2) return [this.binary(association)];
    return [...this.box(hub, ['association'], []), ...this.spokes(association, hub)];
  }
}

function diagramText(model: Model, notation: DiagramNotation): string {
  const ocl = oclDocumentLines(model).map((line) => oclLineMarks[notation] + line);
  const comments = ocl.length > 0 ? ['', ...ocl] : [];
  if (notation === 'plantuml') {
    return fileOf([
      `@startuml ${model.name}`,
      'hide empty members',
      ...new PlantUmlDiagram().lines(model),
      ...comments,
      '@enduml',
    ]);
  }
  return fileOf([
    '---',
    `title: ${model.name}`,
    '---',
    'classDiagram',
    // Mermaid refuses a diagram without any line.
    ...indented(['direction TB', ...new MermaidDiagram().lines(model)]),
    ...comments,
  ]);
}

export const classDiagram = (model: Model, notation: DiagramNotation): string =>
  withPlainNames(diagramText(model, notation), model);
