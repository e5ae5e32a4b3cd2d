import { t } from '@vscode/l10n';
import { distance } from 'fastest-levenshtein';
import { CosetError } from '../core/errors';
import { quote, type JsonObject } from '../core/json';

const MAX_NAMES_LISTED = 12;

function gap(name: string, candidate: string): number {
  return distance(name.slice(0, 64).toLowerCase(), candidate.toLowerCase());
}

export function nearestName(name: string, known: readonly string[]): string {
  return known.reduce((best, candidate) => (gap(name, candidate) < gap(name, best) ? candidate : best));
}

/** A sentence with the nearest known name; with the whole list too when none is near. */
export function suggestion(name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  const question = t('Did you mean "{0}"?', nearest);
  if (gap(name, nearest) <= 2 || known.length > MAX_NAMES_LISTED) return question;
  return `${question} ${t('Allowed here: {0}.', known.join(', '))}`;
}

export function refuseUnknownKeys(value: JsonObject, known: readonly string[]): void {
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new CosetError(`${t('Unknown key {0}.', quote(unknown))} ${suggestion(unknown, known)}`, {
    path: [unknown],
    onKey: true,
    meant: nearestName(unknown, known),
  });
}
