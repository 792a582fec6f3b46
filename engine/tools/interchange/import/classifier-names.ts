import { capitalized, freeName, legalName, legalTypeName } from './names.ts';
import type { ImportReport } from './report.ts';
import { nameOf, type Tag } from './xml.ts';

/** A model has no packages, so classifiers of the same name are told apart by that of their package. */
export function nameClassifiers(classifiers: readonly Tag[], report: ImportReport): Map<Tag, string> {
  const names = new Map<Tag, string>();
  const taken = new Set<string>();
  for (const tag of classifiers) {
    const wanted = report.name(nameOf(tag), tag.range, legalTypeName);
    const prefix = tag.parent && taken.has(wanted) ? capitalized(legalName(nameOf(tag.parent))) : '';
    const name = freeName(prefix + wanted, (candidate) => taken.has(candidate));
    if (name !== wanted) {
      report.change(tag.range, `A second '${wanted}' became '${name}'. In OCL, '${wanted}' now means the first.`);
    }
    taken.add(name);
    names.set(tag, name);
  }
  return names;
}
