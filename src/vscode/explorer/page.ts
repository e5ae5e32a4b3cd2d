import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';

/** Gives a webview its page. Nothing of the user's is in it: that arrives in messages. */
export function loadPage(webview: vscode.Webview, extensionUri: vscode.Uri): void {
  const folder = vscode.Uri.joinPath(extensionUri, 'dist', 'webview');
  const address = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  const nonce = randomBytes(18).toString('base64');
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource} 'nonce-${nonce}'`,
    `font-src ${webview.cspSource}`,
  ].join('; ');
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
  webview.html = `<!DOCTYPE html>
<html lang="${vscode.l10n.bundle ? vscode.env.language.replace(/[^\w-]/g, '') : 'en'}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta property="csp-nonce" content="${nonce}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Coset</title>
<link rel="stylesheet" href="${address('main.css')}">
</head>
<body><div id="root"></div><script nonce="${nonce}" src="${address('main.js')}"></script></body>
</html>`;
}
