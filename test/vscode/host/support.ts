import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';

export { eventually } from '../harness/patience';

export const HAMMING_ROWS = ['1000110', '0100101', '0010011', '0001111'];
export const HAMMING_SPEC = JSON.stringify({ code: { type: 'linear', generator: HAMMING_ROWS } }, undefined, 2);

export function coset() {
  return vscode.extensions.getExtension('coset.coset')!;
}

export function workspaceFile(name: string, content: string | Uint8Array) {
  const file = path.join(vscode.workspace.workspaceFolders![0].uri.fsPath, name);
  fs.writeFileSync(file, content);
  return vscode.Uri.file(file);
}

export async function openFile(name: string, text: string) {
  await coset().activate();
  return vscode.workspace.openTextDocument(workspaceFile(name, text));
}

export function positionOf(document: vscode.TextDocument, text: string) {
  return document.positionAt(document.getText().lastIndexOf(text) + 1);
}

export function tabs() {
  return vscode.window.tabGroups.all.flatMap((group) => group.tabs);
}

export async function closeEditors() {
  while (tabs().length > 0) await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
}
