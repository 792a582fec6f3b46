// The language server: the protocol's requests, answered by the same checker as the workbench's editors.
import * as Lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { type Diagnostic, InputError, type SourceFile } from '../../engine/language/syntax/source.ts';
import { hover } from '../../engine/tools/assist/hover.ts';
import { isQuestionsPath } from '../paths.ts';
import { codeCompletions, keyCompletions } from './completion.ts';
import { regionAt } from './document.ts';
import { type Cursor, declarationAt, renamingAt, usesAt } from './names.ts';
import { documentAt } from './open-document.ts';
import { modelOutline, questionsOutline, semanticTokens, tokenLegend } from './structure.ts';
import { lspRange, offsetOf, pathOf, Workspace } from './workspace.ts';

const typingPause = 120;

const capabilities: Lsp.ServerCapabilities = {
  textDocumentSync: Lsp.TextDocumentSyncKind.Incremental,
  completionProvider: { triggerCharacters: ['.', '>', ':', '#'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: true,
  documentSymbolProvider: true,
  semanticTokensProvider: { legend: tokenLegend, full: true },
};

/** A mistake in an imported file is shown at the top of the importing one. */
function published(source: SourceFile, { file, start, end, line, severity, message }: Diagnostic): Lsp.Diagnostic {
  const isOwn = file === source.path;
  return {
    range: lspRange(isOwn ? { file: source, start, end } : { file: source, start: 0, end: 0 }),
    severity: severity === 'error' ? Lsp.DiagnosticSeverity.Error : Lsp.DiagnosticSeverity.Warning,
    message: isOwn ? message : `${file}:${line}: ${message}`,
    source: 'clew',
  };
}

function renameEdit(cursor: Cursor, newName: string): Lsp.WorkspaceEdit | Lsp.ResponseError {
  try {
    const changes: Record<string, Lsp.TextEdit[]> = {};
    for (const edit of renamingAt(cursor, newName))
      (changes[cursor.workspace.uriOf(edit.file.path)] ??= []).push({ range: lspRange(edit), newText: edit.insert });
    return { changes };
  } catch (error) {
    if (error instanceof InputError) return new Lsp.ResponseError(Lsp.LSPErrorCodes.RequestFailed, error.message);
    throw error;
  }
}

export function serve(connection: Lsp.Connection): void {
  const open = new Lsp.TextDocuments(TextDocument);
  let workspace = new Workspace([]);
  let pause: NodeJS.Timeout | undefined;
  const documentOf = ({ uri }: Lsp.TextDocumentIdentifier) => documentAt(workspace, pathOf(uri));

  /** All open files, as a change in a model may break a script. */
  function publish(): void {
    for (const { uri, version } of open.all()) {
      const document = documentOf({ uri });
      const diagnostics = document?.diagnostics.map((each) => published(document.source, each)) ?? [];
      void connection.sendDiagnostics({ uri, version, diagnostics });
    }
  }

  function refresh(): void {
    workspace = new Workspace(open.all());
    clearTimeout(pause);
    pause = setTimeout(publish, typingPause);
  }

  function at<Result>({ textDocument, position }: Lsp.TextDocumentPositionParams, answer: (cursor: Cursor) => Result) {
    const document = documentOf(textDocument);
    const place = document && regionAt(document, offsetOf(document.source, position));
    return place ? answer({ workspace, document, ...place }) : null;
  }

  connection.onInitialize(() => ({ capabilities, serverInfo: { name: 'clew' } }));
  open.onDidChangeContent(refresh);
  connection.onDidChangeWatchedFiles(refresh);
  open.onDidClose(({ document: { uri } }) => {
    void connection.sendDiagnostics({ uri, diagnostics: [] });
    refresh();
  });

  connection.onCompletion((request) => {
    const source = documentOf(request.textDocument)?.source;
    const keys =
      source && isQuestionsPath(source.path) ? keyCompletions(source, offsetOf(source, request.position)) : [];
    return at(request, codeCompletions) ?? keys;
  });
  connection.onHover((request) =>
    at(request, ({ region, offset }) => {
      const found = hover(region.analysis, offset);
      if (!found) return null;
      return {
        contents: { kind: Lsp.MarkupKind.PlainText, value: found.text },
        range: lspRange(region.inFile(found.start, found.end)),
      };
    }),
  );
  connection.onDefinition((request) => {
    const range = at(request, declarationAt);
    return range && workspace.locationOf(range);
  });
  // These two reach into files that are not open, which may have changed unnoticed.
  connection.onReferences((request) => {
    refresh();
    return at(request, (cursor) => usesAt(cursor, request.context.includeDeclaration).map(workspace.locationOf));
  });
  connection.onRenameRequest((request) => {
    refresh();
    return at(request, (cursor) => renameEdit(cursor, request.newName));
  });
  connection.onDocumentSymbol(({ textDocument }) => {
    const document = documentOf(textDocument);
    if (!document) return [];
    const { source, modelPath, regions } = document;
    if (isQuestionsPath(source.path)) return questionsOutline(source);
    return modelPath === source.path ? modelOutline(regions[0].analysis.model, source) : [];
  });
  connection.languages.semanticTokens.on(({ textDocument }) => {
    const document = documentOf(textDocument);
    return document ? semanticTokens(document) : { data: [] };
  });

  open.listen(connection);
  connection.listen();
}
