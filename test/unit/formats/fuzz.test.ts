import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CosetError } from '../../../src/core/errors';
import { decodeText, matrixAt, readMatrixText } from '../../../src/formats';
import { notations } from './notations';
import { assertReads, lines, nested, over, texRows } from './samples';

const settings = { seed: Number(process.env.FUZZ_SEED ?? 8), numRuns: Number(process.env.FUZZ_RUNS ?? 600) };
const samples = Object.values(notations).flat();
const pieces = [...'[](){}<>,;&|\\^_*/+-=.:\'"%#$!? \t\n01a'].concat(
  ['...', '\\\\', '\\begin{pmatrix}', '\\end{pmatrix}', 'GF(', 'Z(', 'Z(0)', 'GF(1)', '^0', '^-1', '/0', 'eye(', '.T'],
  ['99999999999999999999', '4294967296', '1e400', 'GF(2^32)', 'constructor', '__proto__', 'ω', '\r', '\ud800'],
);

function assertEndsWell(text: string, fileName: string): void {
  try {
    const { rows, field, statement } = readMatrixText(text, { fileName });
    assert.ok(rows[0].length > 0 && rows.every((row) => row.length === rows[0].length));
    assert.ok(rows.flat().every((entry) => Number.isInteger(entry) && entry >= 0 && entry < field.order));
    assert.match(statement, /^Read as/);
  } catch (error) {
    if (!(error instanceof CosetError)) throw error;
    const { offset } = error.place.range!;
    assert.ok(offset >= 0 && offset <= text.length, error.message);
    assert.doesNotMatch(error.message, /NaN|undefined|Infinity|\[object/);
  }
  matrixAt({ text, offset: text.length >> 1 }, { fileName });
}

describe('the readers, on any input', () => {
  it('end in a matrix or a located error after edits to real notations', () => {
    const edit = fc.tuple(fc.nat(2000), fc.nat(3), fc.constantFrom('', ...pieces));
    fc.assert(
      fc.property(fc.constantFrom(...samples), fc.array(edit, { maxLength: 4 }), ([fileName, original], edits) => {
        const text = edits.reduce((edited, [place, removed, piece]) => {
          const at = place % (edited.length + 1);
          return edited.slice(0, at) + piece + edited.slice(at + removed);
        }, original);
        assertEndsWell(text, fileName);
      }),
      settings,
    );
  });

  it('do so on noise', () => {
    const noise = fc.array(fc.constantFrom(...pieces, 'G = ', 'H:=', '1 0', '[1,0]'), { maxLength: 40, size: 'max' });
    fc.assert(
      fc.property(noise, (parts) => assertEndsWell(parts.join(''), 'noise.txt')),
      settings,
    );
  });

  it('decode any bytes or refuse them', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) => {
        try {
          assertEndsWell(decodeText(bytes), 'bytes.txt');
        } catch (error) {
          assert.ok(error instanceof CosetError, String(error));
        }
      }),
      { ...settings, numRuns: settings.numRuns / 4 },
    );
  });

  it('give back any matrix, in each notation', () => {
    const writers: [string, (rows: number[][], p: number) => string][] = [
      ['a.py', (rows, p) => `G = np.array(${nested(rows)}) % ${p}`],
      ['a.sage', (rows, p) => `G = matrix(GF(${p}), ${rows.length}, ${rows[0].length}, [${rows.flat()}])`],
      ['a.g', (rows, p) => `G := ${nested(rows)} * One(GF(${p}));`],
      ['a.m', (rows, p) => `% over GF(${p})\nG = [${lines(rows, ' ', '', ';')}];`],
      ['a.tex', (rows, p) => `Over $\\mathbb{F}_{${p}}$, $G = \\begin{bmatrix}${texRows(rows)}\\end{bmatrix}$`],
      ['a.txt', (rows, p) => `Linear Code over GF(${p})\nGenerator matrix:\n${lines(rows, ' ', '[', ']')}`],
      ['a.csv', (rows, p) => `# over GF(${p})\n${lines(rows, ',')}`],
      ['a.txt', (rows, p) => `# over GF(${p})\n${lines(rows, ' ')}`],
    ];
    const matrices = fc
      .tuple(fc.constantFrom(2, 3, 5, 11, 101, 1009), fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 5 }))
      .chain(([p, k, more]) => {
        const row = fc.array(fc.nat(p - 1), { minLength: k + more, maxLength: k + more });
        return fc.tuple(fc.constant(p), fc.array(row, { minLength: k, maxLength: k }));
      });
    fc.assert(
      fc.property(fc.constantFrom(...writers), matrices, ([fileName, write], [p, rows]) => {
        assertReads(readMatrixText(write(rows, p), { fileName }), over(p, rows));
      }),
      settings,
    );
  });

  it('survive deep nesting and a few lines that would build a vast matrix', () => {
    const doubling = `A = [1 0; 0 1];\n${'A = [A A; A A];\n'.repeat(40)}G = A;`;
    assert.throws(() => readMatrixText(doubling, { fileName: 'a.m' }), /too large/);
    for (const piece of ['[', '(', '{', '-', 'f(', '\\begin{array}{c}', '[1,', 'G = ', '| 1 '])
      assertEndsWell(`G = ${piece.repeat(3000)}`, 'a.txt');
  });
});
