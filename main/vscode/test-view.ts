// Each questions file, with its questions, in the editor's test view.
import { json } from 'node:stream/consumers';
import * as vscode from 'vscode';
import { type DocumentSymbol, DocumentSymbolRequest, type LanguageClient } from 'vscode-languageclient/node';
import type { TestResult } from '../questions/test.ts';
import { startClew } from './clew.ts';

export const questionsFiles = '**/*.questions.{yaml,yml}';

interface Printed {
  readonly questions?: readonly TestResult[];
  readonly diagnostics: readonly { readonly file: string; readonly line: number; readonly message: string }[];
}

async function ask(question: vscode.TestItem, file: vscode.Uri, run: vscode.TestRun): Promise<void> {
  const child = await startClew(['test', file.fsPath, `--name=${question.label}`, '--json'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const stopping = run.token.onCancellationRequested(() => child.kill());
  const { questions = [], diagnostics } = (await (child.stdout && json(child.stdout))) as Printed;
  stopping.dispose();
  const result = questions.at(0);
  const mistakes = diagnostics.map(({ file, line, message }) => `${file}:${line}: ${message}`);
  const lines = mistakes.length > 0 || !result ? mistakes : [result.summary, ...result.details];
  run.appendOutput(`${[question.label, ...lines].join('\r\n  ')}\r\n`, undefined, question);
  if (result?.passed) return run.passed(question, result.seconds * 1000);
  const message = new vscode.TestMessage(
    (result?.verdict === 'inconclusive' ? 'Inconclusive. ' : '') + lines.join('\n'),
  );
  if (question.range) message.location = new vscode.Location(file, question.range);
  if (result?.verdict === 'holds' || result?.verdict === 'fails') run.failed(question, message);
  else run.errored(question, message);
}

const childrenOf = (items: vscode.TestItemCollection): vscode.TestItem[] => [...items].map(([, item]) => item);

async function runQuestions(controller: vscode.TestController, request: vscode.TestRunRequest): Promise<void> {
  const run = controller.createTestRun(request);
  const isWanted = (item: vscode.TestItem): boolean => !request.exclude?.includes(item);
  const questions = (request.include ?? childrenOf(controller.items))
    .filter(isWanted)
    .flatMap((item) => (item.parent ? item : childrenOf(item.children)))
    .filter(isWanted);
  for (const question of questions) run.enqueued(question);
  for (const question of questions) {
    if (run.token.isCancellationRequested || !question.uri) break;
    run.started(question);
    await ask(question, question.uri, run).catch((error: unknown) =>
      run.errored(question, new vscode.TestMessage(String(error))),
    );
  }
  run.end();
}

export function testView(client: LanguageClient): vscode.Disposable {
  const controller = vscode.tests.createTestController('clew', 'Clew');
  async function list(uri: vscode.Uri): Promise<void> {
    const symbols = await client.sendRequest(DocumentSymbolRequest.type, { textDocument: { uri: uri.toString() } });
    const file = controller.createTestItem(uri.toString(), vscode.workspace.asRelativePath(uri), uri);
    for (const { name, range } of (symbols ?? []) as DocumentSymbol[]) {
      const question = controller.createTestItem(name, name, uri);
      question.range = client.protocol2CodeConverter.asRange(range);
      file.children.add(question);
    }
    controller.items.add(file);
  }
  const watcher = vscode.workspace.createFileSystemWatcher(questionsFiles);
  watcher.onDidCreate(list);
  watcher.onDidChange(list);
  watcher.onDidDelete((uri) => controller.items.delete(uri.toString()));
  void vscode.workspace.findFiles(questionsFiles, '**/node_modules/**').then((files) => Promise.all(files.map(list)));
  controller.createRunProfile(
    'Ask',
    vscode.TestRunProfileKind.Run,
    (request) => runQuestions(controller, request),
    true,
  );
  return vscode.Disposable.from(controller, watcher);
}
