// `npm run package`: builds coset.vsix.
import fs from 'node:fs';
import path from 'node:path';
import { ensureDependencies } from './setup/dependencies.mjs';
import { node, root } from './setup/run.mjs';

const LIMIT_BYTES = 2_000_000;
const vsix = path.join(root, 'coset.vsix');

ensureDependencies();
node(['scripts/build.mjs']);
const { createVSIX } = await import('@vscode/vsce');
await createVSIX({
  cwd: root,
  packagePath: vsix,
  dependencies: false,
  skipLicense: true,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
const { size } = fs.statSync(vsix);
if (size >= LIMIT_BYTES) throw new Error(`coset.vsix has ${size} bytes; it must stay under ${LIMIT_BYTES}.`);
