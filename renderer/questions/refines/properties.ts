import type { Outline } from '../../../engine/tools/edit/outline.ts';

/** What a mapping can give: classes, and as `Class::name` the attributes and the roles of binary associations. */
export const mappableIn = (outline: Outline | null | undefined, { storedOnly = true } = {}): string[] => [
  ...(outline?.classes ?? [])
    .filter(({ nature }) => nature === 'class')
    .flatMap(({ name: owner, attributes }) => [
      owner,
      ...attributes.flatMap(({ name, derive }) => (derive && storedOnly ? [] : `${owner}::${name}`)),
    ]),
  ...(outline?.associations ?? []).flatMap(({ ends }) =>
    ends.length === 2 ? ends.map((end, index) => `${ends[1 - index].class}::${end.name}`) : [],
  ),
];
