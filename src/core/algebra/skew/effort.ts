import { t } from '@vscode/l10n';
import { CosetError } from '../../errors';
import type { Field } from '../field';

/** In multiplications of a small field: some seconds. */
const MAX_EFFORT = 2 ** 30;

/** How many multiplications of a small field one of this field is worth, roughly. */
export function multiplicationCost({ order, p, m }: Field): number {
  if (order <= 2 ** 16) return p === 2 ? 1 : 3;
  return p === 2 || m === 1 ? 16 : 32 * m;
}

/** Refuses a calculation of that many multiplications if it would take long. */
export function checkEffort(field: Field, multiplications: number): void {
  const most = MAX_EFFORT / multiplicationCost(field);
  if (multiplications <= most) return;
  throw new CosetError(
    t(
      'The degrees are too high: this takes about 2^{0} multiplications in {1}, and the limit there is 2^{2}.',
      Math.ceil(Math.log2(multiplications)),
      field.name,
      Math.floor(Math.log2(most)),
    ),
  );
}
