import type { TextRange } from '../../core/errors';

export interface CleanText {
  readonly text: string;
  /** Where a range of `text` was in the original. */
  original(range: TextRange): TextRange;
}

const PROMPT =
  /^[ \t]*(?:gap>|brk>|sage:|\.{4}:|julia>|octave(?::\d+)?>|>{1,3}|(?:In |Out)\[\d+\]:| {3}\.{3}:)(?=\s|$)/gm;
const BRACKETED_ROW = /^[ \t]*\[[^[\];#%=]*\][ \t]*(?=$|where)/gm;
/** GAP's wrapping of long lines, and a terminal's colours. */
// eslint-disable-next-line no-control-regex
const REMOVED = /(?<!\\)\\\r?\n|\x1b\[[\d;]{0,20}m/g;

/** One spelling for line ends, spaces, signs and quotes; prompts become spaces; wrapped lines are joined. */
export function cleanText(original: string): CleanText {
  const joints: { at: number; removed: number }[] = [];
  let removed = 0;
  const joined = original.replace(REMOVED, (found, offset: number) => {
    joints.push({ at: offset - removed, removed: (removed += found.length) });
    return '';
  });
  let text = joined
    .replace(/\r{2,3}\n/g, (end) => '\n'.padStart(end.length))
    .replace(/\r\n/g, ' \n')
    .replace(/[\r\f\u0085\u2028\u2029]/g, '\n')
    .replace(/[\u00a0\u2000-\u200f\u202f\u2060\u3000\ufeff]/g, ' ')
    .replace(/[−–]/g, '-')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
  if (/^[ \t]*>>> /m.test(text)) text = text.replace(/^\.\.\. /gm, '    ');
  text = withRowsUnwrapped(text.replace(PROMPT, (prompt) => ' '.repeat(prompt.length)));
  const back = (offset: number): number => offset + (joints[lastIndexUpTo(joints, offset)]?.removed ?? 0);
  return {
    text,
    original: ({ offset, length }) => ({ offset: back(offset), length: back(offset + length) - back(offset) }),
  };
}

/** Magma prints each row in its own brackets, and goes on to the next line when one is long. */
function withRowsUnwrapped(text: string): string {
  let previousEnd = -1;
  return text.replace(BRACKETED_ROW, (row, offset: number) => {
    const end = offset + row.length;
    const hasNeighbour = offset === previousEnd + 1 || /^\n[ \t]*\[[^[]/.test(text.slice(end, end + 40));
    previousEnd = end;
    return hasNeighbour ? row.replaceAll('\n', ' ') : row;
  });
}

/** In a list sorted by `at`; -1 if every item comes later. */
export function lastIndexUpTo(items: readonly { readonly at: number }[], offset: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].at <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
