import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeEditors, eventually, HAMMING_SPEC, openFile, positionOf } from './support';

function underlined(document: vscode.TextDocument) {
  const ours = vscode.languages.getDiagnostics(document.uri).filter(({ source }) => source === 'Coset');
  return ours.map(({ range }) => document.getText(range));
}

describe('a spec as text', () => {
  afterEach(closeEditors);

  it('underlines the row that is wrong', async () => {
    const document = await openFile('row.code.json', HAMMING_SPEC.replace('0010011', '0012011'));
    await eventually(() => assert.deepEqual(underlined(document), ['"0012011"']));
  });

  it('underlines each faulty experiment, and no other', async () => {
    const experiments = [{ run: 'decode', word: '101' }, { run: 'weights' }, { run: 'encode', message: '11' }];
    const document = await openFile('runs.code.json', JSON.stringify({ ...JSON.parse(HAMMING_SPEC), experiments }));
    await eventually(() => assert.deepEqual(underlined(document), ['"101"', '"11"']));
  });

  it('mends a misspelt key with a quick fix', async () => {
    const document = await openFile('key.code.json', HAMMING_SPEC.replace('generator', 'generater'));
    await vscode.window.showTextDocument(document);
    await eventually(() => assert.deepEqual(underlined(document), ['"generater"']));
    const at = positionOf(document, 'generater');
    const fix = await eventually(async () => {
      const actions = await vscode.commands.executeCommand<vscode.CodeAction[]>(
        'vscode.executeCodeActionProvider',
        document.uri,
        new vscode.Range(at, at),
      );
      return actions.find(({ title }) => title === 'Change to "generator"')!.edit!;
    });
    await vscode.workspace.applyEdit(fix);
    assert.equal(document.getText(), HAMMING_SPEC);
    await eventually(() => assert.deepEqual(underlined(document), []));
  });

  it('completes keys from the schema', async () => {
    const document = await openFile('keys.code.json', '{ "code": { "type": "linear",    } }');
    await eventually(async () => {
      const { items } = await vscode.commands.executeCommand<vscode.CompletionList>(
        'vscode.executeCompletionItemProvider',
        document.uri,
        positionOf(document, '   }'),
      );
      assert.ok(
        items.some(({ label, kind }) => label === 'parityCheck' && kind === vscode.CompletionItemKind.Property),
      );
    });
  });
});
