// The values that a form can offer for an attribute, a parameter or a qualifier.
import type { Blank } from '../../engine/tools/animate/catalogue.ts';
import type { Entry } from '../../engine/tools/animate/edits.ts';
import type { ShownObject } from '../../engine/tools/view/shown.ts';

export const namesOf = (objects: readonly ShownObject[], classes: readonly string[]): string[] =>
  objects
    .filter(({ className }) => classes.includes(className))
    .map(({ name }) => name)
    .sort(new Intl.Collator('en', { numeric: true }).compare);

/** Undefined where the value must be typed. */
export const choicesFor = (blank: Blank, objects: readonly ShownObject[]): readonly string[] | undefined =>
  blank.literals ?? (blank.classes && !blank.isCollection ? namesOf(objects, blank.classes) : undefined);

/** The present value of an attribute, as a field shows it. */
export function textOf(object: ShownObject | undefined, blank: Blank): string {
  const slot = object?.slots.find(({ name }) => name === blank.name);
  if (!slot || slot.text === 'null') return '';
  return choicesFor(blank, []) ? slot.text : (slot.ocl ?? slot.text);
}

export const entriesOf = (blanks: readonly Blank[], textFor: (blank: Blank) => string): Entry[] =>
  blanks.map((blank) => ({ name: blank.name, text: textFor(blank) }));

/** The first choice, where there are choices. */
export const firstValue = (blank: Blank, objects: readonly ShownObject[]): string =>
  choicesFor(blank, objects)?.at(0) ?? '';

export const optionsOf = (names: readonly string[]): { value: string; label: string }[] =>
  names.map((name) => ({ value: name, label: name }));
