import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeEditors, eventually, HAMMING_SPEC, openFile, positionOf, tabs } from './support';

const run = (command: string, ...parts: unknown[]) => vscode.commands.executeCommand(command, ...parts);
const tabsAre = (...labels: string[]) =>
  eventually(() =>
    assert.deepEqual(
      tabs().map(({ label }) => label),
      labels,
    ),
  );

describe('the commands', () => {
  afterEach(closeEditors);

  for (const command of ['openExplorerToSide', 'exploreMatrix', 'computeDistance', 'computeWeights']) {
    it(`${command} opens the panel beside a spec's text`, async () => {
      await vscode.window.showTextDocument(await openFile(`${command}.code.json`, HAMMING_SPEC));
      await run(`coset.${command}`);
      await tabsAre(`${command}.code.json`, `Explore ${command}.code.json`);
    });
  }

  it('openAsText leads from the explorer to the text', async () => {
    const document = await openFile('text.code.json', HAMMING_SPEC);
    await run('vscode.openWith', document.uri, 'coset.explorer');
    await eventually(async () => {
      await run('coset.openAsText');
      assert.equal(vscode.window.activeTextEditor?.document, document);
    });
  });

  it('exploreMatrix takes the matrix at the cursor, even one that gets no hover', async () => {
    const document = await openFile('plain.py', 'first = [[1, 0], [0, 1]]\nsecond = [[1, 2, 1], [2, 4, 2]]\n');
    const at = positionOf(document, '2, 4');
    await vscode.window.showTextDocument(document, { selection: new vscode.Range(at, at) });
    await run('coset.exploreMatrix');
    await tabsAre('plain.py', 'Explore second (plain.py)');
  });

  it('exploreMatrix reads a matrix that is too long for the hover', async () => {
    const document = await openFile('tall.txt', `${'1 0 1 1 0 1 0 0 1 1\n'.repeat(5000)}`);
    await vscode.window.showTextDocument(document);
    await run('coset.exploreMatrix');
    await tabsAre('tall.txt', 'Explore tall.txt');
  });
});
