// The name under the cursor: where it is declared, where it is used, and how it is renamed.
import type { Reference } from '../../engine/language/check/observer.ts';
import type { Range } from '../../engine/language/syntax/source.ts';
import { analyseModel } from '../../engine/tools/assist/analysis.ts';
import { declarationOf, referencesTo, symbolAt } from '../../engine/tools/assist/symbols.ts';
import { refuse } from '../../engine/tools/edit/change.ts';
import { nameAt } from '../../engine/tools/edit/name-at.ts';
import { validName } from '../../engine/tools/edit/names.ts';
import { applyRenaming, editsOfUses, renaming } from '../../engine/tools/edit/rename.ts';
import { errorsIn, openSubject } from '../../engine/tools/edit/subject.ts';
import { applyEdits } from '../../engine/tools/edit/text-edit.ts';
import type { Document, Region } from './document.ts';
import { type Replacement, replacementsRound } from './uses.ts';
import type { Workspace } from './workspace.ts';

export interface Cursor {
  readonly workspace: Workspace;
  readonly document: Document;
  readonly region: Region;
  /** Within the region. */
  readonly offset: number;
}

const inFile = (region: Region, range: Range): Range =>
  range.file === region.analysis.range.file ? region.inFile(range.start, range.end) : range;

export function declarationAt({ region, offset }: Cursor): Range | undefined {
  const symbol = symbolAt(region.analysis, offset);
  const range = symbol && declarationOf(symbol);
  return range && inFile(region, range);
}

const isLocal = ({ kind }: Reference): boolean => kind === 'variable' || kind === 'object' || kind === 'library';

function localUses({ document, region }: Cursor, { kind, target }: Reference): Range[] {
  const regions = kind === 'variable' && document.source !== region.analysis.range.file ? [region] : document.regions;
  const declaration = kind === 'variable' ? target.range : undefined;
  // Each command of a script is checked by itself, so its variables are told by where they are declared.
  const isMeant = (use: Reference): boolean =>
    use.target === target ||
    (use.kind === 'variable' &&
      declaration !== undefined &&
      use.target.name === target.name &&
      use.target.range?.start === declaration.start);
  return regions.flatMap((each) => each.analysis.references.filter(isMeant).map(({ range }) => inFile(each, range)));
}

const distinct = <Each extends Range>(ranges: readonly Each[]): Each[] => [
  ...new Map(ranges.map((each) => [`${each.start} ${each.file.path}`, each])).values(),
];

export function usesAt(cursor: Cursor, withDeclaration: boolean): Range[] {
  const { workspace, document, region, offset } = cursor;
  const symbol = symbolAt(region.analysis, offset);
  const analysis = document.modelPath === undefined ? undefined : workspace.model(document.modelPath);
  if (!symbol || !analysis) return [];
  const declared = (withDeclaration && declarationAt(cursor)) || [];
  if (isLocal(symbol)) return distinct([declared, localUses(cursor, symbol)].flat());
  const inModel = referencesTo(analysis, symbol.target).map(({ range }) => range);
  const marked = new Map([[symbol.target, `${symbol.target.name}_`]]);
  return distinct(
    [declared, inModel, replacementsRound(workspace, analysis.model, marked, document.source.path)].flat(),
  );
}

function variableRenaming(cursor: Cursor, typed: string): Replacement[] {
  const { workspace, document } = cursor;
  const insert = validName(typed);
  const edits = usesAt(cursor, true).map((range) => ({ ...range, insert }));
  const before = document.modelPath === document.source.path ? workspace.model(document.modelPath) : undefined;
  if (!before) return edits;
  const after = analyseModel(
    { ...document.source, text: applyEdits(document.source.text, edits) },
    workspace.readImport,
  );
  const meanings = ({ references }: typeof after): string =>
    references.map(({ target }) => references.findIndex((use) => use.target === target)).join();
  if (errorsIn(after).length > errorsIn(before).length || meanings(after) !== meanings(before))
    refuse('That name already means something else there.');
  return edits;
}

/** Throws an `InputError` for a name that cannot be given. */
export function renamingAt(cursor: Cursor, typed: string): Replacement[] {
  const { workspace, document, region, offset } = cursor;
  const symbol = symbolAt(region.analysis, offset);
  if (symbol?.kind === 'variable' && declarationOf(symbol) && !['self', 'result'].includes(symbol.target.name))
    return variableRenaming(cursor, typed);
  const named = nameAt(region.analysis, offset);
  const file = document.modelPath === undefined ? undefined : workspace.source(document.modelPath);
  if (!named || !file) return refuse('Only the elements of a model, and variables, can be renamed.');
  const subject = openSubject(file, workspace.readImport);
  const wanted = renaming(subject, named.ref, typed);
  applyRenaming(subject, wanted);
  const uses = subject.references.map(({ range, target, isImplied }) => ({ ...range, target, isImplied }));
  const inModel = [...editsOfUses(uses, wanted.newNames), ...wanted.edits].map((edit) => ({ ...edit, file }));
  return [...distinct(inModel), ...replacementsRound(workspace, subject.model, wanted.newNames, document.source.path)];
}
