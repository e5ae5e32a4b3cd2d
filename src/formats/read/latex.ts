import { t } from '@vscode/l10n';
import type { CosetError } from '../../core/errors';
import { isDigit, rowsOf, splitCells, type CellRow } from './cells';
import { besideIdentity, IDENTITY } from './standardForm';
import { isCount } from './tableMargins';
import { macroExpander, withoutTex } from './tex';
import { between, endOf, faultAt, isRectangular, joinSideways, transposeRows, type Written } from './written';

const ENVIRONMENT = String.raw`(?:[pbBvV]?(?:small)?matrix\*?|[pbBvV]?Nice(?:Matrix|Array)|array|tabular)`;
const BOUNDARY = new RegExp(String.raw`\\(begin|end)\s*\{(${ENVIRONMENT})\}`, 'g');
/** Plain TeX's \pmatrix{…}, and private macros of the same kind. */
const MACRO =
  /\\(?!begin|end|(?:re)?newcommand)[A-Za-z]{1,20}\s*\{(?=[^{}&\n]{0,40}\n?[^{}&\n]{0,40}&)((?:[^{}]|\{[^{}]{0,40}\}){1,8000})\}/g;
const COLUMN_SPEC = /^\s*(?:\[\w\]\s*)?\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,40}\}){0,40}\}){0,2000}\}/;
const ROW_END = /\\\\(?:\\\\)?\*?(?:\s*\[\s*-?[\d.]+\s*[a-z]{2}\s*\])?|\\cr(?![A-Za-z])|\\newline/g;
const EXPONENT =
  /^\s*(?:\\(?:right|[bB]igg?r?)\s*\\?[\])}.]|[\])])?\s*\}?\^\s*(\{(?:[^{}]|\{[^{}]{0,9}\}){0,30}\}|\\[A-Za-z]+(?:\s*\{?T\}?)?|.)/;
const DIVIDER = /^(?:\||\\vdots|:)$/;
const DELIMITERS = /\\(?:left|right|middle|[bB]igg?[lrm]?|[,;!]|cdot|times)|[\s().[\]]/g;
const SPACING = String.raw`(?:\s|~|\\[,;! ]|\\q?quad|\\(?:middle|[bB]igg?m?)(?![a-z])|\\left\.|\\right\.)*`;
const RULE = String.raw`${SPACING}(?:\\left|\\right)?(?:\||\\(?:mid|vert|vline)(?![a-z]))${SPACING}`;
const BLOCK = String.raw`(?:\\math\w+ ?)?\{?\w\}?(?:[_^](?:\w|\{[^{}]{0,20}\}))?`;
const BLOCK_BEFORE = new RegExp(String.raw`(?<![\w\\])(${BLOCK})${RULE}$`);
const BLOCK_AFTER = new RegExp(String.raw`^${RULE}(${BLOCK})(?!\w)`);
const OPERATION = /^(?:\s|\\right.|[\])])*(?:\\(?:otimes|oplus|cdot|times)(?![a-z])|[-+] ?(?:\\begin|\\left|[A-Z]\b))/;

interface Body {
  readonly start: number;
  readonly end: number;
  readonly bodyStart: number;
  readonly bodyEnd: number;
  /** It sits inside another matrix, beside other things. */
  readonly isBlock?: boolean;
  readonly isUnclosed?: boolean;
  /** The side on which an identity matrix is all that stands beside it. */
  readonly identity?: 'left' | 'right';
}

export function findLatexMatrices(
  text: string,
  orderAt: (start: number, end: number) => number | undefined,
): Written[] {
  if (!text.includes('\\')) return [];
  const expand = macroExpander(text);
  const found: Written[] = [];
  for (const body of bodiesIn(text)) {
    const lines = cellRows(text, body, expand);
    const isMatrixOfNumbers = lines.some(({ cells }) => cells.some((cell) => /^\d|^[αωβw](?:\^\d|$)/.test(cell)));
    if (!isMatrixOfNumbers) continue;
    let matrix: Written = {
      form: 'latex',
      range: between(body.start, body.end),
      rows: rowsOf(withoutHeadings(lines), orderAt(body.start, body.end)),
      outdated: /(?<!\\)%[^\n]*$/.test(text.slice(Math.max(0, body.start - 200), body.start)),
    };
    const previous = found.at(-1);
    if (previous && body.start - endOf(previous.range) < 60) {
      const gap = text.slice(endOf(previous.range), body.start).replace(DELIMITERS, '');
      if (/^(?:&?(?:\||\\vert|\\mid)&?|&|)$/.test(gap)) matrix = joined(found.pop() ?? previous, matrix, gap);
    } else if (body.isBlock) matrix = { ...matrix, fault: blockFault(body.start) };
    else matrix = body.identity ? withIdentity(matrix, body.identity) : withNeighbour(text, matrix);
    const unclosed = t('This bracket is never closed, so the matrix may be incomplete.');
    found.push(body.isUnclosed ? { ...matrix, fault: faultAt(body.start, unclosed) } : withExponent(text, matrix));
  }
  return found;
}

