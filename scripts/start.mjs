// `npm start`: installs, builds, and opens VS Code with Coset on a copy of the examples.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { launchCodeServer } from './setup/launch.mjs';
import { ensureDependencies } from './setup/dependencies.mjs';
import { findProgram, node, root } from './setup/run.mjs';

const { values } = parseArgs({ options: { browser: { type: 'boolean' }, port: { type: 'string', default: '0' } } });
const home = path.join(root, '.vscode-test/start');
const examples = path.join(home, 'examples');

ensureDependencies();
// Files that are there already may hold the user's changes.
fs.cpSync(path.join(root, 'media/examples'), examples, { recursive: true, force: false });
const desktop = values.browser ? undefined : findDesktopCode();
if (desktop) openDesktop(desktop);
else await openInBrowser();

/** In a remote terminal `code` is a stub that cannot load an extension, and with no display it cannot open a window. */
function findDesktopCode() {
  const code = findProgram('code');
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  return hasDisplay && !code?.includes('remote-cli') ? code : undefined;
}

function openDesktop(code) {
  node(['scripts/build.mjs']);
  const shell = process.platform === 'win32';
  const quote = (text) => (shell ? `"${text}"` : text);
  const args = ['--new-window', `--extensionDevelopmentPath=${root}`, examples];
  if (spawnSync(quote(code), args.map(quote), { stdio: 'inherit', shell }).status !== 0) {
    throw new Error(`${code} did not start. \`npm start -- --browser\` opens VS Code in a browser instead.`);
  }
}

async function openInBrowser() {
  node(['scripts/package.mjs'], { quiet: true });
  const { origin, password } = await launchCodeServer({
    profile: path.join(home, 'profile'),
    vsix: path.join(root, 'coset.vsix'),
    port: Number(values.port),
    password: process.env.PASSWORD || undefined,
    args: ['--disable-workspace-trust', '--ignore-last-opened', examples],
  });
  console.log(`\nVS Code with Coset is at  ${origin}/\nPassword                  ${password}\n\nCtrl-C stops it.`);
}
