import type { Tone } from '../../core/explain/outcome';

const COLOURS: Readonly<Record<Tone, number>> = { focus: 36, error: 31, erasure: 33, good: 32, muted: 2 };

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

export function printRaw(text: string): void {
  process.stdout.write(text);
}

export function print(lines: readonly string[]): void {
  printRaw(`${lines.map((line) => line.trimEnd()).join('\n')}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`${message.split('\n').map(printable).join('\n')}\n`);
}

export function exitWhenPrinted(status: number): void {
  process.stdout.write('', () => process.exit(status));
}

/** Text from a file must not reach the terminal as control sequences. */
export function printable(text: string): string {
  return text.replace(/[\t\r\n]/g, ' ').replace(/\p{Cc}/gu, '�');
}

function styled(code: number, text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? `\x1b[${code}m${text}\x1b[0m` : text;
}

export function bold(text: string): string {
  return styled(1, text);
}

export function toned(tone: Tone | undefined, text: string): string {
  return tone ? styled(COLOURS[tone], text) : text;
}
