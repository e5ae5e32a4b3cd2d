import type { Field } from '../../algebra/field';
import { fieldFrom, type FieldDescription } from '../../algebra/galoisField';
import { findCollisions } from '../../kernels/collisions';
import { kernel } from '../../kernels/kernel';
import { packedSize, Packing } from '../../kernels/packing';
import { Random } from '../../random';
import { WHOLE } from '../../share';
import type { Task } from '../../work';
import { choose } from '../costs';
import { searchByCollisions } from './collisionLevel';
import { searchByElimination } from './eliminationLevel';
import { Harvest, type Findings, type Goal } from './harvest';
import { canPack, packingCost, type Level, type Plan } from './plan';
import { copySystematic, exchangeCost, lightestRow, scramble, wordOf, type Systematic } from './systematic';

interface SearchInput {
  readonly field: FieldDescription;
  readonly form: Systematic;
  readonly goal: Goal;
  readonly slices: readonly [from: number, to: number];
}

export const levelTask: Task<SearchInput & { readonly level: Level; readonly plan: Plan }, Findings> = {
  name: 'distance-level',
  run({ field: description, form, goal, slices, level, plan }) {
    const field = fieldFrom(description);
    const harvest = new Harvest(field, goal);
    if (plan.kind === 'collisions') searchByCollisions(field, form, level, plan, slices, harvest);
    else searchByElimination(field, form, level, slices, harvest);
    return harvest.findings;
  },
};

const SCOUT_LIST_LENGTH = 2 ** 15;
const SCOUT_ROUNDS = 8;

/** One round moves to another information set and meets `chosen` rows of one half with as many of the other. */
function scoutRound(field: Field, { matrix }: Systematic): { exchanges: number; chosen: number; length: number } {
  const half = matrix.rows >> 1;
  const lengthAt = (chosen: number): number => choose(half, chosen) * (field.order - 1) ** chosen;
  let chosen = half > 0 && canPack(field, matrix.rows, matrix.columns) ? 1 : 0;
  const most = (8 * SCOUT_LIST_LENGTH) / Math.sqrt(8 * packedSize(field, matrix.columns));
  while (chosen > 0 && 2 * chosen < half && lengthAt(chosen + 1) <= most) chosen++;
  return {
    exchanges: Math.min(32, Math.ceil(Math.min(half + 1, matrix.columns) / 4)),
    chosen,
    length: lengthAt(chosen),
  };
}

/** Of one slice. */
export function scoutCost(field: Field, form: Systematic): number {
  const { exchanges, chosen, length } = scoutRound(field, form);
  const { rows, columns } = form.matrix;
  const meeting = chosen === 0 ? 0 : packingCost(field, rows, columns) + length * (8 + packedSize(field, columns) / 2);
  return (SCOUT_ROUNDS + 4) * exchanges * exchangeCost(field, form.matrix) + SCOUT_ROUNDS * (rows * columns + meeting);
}

function meetHalves(field: Field, form: Systematic, random: Random, harvest: Harvest): void {
  const { rows, columns } = form.matrix;
  const { chosen, length } = scoutRound(field, form);
  const half = { first: 0, rows: rows >> 1, chosen, firstFree: 0, free: 0, normalised: true };
  const maskSize = Math.min(columns, Math.round(Math.log(length / (field.order - 1)) / Math.log(field.order)));
  const packing = new Packing(field, columns);
  findCollisions(packing, {
    multiples: packing.pack(form.matrix, rows),
    mask: random.sample(columns, maskSize),
    table: half,
    probes: { ...half, first: half.rows, rows: rows - half.rows, normalised: false },
    tableIsLower: true,
    tableShare: WHOLE,
    probeShare: WHOLE,
    capacity: SCOUT_LIST_LENGTH,
    radius: () => harvest.maxWeight - 2 * chosen,
    found: (terms) => harvest.offer(wordOf(field, form, terms)),
  });
}

/** Stern's (1989) search for light words, which proves nothing but the upper bound. A slice's number is its seed. */
export const scoutTask: Task<SearchInput, Findings> = {
  name: 'distance-scout',
  run({ field: description, form: start, goal, slices: [from, to] }) {
    const field = fieldFrom(description);
    const harvest = new Harvest(field, goal);
    const { exchanges, chosen } = scoutRound(field, start);
    for (let seed = from; seed < to; seed++) {
      const random = new Random(seed);
      const form = copySystematic(start);
      scramble(field, form, 4 * exchanges, random);
      for (let round = 0; round < SCOUT_ROUNDS; round++) {
        scramble(field, form, exchanges, random);
        harvest.offer(lightestRow(field, form));
        if (chosen > 0) kernel().scoped(() => meetHalves(field, form, random, harvest));
      }
    }
    return harvest.findings;
  },
};
