import type { MathText } from '../../core/explain/outcome';
import { splitScripts } from '../../draw/mathText';
import { printable } from './streams';

export interface Layout {
  readonly width: number;
  /** Nothing is cut to fit. */
  readonly full: boolean;
}

export function layoutFor(full: boolean): Layout {
  return { width: Math.max(60, process.stdout.columns || 120), full };
}

/** Math text with its groups in parentheses, as Coset reads them. */
export function plain(text: MathText): string {
  return splitScripts(printable(text))
    .map((run) => {
      if (!run.script) return run.text;
      const sign = run.script === 'super' ? '^' : '_';
      return /^(?:-?\d+|.|\(\w+\))$/u.test(run.text) ? sign + run.text : `${sign}(${plain(run.text)})`;
    })
    .join('');
}

export function wrap(text: string, width: number): string[] {
  const lines = [''];
  for (const word of text.split(' ')) {
    const last = lines.length - 1;
    if (lines[last] === '') lines[last] = word;
    else if (lines[last].length + 1 + word.length <= width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

export function indented(spaces: number, layout: Layout, draw: (layout: Layout) => string[]): string[] {
  return draw({ ...layout, width: layout.width - spaces }).map((line) => ' '.repeat(spaces) + line);
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, text.length), 0);
}
