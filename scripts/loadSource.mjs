import path from 'node:path';
import { require as requireTypeScript } from 'tsx/cjs/api';
import './kernels.mjs';

export const root = path.resolve(import.meta.dirname, '..');

/** A module of the product, for scripts that derive files from its tables. */
export function loadSource(file) {
  return requireTypeScript(path.join(root, file), import.meta.url);
}
