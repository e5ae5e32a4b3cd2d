import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { l10nJsonFormat } from '@vscode/l10n';

/** Read before the other flags, so that a complaint about them is in the right language. */
export function bundleFor(args: readonly string[]): l10nJsonFormat | undefined {
  const flag = args
    .flatMap((arg, i) => (arg === '--lang' ? [args[i + 1]] : arg.startsWith('--lang=') ? [arg.slice(7)] : []))
    .at(-1);
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const system = process.platform === 'win32' ? Intl.DateTimeFormat().resolvedOptions().locale : undefined;
  const language = [flag, LC_ALL, LC_MESSAGES, LANG, system].find(Boolean) ?? 'en';
  if (!/^es\b|^es_/i.test(language)) return undefined;
  return JSON.parse(readFileSync(path.join(__dirname, 'l10n', 'bundle.l10n.es.json'), 'utf8')) as l10nJsonFormat;
}
