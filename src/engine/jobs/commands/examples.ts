import { readdirSync } from 'node:fs';
import path from 'node:path';
import { t } from '@vscode/l10n';
import { applyEdits, modify } from 'jsonc-parser';
import { parseJson } from '../../../spec/parse';
import { topics } from '../../../spec/tables';
import { readTextFile } from '../../files';

const SUFFIX = '.code.json';

export interface Example {
  readonly stem: string;
  readonly topic: string;
  readonly name: string;
  readonly description: string;
  readonly text: string;
}

/** The examples in `folder`/TOPIC, in the order of the topics and in the user's language. */
export function examples(folder: string): Example[] {
  const present = readdirSync(folder);
  return topics()
    .filter(({ name }) => present.includes(name))
    .flatMap(({ name, title }) =>
      readdirSync(path.join(folder, name))
        .filter((file) => file.endsWith(SUFFIX))
        .sort()
        .map((file) => readExample(path.join(folder, name, file), t(title))),
    );
}

function readExample(file: string, topic: string): Example {
  const original = readTextFile(file);
  const english = parseJson(original) as { name: string; description: string };
  const shown = { name: t(english.name), description: t(english.description) };
  const text = Object.entries(shown).reduce(
    (so, [key, value]) => applyEdits(so, modify(so, [key], value, {})),
    original,
  );
  return { stem: path.basename(file, SUFFIX), topic, ...shown, text };
}
