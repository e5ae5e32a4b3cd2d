import { t } from '@vscode/l10n';
import { CosetError } from './errors';

export const MAX_FIELD_ORDER = 2 ** 32;
export const MAX_LENGTH = 100_000;
export const MAX_MATRIX_ENTRIES = 2 ** 26;
export const MAX_FILE_BYTES = 64 * 2 ** 20;
export const MAX_NESTING = 32;
export const MAX_DEGREE = 2 ** 20;
export const MAX_PRINTED_ENTRIES = 1_000_000;

export function checkLength(length: number | bigint): void {
  if (length > MAX_LENGTH) {
    throw new CosetError(t('The length would be {0}; the limit is 100,000.', String(length)));
  }
}

export function checkMatrixSize(rows: number, columns: number): void {
  if (rows * columns > MAX_MATRIX_ENTRIES) {
    throw new CosetError(t('This needs a {0} × {1} matrix; the limit is 2^26 entries.', rows, columns));
  }
}

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new CosetError(t('The file is larger than the limit of 64 MB.'));
}
