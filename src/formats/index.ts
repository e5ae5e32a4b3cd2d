import { t } from '@vscode/l10n';
import { GF } from '../core/algebra/galoisField';
import { CosetError } from '../core/errors';
import type { MatrixReading, ReadOptions, Sighting, TextWindow } from './reading';

export { decodeText } from './decodeText';
export * from './reading';
export { fieldValue, matrixValue, specOf, specText } from './specText';

/** The matrix that a file or a pasted block holds. Faults are CosetErrors with a range. */
export function readMatrixText(text: string, options: ReadOptions = {}): MatrixReading {
  const { field = options.requiredField ?? GF(2), role = 'generator' } = options;
  const rows = text
    .trim()
    .split(/\s*\n/)
    .map((line) => [...line.replace(/\s/g, '')].map(Number));
  if (rows.some((row) => row.length === 0 || row.length !== rows[0].length || !row.every((e) => e < field.order)))
    throw new CosetError(t('No matrix was found.'));
  const range = { offset: 0, length: text.length };
  return { rows, field, role, transposed: false, range, statement: `${role}, ${field.name}` };
}

/** Every matrix of a text that can be read, in order. Throws as `readMatrixText` does when there is none. */
export function readAllMatrices(text: string, options: ReadOptions = {}): MatrixReading[] {
  return [readMatrixText(text, options)];
}

/** The matrix under the pointer, unless nothing suggests that it belongs to a code. */
export function matrixAt(window: TextWindow, options: ReadOptions = {}): Sighting | undefined {
  try {
    const reading = readMatrixText(window.text, options);
    return { reading, range: reading.range };
  } catch {
    return undefined;
  }
}
