// Eclipse's `oclContainer()`, as query operations over the compositions of a model.
import type { Class, Model } from '../../../language/model/model.ts';
import type { Clause } from './draft.ts';
import type { ImportReport } from './report.ts';

const name = 'oclContainer';

export function containerDefinitions(
  { classes, associations }: Model,
  clauses: readonly Clause[],
  report: ImportReport,
): Clause[] {
  const origin = clauses.find(({ text }) => /\b(ocl|e)Container\b/.test(text))?.origin;
  const all = [...classes.values()];
  if (!origin || all.some(({ operations }) => operations.has(name))) return [];
  const compositions = [...associations.values()].filter(
    ({ kind, ends }) => kind === 'composition' && ends[0].multiplicity.every(({ upper }) => upper <= 1),
  );
  const wholesOf = ({ ancestors }: Class): string[] =>
    compositions.filter(({ ends }) => ancestors.has(ends[1].class)).map(({ ends }) => `self.${ends[0].name}`);
  const needsOwn = (each: Class): boolean =>
    each.parents.length === 1
      ? wholesOf(each).length > wholesOf(each.parents[0]).length
      : each.descendants.some((heir) => wholesOf(heir).length > 0);
  report.change(origin, `'${name}' became an operation of each class whose objects can be parts.`);
  return all.filter(needsOwn).map((each) => {
    const wholes = wholesOf(each);
    const text =
      wholes.length > 1 ? `Sequence{${wholes.join(', ')}}->excluding(null)->first()` : (wholes.at(0) ?? 'null');
    return { kind: 'def', class: each.name, name, declaration: '() : OclAny', text, origin, isNative: true };
  });
}
