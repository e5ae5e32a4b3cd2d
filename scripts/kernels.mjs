// Compiles the AssemblyScript inner loops into a module that holds the WebAssembly as base64.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const kernels = path.join(import.meta.dirname, '../src/core/kernels');
const sources = path.join(kernels, 'assembly');
const target = path.join(kernels, 'wasm.generated.js');
const OPTIONS = ['-O3', '--runtime', 'stub', '--noAssert', '--enable', 'simd', '--use', 'abort='];

/** Does nothing when the module was built from these very sources. */
export async function buildKernels() {
  const hash = createHash('sha256').update(OPTIONS.join(' '));
  for (const name of fs.readdirSync(sources).sort()) hash.update(fs.readFileSync(path.join(sources, name)));
  const header = `// Built by scripts/kernels.mjs from sources ${hash.digest('hex')}\n`;
  if (fs.existsSync(target) && fs.readFileSync(target, 'utf8').startsWith(header)) return;

  const { main } = await import('assemblyscript/asc');
  let wasm;
  const { error, stderr } = await main(['index.ts', '--baseDir', sources, '--outFile', 'kernels.wasm', ...OPTIONS], {
    writeFile: (_name, contents) => void (wasm = Buffer.from(contents)),
  });
  if (error) throw new Error(`The kernels do not compile:\n${stderr}`);
  fs.writeFileSync(target, `${header}export const wasmBase64 = '${wasm.toString('base64')}';\n`);
}

// Importing this module is enough: mocha and the scripts that load the product's source do so.
await buildKernels();
