import { t } from '@vscode/l10n';
import type { Field } from '../../algebra/field';
import * as poly from '../../algebra/polynomial';
import * as block from '../../explain/blocks';
import { showElement, showPolynomial } from '../../explain/notation';
import type { CellMark, Step } from '../../explain/outcome';
import type { Recorder } from '../../explain/recorder';
import type { LocatorSolver } from './frame';

const MAX_ROWS = 128;

/** After j syndromes: Λ_j generates them with a register of length L_j, and B_j is what corrects a discrepancy of 1. */
interface State {
  readonly j: number;
  readonly locator: poly.Polynomial;
  readonly correction: poly.Polynomial;
  readonly length: number;
  /** How far Λ_j is from predicting the next syndrome; undefined after the last. */
  readonly discrepancy?: number;
}

/** Berlekamp (1968) and Massey (1969): the shortest linear recurrence that generates the syndromes. */
export const berlekampMassey: LocatorSolver = (field, syndromes, steps) => {
  const trace = steps && new IterationTrace(steps, field);
  let locator = [1];
  let length = 0;
  // B = scale · x^gap · previous, where `previous` is Λ before the last change of length.
  let previous = [1];
  let [scale, gap] = [1, 1];
  const state = (j: number, discrepancy?: number): State => ({
    j,
    locator: poly.trim(locator),
    correction: poly.shift(poly.scale(field, previous, scale), gap),
    length,
    discrepancy,
  });
  for (let j = 0; j < syndromes.length; j++, gap++) {
    let discrepancy = 0;
    for (let i = 0; i <= length; i++) discrepancy = field.add(discrepancy, field.mul(locator[i], syndromes[j - i]));
    trace?.reach(() => state(j, discrepancy));
    if (discrepancy === 0) continue;
    const grows = 2 * length <= j;
    const corrected = grows ? poly.toWord(locator, j + 2 - length) : locator;
    field.addScaled(corrected, previous, field.neg(field.mul(discrepancy, scale)), gap);
    if (grows) [previous, scale, gap, length] = [locator, field.inv(discrepancy), 0, j + 1 - length];
    locator = corrected;
  }
  trace?.finish(state(syndromes.length));
  return { polynomial: poly.trim(locator), errors: length };
};

class IterationTrace {
  private readonly states: State[] = [];
  private reached = 0;

  constructor(
    private readonly steps: Recorder,
    private readonly field: Field,
  ) {
    steps.add(
      t('Look for the shortest recurrence'),
      t(
        'The syndromes of L errors obey a linear recurrence of length L whose polynomial is the error locator Λ. It is built one syndrome at a time, from Λ_0 = 1, B_0 = x and L_0 = 0.',
      ),
      [
        block.formula('Δ_j = S_{j+1} + Λ_{j,1} S_j + Λ_{j,2} S_{j−1} + …'),
        block.formula('Λ_{j+1}(x) = Λ_j(x) − Δ_j B_j(x)'),
      ],
    );
  }

  reach(state: () => State): void {
    const j = this.reached++;
    if (j < MAX_ROWS) this.states.push(state());
    if (j > 0) this.steps.round(() => this.iteration(this.states[j - 1], this.states[j]));
  }

  private iteration(before: State, after: State): Step {
    const { field } = this;
    const shown = showElement(field, before.discrepancy ?? 0);
    const why =
      before.discrepancy === 0
        ? t('Δ_{0} = 0: the recurrence already predicts S_{1}. Λ stays, and B is multiplied by x.', before.j, after.j)
        : after.length > before.length
          ? t(
              'Δ_{0} = {1}, so Λ takes away Δ·B. As 2L ≤ {0}, the length grows to {2}, and B becomes x·Λ_{0}/Δ_{0}.',
              before.j,
              shown,
              after.length,
            )
          : t(
              'Δ_{0} = {1}, so Λ takes away Δ·B. As 2L > {0}, the length stays {2}, and B is multiplied by x.',
              before.j,
              shown,
              after.length,
            );
    return {
      title: t('Syndrome {0}', after.j),
      why,
      blocks: [
        block.polynomial(`Λ_${after.j}(x)`, field, after.locator),
        block.polynomial(`B_${after.j}(x)`, field, after.correction),
      ],
    };
  }

  finish(last: State): void {
    const { field, states } = this;
    this.reach(() => last);
    const rows = states.map(({ j, locator, correction, length, discrepancy }) => [
      j,
      showPolynomial(field, locator),
      showPolynomial(field, correction),
      length,
      j - 2 * length,
      discrepancy === undefined ? '' : showElement(field, discrepancy),
    ]);
    const marks = states.flatMap(({ length }, row): CellMark[] =>
      row > 0 && length > states[row - 1].length ? [{ tone: 'focus', row, column: 3 }] : [],
    );
    this.steps.add(
      t('The Berlekamp-Massey table'),
      t('The last Λ is the error locator, and its length L = {0} is the number of errors.', last.length),
      [
        block.table(['j', 'Λ_j(x)', 'B_j(x)', 'L_j', 'j − 2L_j', 'Δ_j'], rows, {
          marks,
          omitted: this.reached - rows.length,
        }),
        block.polynomial('Λ(x)', field, last.locator),
      ],
    );
  }
}
