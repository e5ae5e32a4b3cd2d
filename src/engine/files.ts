import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { t } from '@vscode/l10n';
import { CosetError } from '../core/errors';
import { checkFileSize } from '../core/limits';
import { decodeText } from '../formats';
import { noFiles } from '../spec/readSpec';
import type { FileReader } from '../spec/values/matrix';

export function readTextFile(file: string, shownAs: string = file): string {
  return decodeText(readBytes(file, shownAs));
}

function readBytes(file: string, shownAs: string): Uint8Array {
  try {
    const stats = statSync(file);
    // A device or a pipe could be endless.
    if (!stats.isFile()) throw new CosetError(t('{0} is not a regular file.', shownAs));
    checkFileSize(stats.size);
    return readFileSync(file);
  } catch (error) {
    if (error instanceof CosetError) throw error;
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new CosetError(
      code === 'ENOENT' ? t('There is no file {0}.', shownAs) : t('Cannot read {0} ({1}).', shownAs, code),
    );
  }
}

/** Reads the files that a spec in `directory` links to. */
export function filesBeside(directory: string | undefined): FileReader {
  if (directory === undefined) return noFiles;
  return (relativePath) => {
    // This also keeps a spec from naming a network share.
    if (path.win32.isAbsolute(relativePath))
      throw new CosetError(t('Expected the path of a file, relative to this one.'));
    return readTextFile(path.join(directory, relativePath.replaceAll('\\', '/')), relativePath);
  };
}
