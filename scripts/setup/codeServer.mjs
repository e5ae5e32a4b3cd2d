// Installs code-server, which is VS Code with a Node extension host and the workbench in a browser, from npm alone.
import fs from 'node:fs';
import path from 'node:path';
import { cached, unpack } from './cache.mjs';
import { npm } from './run.mjs';

// Holds VS Code 1.100, the oldest that package.json allows. The host tests use its internals, so it is pinned.
const CODE_SERVER = '4.100.3';
// Later releases than code-server asks for, because these carry their binaries and download nothing.
const ARGON2 = '0.41.1';
const RIPGREP = '1.18.0';

/** The path of code-server's entry script. */
export async function ensureCodeServer() {
  if (process.platform === 'win32') throw new Error('code-server does not run on Windows: use WSL.');
  const folder = await cached(`code-server-${CODE_SERVER}-node${process.versions.modules}-${process.arch}`, install);
  return path.join(folder, 'out/node/entry.js');
}

function install(folder) {
  console.log(`Installing code-server ${CODE_SERVER} beside ${folder} (once; about two minutes)…`);
  const vscode = path.join(folder, 'lib/vscode');
  const addDependencies = (cwd, ...extra) =>
    npm(['install', '--omit=dev', '--ignore-scripts', '--engine-strict=false', ...extra], { cwd, quiet: true });
  unpack(`code-server@${CODE_SERVER}`, folder);
  addDependencies(folder, `argon2@${ARGON2}`);
  addDependencies(vscode);
  addDependencies(path.join(vscode, 'extensions'));
  fs.symlinkSync('node_modules', path.join(vscode, 'node_modules.asar'));

  const ripgrep = path.join(folder, 'ripgrep');
  unpack(`@vscode/ripgrep-${process.platform}-${process.arch}@${RIPGREP}`, ripgrep);
  fs.chmodSync(path.join(ripgrep, 'bin/rg'), 0o755);
  fs.cpSync(path.join(ripgrep, 'bin'), path.join(vscode, 'node_modules/@vscode/ripgrep/bin'), { recursive: true });
  compileOptionalModules(vscode);
}

/** VS Code runs without these, and Coset uses none of them, so a machine with no compiler only gets a note. */
function compileOptionalModules(vscode) {
  const prefix = path.resolve(fs.realpathSync(process.execPath), '../..');
  const headers = fs.existsSync(path.join(prefix, 'include/node/node.h')) ? { npm_config_nodedir: prefix } : {};
  const env = { ...process.env, ...headers, JOBS: 'max' };
  const purposes = { '@vscode/spdlog': 'log files', 'native-watchdog': 'watchdog', 'node-pty': 'terminal' };
  for (const [name, purpose] of Object.entries(purposes)) {
    try {
      npm(['explore', name, '--', 'node-gyp', 'rebuild'], { cwd: vscode, env, quiet: true });
    } catch {
      console.log(`VS Code will have no ${purpose}: compiling ${name} needs python3, make and a C++ compiler.`);
    }
  }
}
