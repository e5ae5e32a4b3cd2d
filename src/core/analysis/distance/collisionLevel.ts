import type { Field } from '../../algebra/field';
import type { Word } from '../../algebra/word';
import { findCollisions } from '../../kernels/collisions';
import { kernel } from '../../kernels/kernel';
import { Packing } from '../../kernels/packing';
import { copySymbols, RowOperations } from '../../kernels/symbolMatrix';
import type { Harvest } from './harvest';
import { masksOf } from './masks';
import { listsOf, piecesOf } from './pieces';
import type { CollisionPlan, Level } from './plan';
import { wordOf, type Systematic } from './systematic';

/** The same words, as far as they are zero on the mask, with a free row fewer for each column that one can clear. */
function spendFreeRows(field: Field, form: Systematic, mask: readonly number[]): Systematic {
  const matrix = copySymbols(form.matrix);
  const operations = new RowOperations(field, matrix);
  let { rows } = matrix;
  for (const column of mask) {
    let row = form.pivots.length;
    while (row < rows && matrix.cells[row * matrix.stride + column] === 0) row++;
    if (row < rows) operations.spend(row, column, rows--);
  }
  return { ...form, matrix: { ...matrix, rows } };
}

/**
 * Searches some slices of a level. A word within the radius is zero on some mask, so its low rows and its high rows
 * agree there and meet in one bucket. Stern (1989) tries random masks; these leave nothing out.
 */
export function searchByCollisions(
  field: Field,
  form: Systematic,
  { pivots, free, columns, level, radius }: Level,
  { maskDimension, slope, capacity, cuts }: CollisionPlan,
  [from, to]: readonly [number, number],
  harvest: Harvest,
): void {
  const masks = masksOf({ columns, radius, dimension: maskDimension });
  const pieces = piecesOf(field.order, { rows: pivots, level, slope });
  const slicesOfMask = cuts.reduce((total, [tables, probes]) => total + tables * probes, 0);
  const isZeroOn = (word: Word, mask: readonly number[]): boolean => mask.every((j) => word[form.rest[j]] === 0);

  function searchMask(packing: Packing, index: number, shared: number | undefined): void {
    const mask = masks[index];
    const reduced = free === 0 ? form : spendFreeRows(field, form, mask);
    const multiples = shared ?? packing.pack(reduced.matrix, reduced.matrix.rows);
    // At level 0 no row is chosen, so none has its coefficient fixed.
    const isOwn = (word: Word): boolean =>
      masks.findIndex((other) => isZeroOn(word, other)) === index && (level > 0 || word.find(Boolean) === 1);
    let start = index * slicesOfMask;
    pieces.forEach((piece, i) => {
      const [tables, probes] = cuts[i];
      const end = Math.min(to - start, tables * probes);
      for (let slice = Math.max(0, from - start); slice < end && harvest.maxWeight >= level; slice++) {
        findCollisions(packing, {
          ...listsOf(field.order, piece, pivots, reduced.matrix.rows - pivots),
          multiples,
          mask,
          capacity,
          tableShare: { index: Math.floor(slice / probes), of: tables },
          probeShare: { index: slice % probes, of: probes },
          radius: () => harvest.maxWeight - level,
          found(terms) {
            const word = wordOf(field, reduced, terms);
            if (!harvest.listing || isOwn(word)) harvest.offer(word);
          },
        });
      }
      start += tables * probes;
    });
  }

  kernel().scoped(() => {
    const packing = new Packing(field, columns);
    const shared = free === 0 ? packing.pack(form.matrix, pivots) : undefined;
    for (let index = Math.floor(from / slicesOfMask); index * slicesOfMask < to; index++) {
      kernel().scoped(() => searchMask(packing, index, shared));
    }
  });
}
