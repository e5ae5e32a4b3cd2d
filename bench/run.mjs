// npm run bench [SUITE…]: runs the suites of bench/suites, or all of them. ONLY=text picks cases by name in some.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = path.join(import.meta.dirname, 'suites');
const known = fs.readdirSync(folder).flatMap((file) => (file.endsWith('.mjs') ? [path.basename(file, '.mjs')] : []));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". The suites: ${known.join(', ')}.`);
  process.exit(2);
}

execFileSync(process.execPath, [path.join(import.meta.dirname, '../scripts/build.mjs')], { stdio: 'inherit' });
console.log(
  `${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, load ${os.loadavg()[0].toFixed(1)}, Node ${process.version}`,
);
for (const name of chosen) {
  console.log(`\n${name}`);
  await (await import(pathToFileURL(path.join(folder, `${name}.mjs`)))).default();
}
