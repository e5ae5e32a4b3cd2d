import fs from 'node:fs';
import path from 'node:path';
import { root } from './loadSource.mjs';

const folder = path.join(root, 'l10n', 'es');

/** The Spanish files, one for each part of the product, by name. */
export function spanishFiles() {
  const names = fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .sort();
  return new Map(names.map((name) => [name, JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8'))]));
}

export function spanishBundle() {
  return Object.assign({}, ...spanishFiles().values());
}
