// What may be typed at the cursor.
import { type CompletionItem, CompletionItemKind as Kind } from 'vscode-languageserver';
import type { SourceFile } from '../../engine/language/syntax/source.ts';
import { kindNamed, questionKinds } from '../../engine/questions/kinds.ts';
import type { CompletionOption } from '../../engine/tools/assist/complete.ts';
import { commonKeys, fileKeys, rowsByKey } from '../folder/question-keys.ts';
import type { Cursor } from './names.ts';

const kinds: Record<CompletionOption['kind'], Kind> = {
  ...{ attribute: Kind.Property, role: Kind.Field, operation: Kind.Method, iterator: Kind.Function },
  ...{ variable: Kind.Variable, object: Kind.Value, literal: Kind.EnumMember, class: Kind.Class },
  ...{ enumeration: Kind.Enum, type: Kind.TypeParameter, association: Kind.Interface, state: Kind.EnumMember },
  keyword: Kind.Keyword,
};

export const codeCompletions = ({ region, offset }: Cursor): CompletionItem[] =>
  region.complete(offset).options.map(({ label, kind, detail, apply }, index) => ({
    ...{ label, detail, kind: kinds[kind], insertText: apply },
    sortText: String(index).padStart(5, '0'),
  }));

/** By the lines alone, as a file in which a key is being typed is no valid YAML. */
export function keyCompletions({ text }: SourceFile, offset: number): CompletionItem[] {
  const before = text.slice(0, offset);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  if (/\bkind: *\w*$/.test(line))
    return questionKinds.map(({ name, label }) => ({ label: name, detail: label, kind: Kind.EnumMember }));
  if (!/^[\s-]*[\w-]*$/.test(line)) return [];
  const question = before.slice([...before.matchAll(/^\s*- +(name|kind):/gm)].at(-1)?.index);
  const kind = kindNamed(/\bkind: *(\w+)/.exec(question)?.[1] ?? '');
  const own = kind ? [...rowsByKey(kind)].map(([key, { help }]) => [key, help]) : [];
  const keys = /^[\s-]/.test(line) ? [...Object.entries(commonKeys), ...own] : Object.entries(fileKeys);
  return keys.map(([label, detail]) => ({ label, detail, kind: Kind.Property, insertText: `${label}: ` }));
}
