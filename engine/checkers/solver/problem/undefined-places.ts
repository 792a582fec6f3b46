// A place is an attribute or something within it: `Hub::mail`, its items `Hub::mail[]`, their part `Hub::mail[].sender`.
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import type { Attribute } from '../../../language/model/model.ts';
import type { Value } from '../../../language/model/value.ts';
import type { Setting } from './setting.ts';

export const attributePlace = ({ owner, name }: Attribute): string => `${owner.name}::${name}`;
export const itemPlace = (place: string): string => `${place}[]`;
export const partPlace = (place: string, name: string): string => `${place}.${name}`;

export const argumentPlace = '()';

/** An argument is defined. It may be taken from the state, so what is within it is defined only if all such things are. */
export function mayBeUndefined({ options, undefinedIn }: Setting, place: string): boolean {
  if (place === argumentPlace) return false;
  if (options.allowUndefined) return true;
  return place.startsWith(argumentPlace) ? undefinedIn.some((each) => /[.[]/.test(each)) : undefinedIn.includes(place);
}

function undefinedWithin(value: Value, place: string): string[] {
  if (value === null) return [place];
  if (typeof value !== 'object') return [];
  if ('items' in value) return value.items.flatMap((item) => undefinedWithin(item, itemPlace(place)));
  if (!('values' in value)) return [];
  const names = value.kind === 'tuple' ? value.names : [...value.class.attributes.keys()];
  return value.values.flatMap((part, index) => undefinedWithin(part, partPlace(place, names[index])));
}

export const undefinedPlacesIn = (state: Snapshot): string[] =>
  state
    .objects()
    .flatMap((object) =>
      object.class.fields.flatMap((field) =>
        field.holds.kind === 'attribute'
          ? undefinedWithin(state.read(object, field), attributePlace(field.holds.attribute))
          : [],
      ),
    );

export const withUndefined = (setting: Setting, places: readonly string[]): Setting =>
  setting.options.allowUndefined
    ? setting
    : { ...setting, undefinedIn: [...new Set([...setting.undefinedIn, ...places])].sort() };
