// The bundles carry other people's code, so they must carry its licences too.
import fs from 'node:fs';
import path from 'node:path';
import { root } from './setup/run.mjs';

/** The licence texts of the packages that went into these esbuild results. */
export function thirdPartyNotices(builds) {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  return [...new Set(folders)]
    .sort()
    .map(noticeOf)
    .join(`\n\n${'-'.repeat(80)}\n\n`);
}

function noticeOf(folder) {
  const read = (file) => fs.readFileSync(path.resolve(root, folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = fs.readdirSync(path.resolve(root, folder)).filter((file) => /^licen[sc]e/i.test(file));
  return [`${name} ${version} (${license})`, ...files.map(read)].join('\n\n');
}
