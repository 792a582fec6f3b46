// The entry of the VS Code extension.
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { startClew } from './clew.ts';
import { questionsFiles, testView } from './test-view.ts';

async function openInClew(file = vscode.window.activeTextEditor?.document.uri): Promise<void> {
  if (!file) return;
  await vscode.workspace.save(file);
  (await startClew(['open', file.fsPath], { detached: true, stdio: 'ignore' })).unref();
}

export async function activate({ subscriptions }: vscode.ExtensionContext): Promise<void> {
  const fileEvents = vscode.workspace.createFileSystemWatcher('**/*.{use,soil,yaml,yml}');
  const client = new LanguageClient('clew', 'Clew', () => startClew(['lsp', '--stdio']), {
    documentSelector: [{ language: 'use' }, { language: 'soil' }, { scheme: 'file', pattern: questionsFiles }],
    synchronize: { fileEvents },
  });
  subscriptions.push(fileEvents, client, vscode.commands.registerCommand('clew.open', openInClew));
  await client.start();
  subscriptions.push(testView(client));
}
