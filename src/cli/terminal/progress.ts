import { t } from '@vscode/l10n';
import type { Progress } from '../../core/work';
import { plain } from './layout';

const QUIET_MS = 300;
/** Where there is no terminal, as in a batch job's log, only a long run is told of, and seldom. */
const LOG_AFTER_MS = 10_000;
const LOG_EVERY_MS = 300_000;

let shown = false;
let nextLogAt = LOG_AFTER_MS;

export function showProgress({ message, fraction, secondsLeft }: Progress, elapsedMs: number): void {
  if (elapsedMs < QUIET_MS) return;
  const { stderr } = process;
  if (!stderr.isTTY && elapsedMs < nextLogAt) return;
  const line = [
    ...(fraction === undefined ? [] : [`${Math.floor(100 * fraction)}%`]),
    ...(secondsLeft === undefined ? [] : [t('about {0} left', duration(secondsLeft))]),
    plain(message),
  ].join(' · ');
  stderr.write(stderr.isTTY ? `\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}` : `${line}\n`);
  shown = stderr.isTTY;
  nextLogAt = elapsedMs + LOG_EVERY_MS;
}

export function clearProgress(): void {
  if (shown) process.stderr.write('\r\x1b[K');
  shown = false;
  nextLogAt = LOG_AFTER_MS;
}

function duration(seconds: number): string {
  if (seconds < 120) return `${Math.ceil(seconds)} s`;
  if (seconds < 7200) return `${Math.round(seconds / 60)} min`;
  if (seconds < 172_800) return `${Math.round(seconds / 3600)} h`;
  return seconds < 6e7
    ? t('{0} days', Math.round(seconds / 86_400))
    : t('{0} years', Number((seconds / 31_557_600).toPrecision(2)));
}