function blockFault(offset: number): CosetError {
  return faultAt(
    offset,
    t('This matrix is built from other matrices in a way that cannot be read safely. Write out its entries.'),
  );
}

/** In "G = M ⊗ N", M is not G. */
export function operationFault(text: string, { range }: Written): CosetError | undefined {
  return OPERATION.test(text.slice(endOf(range), endOf(range) + 60)) ? blockFault(endOf(range)) : undefined;
}

function isIdentity(tex: string): boolean {
  return new RegExp(`^${IDENTITY}$`).test(withoutTex(tex).replaceAll(' ', ''));
}

function withIdentity(matrix: Written, side: 'left' | 'right'): Written {
  const rows = besideIdentity(matrix.rows, side);
  return rows ? { ...matrix, rows } : { ...matrix, fault: blockFault(matrix.range.offset) };
}

/** As in (I_4 | \begin{matrix}…\end{matrix}). */
function withNeighbour(text: string, matrix: Written): Written {
  const [start, end] = [matrix.range.offset, endOf(matrix.range)];
  const before = BLOCK_BEFORE.exec(text.slice(Math.max(0, start - 80), start));
  const after = BLOCK_AFTER.exec(text.slice(end, end + 80));
  const neighbour = before ?? after;
  if (!neighbour) return matrix;
  const range = between(start - (before?.[0].length ?? 0), end + (after?.[0].length ?? 0));
  return isIdentity(neighbour[1]) && !(before && after)
    ? withIdentity({ ...matrix, range }, before ? 'left' : 'right')
    : { ...matrix, range, fault: blockFault(range.offset) };
}

function joined(left: Written, right: Written, gap: string): Written {
  const fits =
    gap !== '' && left.rows.length === right.rows.length && isRectangular(left.rows) && isRectangular(right.rows);
  const range = between(left.range.offset, endOf(right.range));
  return fits
    ? { ...left, range, rows: joinSideways([left.rows, right.rows]) }
    : { ...left, range, fault: blockFault(right.range.offset) };
}

function withExponent(text: string, matrix: Written): Written {
  const end = endOf(matrix.range);
  const exponent = EXPONENT.exec(text.slice(end, end + 80));
  if (!exponent || !isRectangular(matrix.rows)) return matrix;
  const isTranspose = /^(?:[Tt]r?|\\top|\\intercal|\\transpose|\\T)$/.test(
    withoutTex(exponent[1]).replace(/[{}\s]|\\!/g, ''),
  );
  return isTranspose ? { ...matrix, rows: transposeRows(matrix.rows) } : { ...matrix, fault: blockFault(end) };
}

