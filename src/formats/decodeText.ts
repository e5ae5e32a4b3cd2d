import { t } from '@vscode/l10n';
import { CosetError } from '../core/errors';

const SAMPLE_BYTES = 4096;
/** Windows-1252 differs from Latin-1 only from 0x80 to 0x9f. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** The text of a file's bytes: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  refuseBinaryFormats(bytes);
  const text = decode(bytes).replace(/^\uFEFF+/, '');
  // Some programs pad a file with zeros, and DOS ends one with Ctrl-Z.
  let end = text.length;
  while (end > 0 && (text[end - 1] === '\0' || text[end - 1] === '\x1a')) end--;
  if (text.lastIndexOf('\0', end - 1) >= 0 && end > 0) throw new CosetError(t('This is not a text file.'));
  return text.slice(0, end);
}

function decode(bytes: Uint8Array): string {
  if (startsWith(bytes, '\xff\xfe\0\0')) return decodeUtf32(bytes, true);
  if (startsWith(bytes, '\0\0\xfe\xff')) return decodeUtf32(bytes, false);
  const utf16 = utf16ByteOrder(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (startsWith(bytes, '\xef\xbb\xbf')) return new TextDecoder().decode(bytes);
    // Not every runtime's "windows-1252" maps these bytes.
    return new TextDecoder('latin1').decode(bytes).replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]);
  }
}

function utf16ByteOrder(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  // Without a mark, mostly ASCII text shows itself by a zero in every other byte.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 3 && zeros[0] < sample.length / 16) return 'utf-16le';
  if (zeros[0] > sample.length / 3 && zeros[1] < sample.length / 16) return 'utf-16be';
  return undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const characters: string[] = [];
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian);
    characters.push(point <= 0x10ffff ? String.fromCodePoint(point) : '\uFFFD');
  }
  return characters.join('');
}

function refuseBinaryFormats(bytes: Uint8Array): void {
  if (startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, '\xd0\xcf\x11\xe0'))
    throw new CosetError(t('This is a workbook or an archive, not text. Save the matrix as CSV.'));
  if (startsWith(bytes, '\x1f\x8b')) throw new CosetError(t('This file is compressed. Unpack it first.'));
  if (['\x93NUMPY', 'MATLAB 5.0 MAT', 'MATLAB 7.3 MAT', '%PDF-'].some((mark) => startsWith(bytes, mark)))
    throw new CosetError(t('This is a binary file, not text. Save the matrix as CSV.'));
}

function startsWith(bytes: Uint8Array, mark: string): boolean {
  return [...mark].every((character, i) => bytes[i] === character.charCodeAt(0));
}
