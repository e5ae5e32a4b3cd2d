import assert from 'node:assert/strict';
import * as vscode from 'vscode';

describe('the extension', () => {
  it('activates', async () => {
    const extension = vscode.extensions.getExtension('coset.coset')!;
    await extension.activate();
    assert.ok(extension.isActive);
  });
});
