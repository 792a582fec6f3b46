// A state as an object diagram in PlantUML or Mermaid.
import type { ShownLink, ShownLinkEnd, ShownObject, ShownState } from '../../view/shown.ts';
import type { DiagramNotation } from '../diagram-marks.ts';
import { arrows, fileOf, indented, plainMember, plainText } from './notation.ts';

class ObjectDiagram {
  readonly #notation: DiagramNotation;
  /** Objects can have any name, so the diagram knows them by number. */
  readonly #ids: ReadonlyMap<string, string>;

  constructor({ objects }: ShownState, notation: DiagramNotation) {
    this.#notation = notation;
    this.#ids = new Map(objects.map(({ name }, index) => [name, `object${index + 1}`]));
  }

  #text(text: string): string {
    return plainText(text, this.#notation);
  }

  object({ name, className, slots }: ShownObject): string[] {
    const [id, title] = [this.#ids.get(name), this.#text(`${name} : ${className}`)];
    const head = this.#notation === 'plantuml' ? `object "${title}" as ${id}` : `class ${id}["${title}"]`;
    const lines = slots.map((slot) =>
      plainMember(`${slot.kind === 'derived' ? '/' : ''}${slot.name} = ${slot.text}`, this.#notation),
    );
    return lines.length > 0 ? [`${head} {`, ...indented(lines), '}'] : [head];
  }

  #label({ role, qualifiers = [], place }: ShownLinkEnd): string {
    const qualified = qualifiers.length > 0 ? ` [${qualifiers.join(', ')}]` : '';
    return `"${this.#text(`${role}${qualified}${place === undefined ? '' : ` #${place}`}`)}"`;
  }

  link({ association, kind, ends, object, isDerived }: ShownLink, index: number): string[] {
    const name = this.#text(`${isDerived ? '/' : ''}${association}`);
    const [first, second] = ends.map((end) => this.#ids.get(end.object));
    if (ends.length === 2 && object === undefined) {
      return [`${first} ${this.#label(ends[0])} ${arrows[kind]} ${this.#label(ends[1])} ${second} : ${name}`];
    }
    const hub = object === undefined ? `link${index + 1}` : this.#ids.get(object);
    const declaration = this.#notation === 'plantuml' ? `diamond ${hub}` : `class ${hub}["${name}"]`;
    const spokes = ends.map(
      (end, at) => `${this.#ids.get(end.object)} ${this.#label(end)} ${at === 0 ? arrows[kind] : '--'} ${hub}`,
    );
    return object === undefined ? [declaration, ...spokes] : spokes;
  }
}

export function objectDiagram(state: ShownState, notation: DiagramNotation): string {
  const diagram = new ObjectDiagram(state, notation);
  const lines = [
    ...state.objects.flatMap((object) => diagram.object(object)),
    ...state.links.flatMap((link, index) => diagram.link(link, index)),
  ];
  if (notation === 'plantuml') return fileOf(['@startuml', ...lines, '@enduml']);
  return fileOf(['classDiagram', ...indented(lines.length > 0 ? lines : ['note "No objects"'])]);
}
