import assert from 'node:assert/strict';
import { useVSCode } from '../harness';

const G = ['1000110', '0100101', '0010011', '0001111'];

describe('VS Code in Spanish', () => {
  const vscode = useVSCode({
    language: 'es',
    files: {
      'hamming.code.json': JSON.stringify({ code: { type: 'linear', generator: G } }),
      'filas.txt': G.join('\n'),
    },
  });

  it('decodes a word from the palette, and explains each step', async () => {
    await vscode.open('hamming.code.json');
    await vscode.headline('[7, 4, 3]');
    await vscode.command('Coset: Decodificar palabra');
    await vscode.answer('La palabra recibida', '1011011');
    await vscode.pick('Decodificación por síndrome');
    await vscode.webview().locator('.step h3', { hasText: 'Calcular el síndrome' }).waitFor();
    await vscode.screenshot('spanish trace');
    assert.doesNotMatch(await vscode.webview().locator('.stepper').innerText(), /\b(the|of|and|with|syndrome table)\b/i);
  });

  it('states the reading of a hovered matrix', async () => {
    await vscode.open('filas.txt');
    const hover = await vscode.hover('0010011', 'Como matriz de control daría [7, 3, 4]₂');
    assert.doesNotMatch(await hover.innerText(), /\b(the|of|is)\b/i);
  });

  it('lists the examples', async () => {
    await vscode.command('Coset: Abrir ejemplo');
    await vscode.quickPickRow('Códigos lineales').waitFor();
    await vscode.pick('primer código');
    await vscode.webview().getByRole('heading', { name: 'primer código' }).waitFor();
  });
});
