// The outline of a document, and the kinds of its names.
import { type DocumentSymbol, type SemanticTokens, SemanticTokensBuilder, SymbolKind } from 'vscode-languageserver';
import type { Meaning } from '../../engine/language/check/observer.ts';
import { typeName } from '../../engine/language/model/conformance.ts';
import type { Element, Model } from '../../engine/language/model/model.ts';
import type { SourceFile } from '../../engine/language/syntax/source.ts';
import { declarationOf, elementsOf } from '../../engine/tools/assist/symbols.ts';
import { parseQuestionsFile } from '../folder/questions-file.ts';
import { unlessRefused } from '../folder/read-folder.ts';
import type { Document } from './document.ts';
import { lspRange } from './workspace.ts';

export function modelOutline(model: Model, file: SourceFile): DocumentSymbol[] {
  const symbol = (
    kind: SymbolKind,
    { name, range, nameRange }: Element,
    detail?: string,
    children: DocumentSymbol[] = [],
  ) => {
    const isWithin = nameRange.file === file && range.start <= nameRange.start && nameRange.end <= range.end;
    const selectionRange = lspRange(isWithin ? nameRange : range);
    return range.file === file && name
      ? [{ name, kind, detail, children, range: lspRange(range), selectionRange }]
      : [];
  };
  return [
    ...[...model.enumerations.values()].flatMap((each) => symbol(SymbolKind.Enum, each)),
    ...[...model.classes.values()].flatMap((each) =>
      symbol(SymbolKind.Class, each, undefined, [
        ...each.ownAttributes.flatMap((attribute) => symbol(SymbolKind.Property, attribute, typeName(attribute.type))),
        ...each.ownOperations.flatMap((operation) => symbol(SymbolKind.Method, operation)),
        ...each.stateMachines.flatMap((machine) => (machine.owner === each ? symbol(SymbolKind.Event, machine) : [])),
      ]),
    ),
    ...[...model.associations.values()].flatMap((each) => {
      const ends = each.ends.flatMap((end) => symbol(SymbolKind.Field, end, end.class.name));
      return each.associationClass ? [] : symbol(SymbolKind.Interface, each, undefined, ends);
    }),
    ...model.invariants.flatMap((each) => symbol(SymbolKind.Boolean, each, `invariant of ${each.context.name}`)),
  ].sort((a, b) => a.range.start.line - b.range.start.line);
}

export const questionsOutline = (source: SourceFile): DocumentSymbol[] =>
  (unlessRefused(() => parseQuestionsFile(source))?.questions ?? []).map(({ name, kind }) => {
    const range = lspRange(name.place.range);
    return { name: name.text, detail: kind.name, kind: SymbolKind.Function, range, selectionRange: range };
  });

const tokenTypeOf: Record<Meaning['kind'], string> = {
  ...{ class: 'class', enumeration: 'enum', literal: 'enumMember', attribute: 'property', operation: 'method' },
  ...{ association: 'interface', end: 'property', state: 'enumMember', variable: 'variable', object: 'variable' },
  library: 'function',
};

export const tokenLegend = { tokenTypes: [...new Set(Object.values(tokenTypeOf))], tokenModifiers: ['declaration'] };

export function semanticTokens({ regions }: Document): SemanticTokens {
  const names = regions.flatMap(({ analysis, inFile }) => {
    const { references, variables, model, range } = analysis;
    const declared = [...elementsOf(model), ...variables.map((target) => ({ kind: 'variable', target }) as const)];
    return [
      ...references.map((use) => ({ meaning: use, at: use.range, isDeclaration: false })),
      ...declared.map((meaning) => ({ meaning, at: declarationOf(meaning), isDeclaration: true })),
    ].flatMap(({ meaning: { kind, target }, at, isDeclaration }) =>
      at?.file === range.file && (!isDeclaration || at.file.text.slice(at.start, at.end) === target.name)
        ? { kind, isDeclaration, ...inFile(at.start, at.end) }
        : [],
    );
  });
  const builder = new SemanticTokensBuilder();
  let covered = 0;
  for (const name of names.sort((a, b) => a.start - b.start)) {
    const { start, end } = lspRange(name);
    if (name.start < covered || name.start === name.end || start.line !== end.line) continue;
    covered = name.end;
    const type = tokenLegend.tokenTypes.indexOf(tokenTypeOf[name.kind]);
    builder.push(start.line, start.character, name.end - name.start, type, Number(name.isDeclaration));
  }
  return builder.build();
}
