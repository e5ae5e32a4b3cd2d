import { t } from '@vscode/l10n';
import type { Field } from '../core/algebra/field';
import { GF } from '../core/algebra/galoisField';
import type { Matrix } from '../core/algebra/matrix';
import { CosetError } from '../core/errors';

export type MatrixRole = 'generator' | 'parityCheck';

export interface ReadOptions {
  readonly fileName?: string;
  /** These two override what the text says. */
  readonly field?: Field;
  readonly role?: MatrixRole;
}

export interface MatrixReading {
  readonly rows: Matrix;
  readonly field: Field;
  readonly role: MatrixRole;
  /** Which reading was taken and why, as a sentence. */
  readonly statement: string;
}

/** The text of a file's bytes. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

/** The matrix that a text holds. Faults are CosetErrors with a range. */
export function readMatrixText(text: string, { field = GF(2), role = 'generator' }: ReadOptions): MatrixReading {
  const rows = text
    .trim()
    .split(/\s*\n/)
    .map((line) => [...line.replace(/\s/g, '')].map(Number));
  if (
    rows.some((row) => row.length === 0 || row.length !== rows[0].length || !row.every((entry) => entry < field.order))
  ) {
    throw new CosetError(t('No matrix was found.'));
  }
  return { rows, field, role, statement: `${role}, ${field.name}` };
}