/** The innermost environments; one that only wraps another lends it its range. */
function bodiesIn(text: string): Body[] {
  const bodies: Body[] = [];
  const open: { start: number; bodyStart: number; firstInner: number }[] = [];
  for (const { 0: whole, 1: side, 2: name, index } of text.matchAll(BOUNDARY)) {
    const after = index + whole.length;
    if (side === 'begin') {
      const ahead = text.slice(after, after + 2100);
      const options = (
        /rray|tabular/.test(name) ? COLUMN_SPEC : /^\[(?:[lcr|*{}\d]+|(?:margin|small|[hv]+lines|[ ,])+)\]/
      ).exec(ahead);
      open.push({ start: index, bodyStart: after + (options?.[0].length ?? 0), firstInner: bodies.length });
      continue;
    }
    const { start, bodyStart, firstInner } = open.pop() ?? { start: -1, bodyStart: 0, firstInner: 0 };
    if (start < 0) continue;
    const inner = bodies.slice(firstInner, firstInner + 3);
    if (inner.length === 0) bodies.push({ start, end: after, bodyStart, bodyEnd: index });
    else if (inner.length < 3 && open.length < 4) {
      const around = text.slice(bodyStart, inner[0].start) + text.slice(inner[inner.length - 1].end, index);
      const wraps = around.replace(DELIMITERS, '') === '';
      const [left, right, ...more] = around.replace(DELIMITERS, '').split('&');
      const identity =
        right === '' && isIdentity(left) ? 'left' : left === '' && isIdentity(right ?? '') ? 'right' : undefined;
      if (inner.length === 1 && (wraps || (identity && more.length === 0)))
        bodies[firstInner] = { identity, ...inner[0], start, end: after };
      else if (!wraps) bodies[firstInner] = { ...inner[0], isBlock: name !== 'tabular' };
    } else bodies[firstInner] = { ...inner[0], isBlock: name !== 'tabular' };
  }
  const last = open.at(-1);
  if (last?.firstInner === bodies.length) {
    const end = last.bodyStart + text.slice(last.bodyStart).search(/\n\s*\n|\$|$/);
    bodies.push({ start: last.start, end, bodyStart: last.bodyStart, bodyEnd: end, isUnclosed: true });
  }
  for (const { 0: whole, 1: body, index } of text.matchAll(MACRO)) {
    const end = index + whole.length;
    if (/\\\\|\\cr/.test(body) && !body.includes('\\begin') && !body.includes('\\end'))
      bodies.push({ start: index, end, bodyStart: end - 1 - body.length, bodyEnd: end - 1 });
  }
  return bodies.sort((a, b) => a.start - b.start);
}

function cellRows(text: string, { bodyStart, bodyEnd }: Body, expand: (tex: string) => string): CellRow[] {
  const body = text.slice(bodyStart, bodyEnd).replace(/(?<!\\)%.*/g, (comment) => ' '.repeat(comment.length));
  const lines: CellRow[] = [];
  let start = 0;
  for (const { 0: ending, index } of [...body.matchAll(ROW_END), { 0: '', index: body.length }]) {
    const row = body.slice(start, index);
    const offset = bodyStart + start + (row.length - row.trimStart().length);
    start = index + ending.length;
    const cells = row
      .replaceAll('&amp;', '&')
      .split('&')
      .map((cell) => cell.trim())
      .map((cell) => (isDigit(cell) || cell === '\\vdots' ? cell : plainCell(expand(cell))));
    // "121 & 21" is a row in two blocks.
    const mayBeRun = (cell: string): boolean =>
      cell.length > 1 && (cells.length > 2 ? /^0\d|^[01]{3}/ : /^\d\d/).test(cell);
    if (cells.length > 1) lines.push({ cells, offset, delimited: !cells.some(mayBeRun) });
    else if (cells[0] !== '') lines.push(splitCells(cells[0].replace('\\vdots', '…'), offset));
  }
  return withoutDividers(lines);
}

function plainCell(cell: string): string {
  return withoutTex(cell.replace(/\\multicolumn\s*\{1\}\s*\{[^{}]{0,9}\}/, '')).trim();
}

/** A column of dots divides only if it is the only one and no row is dots too. */
function withoutDividers(lines: readonly CellRow[]): CellRow[] {
  const dividers = new Set(
    (lines[0]?.cells ?? []).flatMap((_, j) => (lines.every(({ cells }) => DIVIDER.test(cells[j])) ? [j] : [])),
  );
  return lines.map((line) => ({
    ...line,
    cells: line.cells.filter((_, j) => !dividers.has(j)).map((cell) => (cell === '\\vdots' ? '…' : cell)),
  }));
}

/** A table with an empty corner over labelled rows has headings. An empty cell is a zero. */
function withoutHeadings(lines: readonly CellRow[]): CellRow[] {
  const isHeading = (cell: string): boolean => /^\p{L}+_?\d+$/u.test(cell) && !/^z_/.test(cell);
  let rest = lines;
  const [corner, ...top] = lines[0].cells;
  const isNumbered = corner === '' && top.length > 2 && isCount(top);
  const labelled =
    lines.length > 1 && lines.slice(1).every(({ cells }) => (isNumbered ? cells[0] !== '' : isHeading(cells[0] ?? '')));
  if (
    lines.length > 1 &&
    ((lines[0].cells.slice(1).every(isHeading) && lines[0].cells.length > 1) || (labelled && lines[0].cells[0] === ''))
  )
    rest = rest.slice(1);
  return rest.map((line) => ({
    ...line,
    cells: line.cells
      .slice(labelled ? 1 : 0)
      .map((cell) => (isDigit(cell) ? cell : cell.replace(/z_(\d+)/g, 'z$1') || '0')),
  }));
}
