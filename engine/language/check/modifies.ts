// `@Modifies(civstat, Person::wife, Loan, Item)`: properties of the class or of another, associations, and classes to create.
import type { Annotation, Association, Attribute, Class, Model } from '../model/model.ts';
import { didYouMean } from '../syntax/suggest.ts';

export interface Modified {
  readonly elements: readonly (Attribute | Association | Class)[];
  /** A message for each name that means nothing. */
  readonly mistakes: readonly string[];
}

function propertiesOf({ attributes, fields }: Class): Map<string, Attribute | Association> {
  const properties = new Map<string, Attribute | Association>([...attributes].filter(([, { field }]) => field));
  for (const { holds } of fields) {
    if (holds.kind !== 'links') continue;
    const { association } = holds.end;
    for (const end of association.ends) if (end !== holds.end) properties.set(end.name, association);
  }
  return properties;
}

/** What the annotation names, on an operation of `owner`. */
export function modifiedBy({ classes, associations }: Model, owner: Class, { values }: Annotation): Modified {
  const elements = [];
  const mistakes = [];
  const names = [...values].flatMap(([key, value]) => (value ? value.split(',') : [key])).map((name) => name.trim());
  for (const name of names) {
    const [property, className] = name.split(/::|\./).reverse();
    const holder = className === undefined ? owner : classes.get(className);
    const properties = holder ? propertiesOf(holder) : new Map<string, never>();
    const found = properties.get(property) ?? associations.get(name) ?? classes.get(name);
    if (found) {
      elements.push(found);
    } else {
      const suggestion = didYouMean(property, [...properties.keys(), ...associations.keys(), ...classes.keys()]);
      mistakes.push(
        `@Modifies names '${name}', which is no stored attribute, role, association or class.${suggestion}`,
      );
    }
  }
  return { elements, mistakes };
}
