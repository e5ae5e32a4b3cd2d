// Runs test/vscode/host in a real extension host: desktop VS Code where it can be had, else code-server.
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { buildSync } from 'esbuild';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { cacheFolder } from '../../scripts/setup/cache.mjs';
import { PATIENCE_MS } from './harness/patience';
import { changeSettings, QUIET_SETTINGS, root } from './harness/profile';
import { startSession } from './harness/session';

const DESKTOP_VERSION = '1.100.3';
const compiled = path.join(root, 'out/host-tests');
const entry = path.join(compiled, 'index.js');
/** What the workbench logs on every start. */
const NOISE =
  /^(Resolv(ing|ed) connection|Creating a socket|Ignoring fetching|Updating additional|ChatSessionStore|\[Service Worker\]|Extension host \()/;

function compile() {
  const sources = path.join(__dirname, 'host');
  fs.rmSync(compiled, { recursive: true, force: true });
  buildSync({
    entryPoints: [path.join(sources, 'index.ts'), path.join(sources, '*.test.ts')],
    outdir: compiled,
    bundle: true,
    platform: 'node',
    packages: 'external',
    sourcemap: 'inline',
  });
}

async function findDesktop(): Promise<string | undefined> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    console.log('There is no display for desktop VS Code: using code-server.');
    return undefined;
  }
  try {
    return await downloadAndUnzipVSCode({ version: DESKTOP_VERSION, cachePath: cacheFolder });
  } catch (error) {
    console.log(`Desktop VS Code could not be downloaded (${error}): using code-server.`);
    return undefined;
  }
}

async function runOnDesktop(vscodeExecutablePath: string): Promise<number> {
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'coset-'));
  const workspace = path.join(profile, 'workspace');
  fs.mkdirSync(workspace);
  changeSettings(profile, QUIET_SETTINGS);
  try {
    return await runTests({
      vscodeExecutablePath,
      extensionDevelopmentPath: root,
      extensionTestsPath: entry,
      launchArgs: [workspace, `--user-data-dir=${profile}/user`, `--extensions-dir=${profile}/extensions`],
    });
  } finally {
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}

async function runOnCodeServer(): Promise<number> {
  const { page, origin, workspace, close } = await startSession({ install: false });
  try {
    // The workbench reports a test run through these two globals, as it does for VS Code's own tests.
    let finish: (status: number) => void;
    const finished = new Promise<number>((resolve) => (finish = resolve));
    await page.exposeFunction('codeAutomationExit', (status: number) => finish(status));
    await page.exposeFunction('codeAutomationLog', (_level: string, parts: unknown[]) => {
      if (!NOISE.test(format(...parts))) console.log(format(...parts));
    });
    const remote = (file: string) => `vscode-remote://${new URL(origin).host}${pathToFileURL(file).pathname}`;
    const payload = JSON.stringify([
      ['extensionDevelopmentPath', remote(root)],
      ['extensionTestsPath', remote(entry)],
    ]);
    await page.goto(`${origin}/?${new URLSearchParams({ folder: workspace, payload })}`);
    const timeout = sleep(10 * PATIENCE_MS, undefined, { ref: false });
    return await Promise.race([finished, timeout.then(() => Promise.reject(new Error('The host tests did not end.')))]);
  } finally {
    await close();
  }
}

async function main() {
  compile();
  const desktop = await findDesktop();
  process.exitCode = await (desktop ? runOnDesktop(desktop) : runOnCodeServer());
}

void main();
