// Runs code-server on the loopback interface, behind a random password, with a profile of its own.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { ensureCodeServer } from './codeServer.mjs';
import { node } from './run.mjs';

const START_TIMEOUT_MS = 180_000;

/**
 * `profile` is the folder for VS Code's settings and extensions; `vsix` is installed into it first.
 * @param {{ profile: string, vsix?: string, port?: number, password?: string, args?: string[] }} options
 * @returns {Promise<{ origin: string, password: string, stop: () => void }>}
 */
export async function launchCodeServer({
  profile,
  vsix,
  port = 0,
  password = randomBytes(12).toString('hex'),
  args = [],
}) {
  const config = path.join(profile, 'config.yaml');
  fs.mkdirSync(profile, { recursive: true });
  fs.writeFileSync(config, 'auth: password\n');
  const common = [
    await ensureCodeServer(),
    ...['--config', config],
    ...['--user-data-dir', path.join(profile, 'user')],
    ...['--extensions-dir', path.join(profile, 'extensions')],
  ];
  // Inherited, these would send the call to the VS Code whose terminal we are in, or override the address and password.
  const foreign = /^(VSCODE_.*|CODE_SERVER_.*|PORT|HASHED_PASSWORD|NODE_OPTIONS)$/;
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !foreign.test(name))),
    XDG_DATA_HOME: path.join(profile, 'data'),
    EXTENSIONS_GALLERY: '{}',
    PASSWORD: password,
  };
  if (vsix) node([...common, '--install-extension', vsix, '--force'], { env, quiet: true });

  const offline = ['--disable-telemetry', '--disable-update-check', '--disable-proxy'];
  const flags = ['--bind-addr', `127.0.0.1:${port}`, '--disable-getting-started-override', ...offline, ...args];
  const server = spawn(process.execPath, [...common, ...flags], { env, detached: true, stdio: 'pipe' });
  const stop = stopWithUs(server);
  try {
    return { origin: await addressOf(server), password, stop };
  } catch (error) {
    stop();
    throw error;
  }
}

/** The server leads a process group, so that ending the group ends its extension hosts too. */
function stopWithUs(server) {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  const interrupt = () => process.exit(130);
  const stop = () => {
    process.off('exit', stop);
    for (const signal of signals) process.off(signal, interrupt);
    try {
      process.kill(-server.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  process.on('exit', stop);
  for (const signal of signals) process.on(signal, interrupt);
  return stop;
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (chunk) => {
      if (process.env.VERBOSE) process.stderr.write(chunk);
      log = (log + chunk).slice(-8000);
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log)?.[1];
      if (address) resolve(address);
    };
    const fail = () => reject(new Error(`code-server did not start:\n${log}`));
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', fail);
    setTimeout(fail, START_TIMEOUT_MS).unref();
  });
}
