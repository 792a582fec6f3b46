// The elements of a model refer to each other, so they are made first and filled in by later passes.
import type { Lineage } from '../model/inherited.ts';
import type { Association, Class, Element, Enumeration, Field, Model } from '../model/model.ts';
import type { Annotated, ClassSyntax } from '../syntax/model-tree.ts';
import type { Name } from '../syntax/tree.ts';
import type { Run } from './context.ts';
import type { DeclaredClass } from './declared-class.ts';

export type Draft<Finished> = {
  -readonly [Key in keyof Finished]: Finished[Key] extends readonly (infer Item)[] ? Item[] : Finished[Key];
};

/** Opens an element that the same load has made, to fill it in. */
export const draftOf = <Finished>(element: Finished): Draft<Finished> => element as Draft<Finished>;

/** Every class of a model is made by `declareClass`. */
export const declaredOf = (one: Class): DeclaredClass => one as DeclaredClass;

export interface Build extends Run {
  readonly model: Draft<Model> & {
    readonly enumerations: Map<string, Enumeration>;
    readonly classes: Map<string, Class>;
    readonly associations: Map<string, Association>;
  };
  readonly incomplete: Set<Class>;
  /** The declaration of each class, in the order of the text. */
  readonly classSyntax: Map<Class, ClassSyntax>;
  readonly lineages: Map<Class, Lineage>;
  /** Checks of expressions and bodies, which wait until all names are known. */
  readonly pending: (() => void)[];
}

export const lineageIn = ({ lineages }: Build, heir: Class): Lineage => lineages.get(heir) ?? { added: [heir] };

export function elementFrom({ range, annotations }: Annotated, name: Name): Draft<Element> {
  return {
    name: name.text,
    range,
    nameRange: name.range,
    annotations: annotations.map((annotation) => ({
      name: annotation.name.text,
      range: annotation.range,
      values: new Map(annotation.values.map(({ key, value = '' }) => [key.text, value])),
    })),
  };
}

export function addField({ model }: Build, field: Omit<Field, 'id'>): Field {
  const added = { id: model.fields.length, ...field };
  model.fields.push(added);
  declaredOf(field.owner).ownFields.push(added);
  return added;
}
