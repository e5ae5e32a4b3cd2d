// Running other programs from the scripts, alike on every platform.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '../..');

/** Runs a program to its end and throws if it fails. With `quiet` its output is returned, or shown on failure. */
export function run(command, args, { quiet = false, ...options } = {}) {
  const stdio = quiet ? 'pipe' : 'inherit';
  const result = spawnSync(command, args, { cwd: root, stdio, encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
  if (result.status === 0) return result.stdout ?? '';
  const output = result.error?.message ?? `${result.stdout ?? ''}${result.stderr ?? ''}`.slice(-4000);
  throw new Error(`\`${[command, ...args].join(' ')}\` failed\n${output}`);
}

export function node(args, options) {
  return run(process.execPath, args, options);
}

export function npm(args, options) {
  // Under `npm run` these variables would point the inner npm back at this project.
  const inherited = /^npm_(config_(local_prefix|prefix|global|dry_run|pack_destination)|package_.*)$/i;
  const env = Object.fromEntries(Object.entries(options?.env ?? process.env).filter(([name]) => !inherited.test(name)));
  const flags = ['--no-audit', '--no-fund', '--loglevel=error'];
  return run('npm', [...flags, ...args], { ...options, env, shell: process.platform === 'win32' });
}

/** The first of these programs that is on the PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const suffixes = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => folders.flatMap((folder) => suffixes.map((suffix) => path.join(folder, name + suffix))))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}
