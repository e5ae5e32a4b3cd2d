// Finds the Chromium that shows code-server's workbench to the tests.
import fs from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { cached, unpack } from './cache.mjs';
import { findProgram, run } from './run.mjs';

const PACKAGED_CHROMIUM = '153.0.0';
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** The browser's path, and the environment variables it needs. */
export async function ensureBrowser() {
  const chosen = process.env.CHROME_BIN;
  if (chosen && chosen !== 'npm') {
    if (!fs.existsSync(chosen)) throw new Error(`CHROME_BIN is ${chosen}, which does not exist.`);
    return { executablePath: chosen, env: {} };
  }
  const installed =
    findProgram('chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser', 'microsoft-edge') ??
    [MAC_CHROME].find((file) => fs.existsSync(file));
  if (installed && !chosen) return { executablePath: installed, env: {} };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The tests need Chrome or Chromium: install one, or set CHROME_BIN to its path.');
  }
  const folder = await cached(`chromium-${PACKAGED_CHROMIUM}`, install);
  const env = { LD_LIBRARY_PATH: path.join(folder, 'lib'), FONTCONFIG_FILE: path.join(folder, 'fonts.conf') };
  return { executablePath: path.join(folder, 'chromium'), env };
}

/** This package carries a headless Chromium with the libraries and a font that a bare machine lacks. */
function install(folder) {
  console.log(`Installing Chromium ${PACKAGED_CHROMIUM} from npm (once)…`);
  const source = path.join(folder, 'package');
  const inflate = (name) => brotliDecompressSync(fs.readFileSync(path.join(source, 'bin', `${name}.br`)));
  unpack(`@sparticuz/chromium@${PACKAGED_CHROMIUM}`, source);
  fs.writeFileSync(path.join(folder, 'chromium'), inflate('chromium'), { mode: 0o755 });
  for (const archive of ['al2023.tar', 'fonts.tar', 'swiftshader.tar']) {
    run('tar', ['xf', '-'], { cwd: folder, input: inflate(archive), quiet: true });
  }
  fs.writeFileSync(
    path.join(folder, 'fonts.conf'),
    '<fontconfig><dir prefix="relative">fonts</dir><dir>/usr/share/fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
  );
  fs.rmSync(source, { recursive: true });
}
