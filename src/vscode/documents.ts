import path from 'node:path';
import * as vscode from 'vscode';
import type { TextRange } from '../core/errors';
import type { SpecSource } from '../engine/openSpec';

export const SPEC_SUFFIX = '.code.json';

export function isSpecDocument({ uri }: { readonly uri: vscode.Uri }): boolean {
  return uri.path.toLowerCase().endsWith(SPEC_SUFFIX);
}

/** The folder that a document's linked files are in; none if it is not on this machine's disk. */
export function directoryOf({ scheme, fsPath }: vscode.Uri): string | undefined {
  const onDisk = scheme === 'file' || (scheme === 'untitled' && path.isAbsolute(fsPath));
  return onDisk ? path.dirname(fsPath) : undefined;
}

export function sourceOf(document: vscode.TextDocument): SpecSource {
  return { text: document.getText(), directory: directoryOf(document.uri) };
}

export function rangeIn(document: vscode.TextDocument, { offset, length }: TextRange): vscode.Range {
  return new vscode.Range(document.positionAt(offset), document.positionAt(offset + length));
}

export function documentAt(uri: string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
}

/** The file's name without its folder and its extension. */
export function stemOf(uri: vscode.Uri): string {
  return path.posix.basename(uri.path).replace(/(?<=.)(\.code\.json|\.[^.]*)$/i, '');
}
