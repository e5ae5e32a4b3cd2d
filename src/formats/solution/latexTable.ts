import { t } from '@vscode/l10n';
import type { TableBlock, Tone } from '../../core/explain/outcome';
import { textWidth } from '../../draw/svg';
import { toneAt } from './grids';
import { texPlain, texSentence } from './texText';

// In the pixels of `textWidth`, which are a little narrower than points at the tables' size.
const PAGE_WIDTH = 600;
const COLUMN_GAP = 16;
const NARROWEST_PARAGRAPH = 130;
const TONE_COMMANDS: Readonly<Record<Tone, string>> = {
  focus: '\\marked',
  error: '\\fbox',
  erasure: '\\emph',
  good: '\\marked',
  muted: '',
};

/** Long cells wrap; a table that is still too wide is cut into bands, each with the first column. */
export function latexTable({ label, head, rows, marks, omitted, actions }: TableBlock): string[] {
  const count = Math.max(head.length, ...rows.map((row) => row.length));
  const natural = Array.from({ length: count }, (_, j) =>
    [head, ...rows].reduce((most, row) => Math.max(most, textWidth(row[j] ?? '')), 0),
  );
  const widths = fitted(natural);
  const tick = (i: number): string =>
    actions?.[i]?.checked === undefined ? '' : actions[i].checked ? '$\\boxtimes$ ' : '$\\square$ ';
  const cell = (i: number, j: number): string => {
    const [tone, text] = [toneAt(marks, i, j), texSentence(rows[i][j] ?? '')];
    const command = tone && TONE_COMMANDS[tone === 'error' && widths[j] < natural[j] ? 'focus' : tone];
    return (j === 0 ? tick(i) : '') + (command && text ? `${command}{${text}}` : text);
  };
  const column = (j: number): string =>
    widths[j] < natural[j] ? `P{${(widths[j] / PAGE_WIDTH).toFixed(3)}\\linewidth}` : 'l';
  const tables = bandsOf(widths).map((band) =>
    [
      `{\\small\\begin{longtable}[l]{${band.map(column).join('')}}`,
      ...(head.some((text) => text !== '')
        ? [`${band.map((j) => texSentence(head[j] ?? '')).join(' & ')} \\\\* \\hline`]
        : []),
      ...rows.map(
        (_, i) =>
          `${band
            .map((j) => cell(i, j))
            .join(' & ')
            .replace(/^\[/, '{[}')} \\\\`,
      ),
      '\\end{longtable}}',
    ].join('\n'),
  );
  return [
    ...(label ? [`\\lead{${texSentence(label)}}`] : []),
    ...(rows.length > 0 ? tables : []),
    ...(omitted ? [texPlain(t('… and {0} more rows.', omitted))] : []),
  ];
}

/** Narrows the widest columns until all fit, or they are as narrow as a paragraph can be. */
function fitted(natural: readonly number[]): number[] {
  const total = (cap: number): number => natural.reduce((sum, width) => sum + Math.min(width, cap) + COLUMN_GAP, 0);
  let cap = PAGE_WIDTH - COLUMN_GAP;
  while (cap > NARROWEST_PARAGRAPH && total(cap) > PAGE_WIDTH) cap -= 4;
  return natural.map((width) => Math.min(width, cap));
}

function bandsOf(widths: readonly number[]): number[][] {
  const bands: number[][] = [];
  let used = Infinity;
  widths.forEach((width, j) => {
    if (used + width + COLUMN_GAP > PAGE_WIDTH + 1) {
      bands.push(j === 0 ? [] : [0]);
      used = j === 0 ? 0 : widths[0] + COLUMN_GAP;
    }
    bands[bands.length - 1].push(j);
    used += width + COLUMN_GAP;
  });
  return bands;
}
