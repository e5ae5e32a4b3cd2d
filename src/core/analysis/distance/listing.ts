import { describeField } from '../../algebra/galoisField';
import type { Word } from '../../algebra/word';
import type { LinearCode } from '../../codes/linearCode';
import type { Batches } from '../batch';
import { firstWords, type Findings, type Listing } from './harvest';
import { costOf, InformationSets, type Stage } from './informationSets';
import { cheapestPlan, type Planner } from './plan';
import { levelTask } from './tasks';

/** Counts the words of a non-zero linear code up to a weight, scalar multiples once, by the levels of the distance search. */
export class WordListing {
  /** The first in lexicographic order of those met so far. */
  words: Word[] = [];
  /** Infinity once there are more than `most`. */
  count = 0;
  readonly cost: number;
  left: number;
  private readonly sets: InformationSets;
  private readonly stages: readonly Stage[];

  constructor(
    private readonly code: LinearCode,
    private readonly maxWeight: number,
    private readonly limits: Pick<Listing, 'keep' | 'most'>,
    planner: Planner = cheapestPlan,
  ) {
    const sets = (this.sets = new InformationSets(code, false, planner));
    sets.extend(costOf(sets.schedule(maxWeight)) / 8);
    this.stages = sets.schedule(maxWeight);
    this.left = this.cost = costOf(this.stages);
  }

  *run(): Batches {
    const { sets, maxWeight, limits } = this;
    const field = describeField(this.code.field);
    for (const { set, level, plan } of this.stages) {
      const counted = sets.forms.flatMap(({ pivots }, other) =>
        other === set ? [] : [{ positions: pivots, level: sets.levels[other] }],
      );
      const goal = { maxWeight, listing: { ...limits, counted } };
      const { left } = this;
      yield {
        task: levelTask,
        ...plan,
        input: (from, to) => ({ field, form: sets.forms[set], goal, slices: [from, to], level, plan }),
        absorb: ({ words, count }: Findings, fraction) => {
          this.left = left - fraction * plan.cost;
          this.count = this.count + count > limits.most ? Infinity : this.count + count;
          if (words.length > 0) this.words = firstWords([...this.words, ...words], limits.keep);
          return this.count < Infinity;
        },
      };
      if (this.count === Infinity) return;
      sets.levels[set] = level.level;
    }
  }
}
