import { labelOfName } from './labels';
import { withoutTex } from './tex';
import { endOf, filledRows, isRectangular, joinSideways, transposeRows, type Row, type Written } from './written';

const MAX_IDENTITY = 1024;

/** An identity matrix as it is written, after `withoutTex`. */
export const IDENTITY = String.raw`I(?:d|_?\d+|_[a-z]|_\{[^{}]*\})?`;

export function besideIdentity(rows: readonly Row[], side: 'left' | 'right'): Row[] | undefined {
  if (rows.length === 0 || rows.length > MAX_IDENTITY) return undefined;
  const identity = filledRows(rows.length, rows.length, (i, j) => (i === j ? 1 : 0), 0);
  const whole = joinSideways(side === 'left' ? [identity, rows] : [rows, identity]);
  return whole.map((row, i) => ({ ...row, offset: rows[i].offset }));
}

/** "G = [I | A], where A = …" and "H = (-A^T | I)" write out only A. */
export function withStandardForm(text: string, matrix: Written): Written {
  const { name, range, fault } = matrix;
  if (name === undefined || fault || labelOfName(name) || !/^\w+$/.test(name) || !isRectangular(matrix.rows))
    return matrix;
  const around = [
    text.slice(Math.max(0, range.offset - 500), range.offset),
    text.slice(endOf(range), endOf(range) + 300),
  ].join('\n');
  const block = String.raw`-? ?${name}(?:\^\{?(?:[Tt]|\\top)\}?)?`;
  const pattern = new RegExp(
    String.raw`\b([GH]) ?:?= ?[[(] ?(?:${IDENTITY} ?[|,: ] ?(${block})|(${block}) ?[|,: ] ?${IDENTITY}) ?[\])]`,
  );
  const found: readonly (string | undefined)[] | null =
    name === 'parity_submatrix'
      ? ['G = [I | P]', 'G', 'P']
      : pattern.exec(
          withoutTex(around)
            .replace(/\\middle/g, '')
            .replace(/\s+/g, ' '),
        );
  if (!found) return matrix;
  const [source = '', letter, right, left] = found;
  const written = right ?? left ?? '';
  const turned = written.includes('^') ? transposeRows(matrix.rows) : matrix.rows;
  const rows = besideIdentity(written.startsWith('-') ? negated(turned) : turned, right ? 'left' : 'right');
  if (!rows) return matrix;
  return {
    ...matrix,
    name: letter,
    rows,
    label: { role: letter === 'G' ? 'generator' : 'parityCheck', by: 'call', source },
  };
}

/** As expressions, since a sign that the formula adds says nothing of the field. */
function negated(rows: readonly Row[]): Row[] {
  return rows.map((row) => ({ ...row, entries: row.entries.map((entry) => (entry === 0 ? 0 : `-(${entry})`)) }));
}
