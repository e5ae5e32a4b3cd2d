import * as vscode from 'vscode';
import type { TextRange } from '../../core/errors';
import { rangeIn, SPEC_SUFFIX } from '../documents';

export const EXPLORER_VIEW_TYPE = 'coset.explorer';

/** Opens a text in the explorer as a new, unsaved file. */
export async function openNewSpec(text: string): Promise<vscode.TextDocument> {
  const taken = new Set(vscode.workspace.textDocuments.map(({ uri }) => uri.path));
  let number = 1;
  // VS Code asks where to save an untitled file only if its name has this form.
  while (taken.has(`Untitled-${number}${SPEC_SUFFIX}`)) number++;
  const uri = vscode.Uri.from({ scheme: 'untitled', path: `Untitled-${number}${SPEC_SUFFIX}` });
  const document = await vscode.workspace.openTextDocument(uri);
  const edit = new vscode.WorkspaceEdit();
  edit.insert(uri, new vscode.Position(0, 0), text);
  await vscode.commands.executeCommand('vscode.openWith', uri, EXPLORER_VIEW_TYPE);
  await vscode.workspace.applyEdit(edit);
  return document;
}

/** Selects a range in the text editor that shows the document, or in a new one beside the explorer. */
export async function revealText(document: vscode.TextDocument, range: TextRange): Promise<void> {
  const shown = vscode.window.visibleTextEditors.find((editor) => editor.document === document);
  await vscode.window.showTextDocument(document, {
    viewColumn: shown?.viewColumn ?? vscode.ViewColumn.Beside,
    selection: rangeIn(document, range),
  });
}

export async function saveAs(name: string, extension: string, content: string, beside?: vscode.Uri): Promise<void> {
  const folder =
    beside && beside.scheme !== 'untitled'
      ? vscode.Uri.joinPath(beside, '..')
      : vscode.workspace.workspaceFolders?.[0]?.uri;
  const stem =
    name
      .toLowerCase()
      .replace(/[^\p{L}\d]+/gu, ' ')
      .trim()
      .replaceAll(' ', '-')
      .slice(0, 60) || 'coset';
  const target = await vscode.window.showSaveDialog({
    defaultUri: folder && vscode.Uri.joinPath(folder, `${stem}.${extension}`),
    filters: { [extension.toUpperCase()]: [extension] },
  });
  if (target) await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(content));
}
