import * as vscode from 'vscode';
import type { TextRange } from '../../core/errors';
import { rangeIn } from '../documents';

export const EXPLORER_VIEW_TYPE = 'coset.explorer';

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
