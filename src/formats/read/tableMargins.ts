import { t } from '@vscode/l10n';
import type { CosetError } from '../../core/errors';
import { entryOf, isRemark, type CellRow } from './cells';
import { smallestPrimeAbove } from './entries';
import { splitPower } from './fieldMentions';
import { isRowLabel } from './rowLines';
import { faultAt } from './written';

export interface Table {
  readonly lines: readonly CellRow[];
  /** A G or H that stands in the margin. */
  readonly name?: string;
  readonly notes?: readonly string[];
  readonly needsField?: boolean;
  readonly fault?: CosetError;
}

const INDEX_HEADING = /^(?:|#|i|id|idx|index|row|fila|n[oº°.]*|Unnamed: 0)$/i;

const NAME = /^[GH]$/;

/** Takes off what surrounds the entries: a line of sizes, empty columns, numbered headings, labels of rows. */
export function withoutMargins(
  all: readonly CellRow[],
  heading: readonly string[] | undefined,
  order: () => number | undefined,
): Table {
  const sized = afterSizes(withSizesJoined(all), order);
  if (sized) return sized;
  let lines = all;
  const dropColumn = (): void => void (lines = lines.map((line) => ({ ...line, cells: line.cells.slice(1) })));
  for (let i = 0; i < 32 && lines.every(({ cells }) => cells[0] === ''); i++) {
    dropColumn();
    heading = heading?.slice(1);
  }
  const notes: string[] = [];
  const last = lines.reduce((most, { cells }) => Math.max(most, cells.length - 1), 0);
  if (lines.length > 1 && lines.every(({ cells, delimited }) => delimited && isRemark(cells[last] ?? 'none'))) {
    lines = lines.map((line) => ({ ...line, cells: line.cells.slice(0, last) }));
    heading = heading?.slice(0, last);
    notes.push(t('The last column holds words and is left out.'));
  }
  const [{ cells: top }, ...below] = lines;
  const counted = top.filter((cell) => cell !== '');
  const overIndex =
    below.length > 0 &&
    (top[0] === '' || top.length === below[0].cells.length - 1) &&
    below.every(({ cells }) => cells.length === counted.length + 1);
  const corner = top.at(0) ?? '';
  const hasCorner =
    below.length > 0 &&
    ((INDEX_HEADING.test(corner) && corner.length > 1) ||
      ((NAME.test(corner) || isRowLabel(corner)) && below.every(({ cells }) => /^\d+$/.test(cells[0]))));
  if (
    (overIndex && isCount(counted)) ||
    (hasCorner && isCount(top.slice(1))) ||
    (!heading && outgrows(top, below, order))
  ) {
    [heading, lines] = [top, below];
    notes.push(t('The first line numbers the columns and is left out.'));
  }
  const first = lines.map(({ cells }) => cells[0] ?? '');
  const width = lines[0].cells.length;
  const hasIndexHeading =
    heading &&
    ((heading.length === width - 1 && heading.every((cell) => /\d|^\p{L}$/u.test(cell))) ||
      (heading.length === width && INDEX_HEADING.test(heading[0])));
  // Where the numbers of the columns begin only at the second, the first holds labels, whatever they are.
  const underCorner =
    lines[0].delimited && heading?.length === width && width > 3 && !/\d/.test(heading[0]) && isCount(heading.slice(1));
  const margin = first.filter((cell) => cell !== '');
  const isNamed = lines.length > 1 && margin.length === 1 && NAME.test(margin[0]);
  if (width > 1 && (isNamed || first.every(isRowLabel))) dropColumn();
  else if (
    underCorner ||
    (width > 1 &&
      hasIndexHeading &&
      isCount(first) &&
      (lines[0].delimited || heading?.every((cell) => /\d/.test(cell))))
  ) {
    dropColumn();
    notes.push(t('The first column numbers the rows and is left out.'));
  }
  return { lines, notes, name: isNamed ? margin[0] : hasCorner && NAME.test(corner) ? corner : undefined };
}

/** The two sizes may have a line each. */
function withSizesJoined(lines: readonly CellRow[]): readonly CellRow[] {
  const [first, second, third] = lines;
  const isSize = ({ cells }: CellRow): boolean => cells.length === 1 && /^[1-9]\d{0,5}$/.test(cells[0]);
  return lines.length > 2 && isSize(first) && isSize(second) && third.cells.length > 2
    ? [{ ...first, cells: [first.cells[0], second.cells[0]] }, ...lines.slice(2)]
    : lines;
}

export function isCount(cells: readonly string[]): boolean {
  return cells.length > 0 && /^[01]$/.test(cells[0]) && cells.every((cell, i) => cell === String(Number(cells[0]) + i));
}

/** A row 0, 1, 2, … is a heading only if it runs past the field of the other rows; otherwise it is as likely a row of powers. */
function outgrows(top: readonly string[], below: readonly CellRow[], order: () => number | undefined): boolean {
  if (top.length < 4 || below.length < 2 || !isCount(top)) return false;
  const largest = below.reduce((most, { cells }) => Math.max(most, largestOf(cells)), 0);
  return Number(top.at(-1)) >= (order() ?? smallestPrimeAbove(largest));
}

function largestOf(cells: readonly string[]): number {
  return cells.reduce((most, cell) => Math.max(most, Number(entryOf(cell)) || 0), 0);
}

/** A first line "3 7", "7 3" or "7 3 2", perhaps followed by words, and then the rows or just all the entries. */
function afterSizes([top, ...below]: readonly CellRow[], order: () => number | undefined): Table | undefined {
  const end = top.cells.findIndex((cell) => !/^[1-9]\d{0,5}$/.test(cell));
  const sizes = top.cells.slice(0, end < 0 ? 4 : Math.min(end, 4)).map(Number);
  if (sizes.length < 2) return undefined;
  const note = (rows: number, columns: number): string[] => [
    t('The first line gives the size, {0} × {1}.', rows, columns),
  ];
  const [a, b] = sizes;
  const areElements = (): boolean => Math.max(a, b) < (order() ?? 0);
  if (below.length === 0) {
    const entries = top.cells.slice(2);
    return Math.min(a, b) > 1 &&
      entries.length === a * b &&
      (a * b >= 12 || largestOf(entries) < Math.max(a, b)) &&
      !areElements()
      ? { lines: reshaped(entries, b, top), notes: note(a, b) }
      : undefined;
  }
  const hasWords = end >= 0 && /^\p{L}{2}/u.test(top.cells[end]);
  if (sizes.length > 3 || (end >= 0 && !hasWords)) return undefined;
  const lengthOf = ({ cells }: CellRow): number => (cells.length === 1 ? cells[0].length : cells.length);
  const [height, width] = [below.length, lengthOf(below[0])];
  // A first row as wide as the others is a row, unless its numbers are far larger than theirs.
  const entries = below.flatMap(({ cells }) => cells);
  if (width === sizes.length && !hasWords && Math.max(...sizes) < (order() ?? smallestPrimeAbove(largestOf(entries))))
    return undefined;
  const rest = [...sizes];
  const takes = (size: number): boolean => rest.includes(size) && rest.splice(rest.indexOf(size), 1).length > 0;
  if (takes(height) && takes(width)) {
    // The third number may be q or d.
    const largest = below[0].cells.length === 1 ? largestOf([...entries.join('')]) : largestOf(entries);
    const mayBeOrder = rest.length > 0 && rest[0] > largest && splitPower(rest[0]) !== undefined;
    return {
      lines: below,
      notes: note(height, width),
      needsField: mayBeOrder && rest[0] !== smallestPrimeAbove(largest),
    };
  }
  if (sizes.length === width) return undefined;
  if (sizes.length === 2 && entries.length === a * b)
    return { lines: reshaped(entries, b, below[0]), notes: note(a, b) };
  if (sizes.length === 2 && (a === width || b === width))
    return {
      lines: below,
      fault: faultAt(
        top.offset,
        t('The first line announces {0} rows, but there are {1}.', b === width ? a : b, height),
      ),
    };
  return undefined;
}

function reshaped(cells: readonly string[], width: number, like: CellRow): CellRow[] {
  return Array.from({ length: cells.length / width }, (_, i) => ({
    ...like,
    cells: cells.slice(i * width, (i + 1) * width),
  }));
}
