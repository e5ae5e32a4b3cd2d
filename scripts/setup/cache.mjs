// Large tools are kept once per user, outside the checkout, so that every clone shares them.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { npm, run } from './run.mjs';

export const cacheFolder =
  process.env.COSET_CACHE ?? path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'coset');

/** The cache's folder `name`, which `fill` prepares the first time. It appears whole or not at all. */
export async function cached(name, fill) {
  const folder = path.join(cacheFolder, name);
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(cacheFolder, { recursive: true });
  const draft = fs.mkdtempSync(`${folder}.draft-`);
  try {
    await fill(draft);
    if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** Puts the files of an npm package in `folder`, without its dependencies and without running its scripts. */
export function unpack(specifier, folder) {
  fs.mkdirSync(folder, { recursive: true });
  npm(['pack', specifier], { cwd: folder, quiet: true });
  const archive = fs.readdirSync(folder).find((file) => file.endsWith('.tgz'));
  run('tar', ['xzf', archive, '--strip-components=1'], { cwd: folder, quiet: true });
  fs.rmSync(path.join(folder, archive));
}
