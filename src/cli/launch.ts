// The `coset` executable. It runs the bundle of main.ts from V8's code cache, which halves the time to start.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';

/** A function of `require` and `__dirname`, in ASCII. */
const filename = path.join(__dirname, 'cli.bundle.js');

/** Written by scripts/codeCache.mjs. Another Node finds none, and compiles the bundle as usual. */
export const cacheFile = path.join(__dirname, `cli.${process.version}-${process.platform}-${process.arch}.cache`);

export const script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
});

(script.runInThisContext() as (load: NodeJS.Require, directory: string) => void)(require, __dirname);
