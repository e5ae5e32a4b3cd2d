import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const root = path.resolve(__dirname, '../..');
export const cli = path.join(root, 'dist/cli.js');

/** Runs the built command line, in English unless `env` says otherwise. */
export function coset(args: string[], { input = '', cwd = root, env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], {
    cwd,
    input,
    env: { ...process.env, LC_ALL: 'C', ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const json = (): any[] =>
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { status, stdout, stderr, json };
}

/** A folder that lasts for the enclosing `describe`. Gives a function that writes a file there and returns its path. */
export function useFolder(): (name: string, content: string | object) => string {
  let folder: string;
  before(() => (folder = fs.mkdtempSync(path.join(os.tmpdir(), 'coset-test-'))));
  after(() => fs.rmSync(folder, { recursive: true }));
  return (name, content) => {
    fs.writeFileSync(path.join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
    return path.join(folder, name);
  };
}

/** The specs under a folder of the project. */
export function specFiles(folder: string): string[] {
  return (fs.readdirSync(path.join(root, folder), { recursive: true }) as string[])
    .filter((name) => name.endsWith('.code.json'))
    .map((name) => path.join(root, folder, name))
    .sort();
}
