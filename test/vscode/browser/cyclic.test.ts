import assert from 'node:assert/strict';
import { eventually, useVSCode } from '../harness';

describe('all cyclic codes of a length', () => {
  const spec = {
    code: { type: 'cyclic', n: 15, generatorPolynomial: 'x^4+x+1' },
    experiments: [{ run: 'cyclic-codes', n: 15 }],
  };
  const vscode = useVSCode({ width: 1400, height: 1400, files: { 'ticks.code.json': JSON.stringify(spec) } });
  const factor = (text: string) => vscode.webview().getByRole('checkbox', { name: `Take ${text} as a factor` });

  it('change the code with a tick, and open a row as its own file', async () => {
    await vscode.open('ticks.code.json');
    await vscode.headline('[15, 11, 3]2');
    await vscode.webview().getByRole('tab', { name: 'Experiments' }).click();
    await factor('x^4 + x^3 + x^2 + x + 1').click();
    await vscode.headline('[15, 7, 5]2');
    await eventually(async () => assert.ok(await factor('x^4 + x^3 + x^2 + x + 1').isChecked()));
    await factor('x^4 + x + 1').click();
    await vscode.headline('[15, 11, 2]2');
    await vscode.webview().getByRole('button', { name: 'Open', exact: true }).nth(14).click();
    await vscode.headline('[15, 5, 7]2');
  });
});
