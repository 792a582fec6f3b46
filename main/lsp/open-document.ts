import { contentOf } from '../../engine/execution/script/commands.ts';
import type { SourceFile } from '../../engine/language/syntax/source.ts';
import { isQuestionsPath } from '../paths.ts';
import { modelDocument, scriptDocument } from './code-documents.ts';
import type { Document } from './document.ts';
import { questionsDocument } from './questions-document.ts';
import type { Workspace } from './workspace.ts';

function read(workspace: Workspace, source: SourceFile): Document {
  if (isQuestionsPath(source.path)) return questionsDocument(workspace, source);
  const isModel = /\.use$/i.test(source.path) || contentOf(source) === 'model';
  return (isModel ? modelDocument : scriptDocument)(workspace, source);
}

export function documentAt(workspace: Workspace, file: string): Document | undefined {
  const source = workspace.source(file);
  return source && workspace.remember(`document ${file}`, () => read(workspace, source));
}
