// Imports only Node's own modules: it runs before anything is installed.
import fs from 'node:fs';
import path from 'node:path';
import { npm, root } from './run.mjs';

/** Runs `npm ci` when node_modules is missing or differs from the lock file. A linked node_modules is left alone. */
export function ensureDependencies() {
  const linked = fs.lstatSync(path.join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink();
  if (linked || isInstalled()) return;
  console.log('Installing the dependencies…');
  // No dependency needs its install script, and our own `prepare` would only build twice.
  npm(['ci', '--include=dev', '--ignore-scripts']);
}

function isInstalled() {
  const read = (file) => JSON.parse(fs.readFileSync(path.join(root, file), 'utf8'));
  return Object.entries(read('package-lock.json').packages).every(([folder, { version, optional }]) => {
    const manifest = path.join(folder, 'package.json');
    if (folder === '' || optional) return true;
    return fs.existsSync(path.join(root, manifest)) && read(manifest).version === version;
  });
}
