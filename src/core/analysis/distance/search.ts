import { describeField, type FieldDescription } from '../../algebra/galoisField';
import { hammingWeight, type Word } from '../../algebra/word';
import type { DistanceBounds, KnownDistance } from '../../codes/code';
import type { LinearCode } from '../../codes/linearCode';
import type { Share } from '../../share';
import { SECOND, type Batch, type Batches } from '../batch';
import { divisibilityOf, possibleWeight, type Divisibility } from './divisibility';
import { normalised, type Findings } from './harvest';
import { costOf, InformationSets, type Stage } from './informationSets';
import { cheapestPlan, type Planner } from './plan';
import { lightestRow } from './systematic';
import { levelTask, scoutCost, scoutTask } from './tasks';

/** Of the work that a proof still needs, how much may go to looking for a lighter word that would shorten it. */
const SCOUTING_SHARE = 0.04;
/** Every shard does the stages cheaper than this for itself. */
const SHARED_STAGE_COST = 0.02 * SECOND;

export interface SearchOptions {
  readonly shard?: Share;
  /** Tests force a plan, and turn off what would find a word before the plan does. */
  readonly planner?: Planner;
  readonly scouting?: boolean;
  readonly sharedStageCost?: number;
}

/** A stage that was run to its end, and the bounds after it. */
export interface Finished {
  readonly stage: Stage;
  readonly lower: number;
  readonly upper: number;
}

/** The minimum distance of a non-zero linear code, by the algorithm of Brouwer and Zimmermann (Grassl 2006). */
export class DistanceSearch {
  readonly sets: InformationSets;
  readonly divisibility: Divisibility;
  readonly known?: KnownDistance;
  readonly finished: Finished[] = [];
  /** What is being searched; nothing while scouting. */
  current?: Stage;
  /** The modelled cost of what is done, and of what is still to do. */
  spent = 0;
  left = Infinity;
  /** In a shard: the stages that are shared out, and the lower bound that holds if all shards get as far as this one. */
  sharedOut?: { readonly stages: readonly Stage[]; readonly lower: number; reach: number };
  private witness: Word;
  private upper: number;
  private scouted = 0;
  private readonly field: FieldDescription;

  constructor(
    readonly code: LinearCode,
    private readonly options: SearchOptions = {},
  ) {
    this.field = describeField(code.field);
    this.known = code.knownDistance();
    this.sets = new InformationSets(code, code.isCyclic, options.planner ?? cheapestPlan);
    this.divisibility = divisibilityOf(code.field, this.sets.first.matrix);
    this.witness = lightestRow(code.field, this.sets.first);
    this.upper = hammingWeight(this.witness);
  }

  get bounds(): DistanceBounds {
    const lower = Math.min(this.sharedOut?.lower ?? this.reach, this.upper);
    return { lower, upper: this.upper, witness: normalised(this.code.field, this.witness) };
  }

  /** No word lighter than this has been missed. */
  private get reach(): number {
    const bound = Math.min(this.code.length, Math.max(this.sets.bound(), this.known?.lower ?? 1));
    return possibleWeight(this.divisibility, bound, 1);
  }

  /** The heaviest word that would lower the upper bound. */
  private get maxWeight(): number {
    return possibleWeight(this.divisibility, this.upper - 1, -1);
  }

  private get isOpen(): boolean {
    return this.reach < this.upper;
  }

  *run(): Batches {
    const { sets, options } = this;
    sets.extend(0);
    while (this.isOpen) {
      let stages = sets.schedule(this.maxWeight);
      const sharing =
        options.shard !== undefined && stages[0].plan.cost >= (options.sharedStageCost ?? SHARED_STAGE_COST);
      // What all shards do alike is done as many times as there are shards.
      const whole = Math.min(costOf(stages), sharing ? 1e6 * SECOND : Infinity) / (options.shard?.of ?? 1);
      const soon = sharing ? Infinity : this.spent + stages[0].plan.cost;
      const count = sets.forms.length;
      sets.extend(Math.min(soon, costOf(stages) / 8));
      if (sets.forms.length > count) continue;
      this.left = costOf(stages);
      const scouting = this.scouting(Math.min(SCOUTING_SHARE * whole, soon / 2));
      if (scouting) yield scouting;
      else if (sharing) return yield* this.runShare(stages);
      else {
        // Planning anew is worth it only after a lighter word, or before a stage that is not small.
        const { upper } = this;
        do {
          if (!(yield* this.runStage(stages[0]))) break;
          stages = stages.slice(1);
        } while (
          this.isOpen &&
          this.upper === upper &&
          stages[0]?.plan.cost < SHARED_STAGE_COST / 100 &&
          !options.shard
        );
      }
    }
    this.left = 0;
  }

  /** The stages are fixed from here on, whatever this shard finds, so that the shards' slices fit together. */
  private *runShare(stages: readonly Stage[]): Batches {
    const shard = this.options.shard as Share;
    const sharedOut = (this.sharedOut = { stages, lower: this.reach, reach: this.reach });
    this.left = costOf(stages) / shard.of;
    for (const stage of stages) {
      if (!this.isOpen || !(yield* this.runStage(stage, shard))) break;
      sharedOut.reach = this.reach;
    }
    this.left = 0;
  }

  private *runStage(stage: Stage, share?: Share): Batches<boolean> {
    const { set, level, plan } = stage;
    const { field, sets } = this;
    const cost = plan.cost / (share?.of ?? 1);
    const [spent, left] = [this.spent, this.left];
    this.current = stage;
    const complete = yield {
      task: levelTask,
      ...plan,
      share,
      input: (from, to) => ({
        field,
        form: sets.forms[set],
        goal: { maxWeight: this.maxWeight },
        slices: [from, to],
        level,
        plan,
      }),
      absorb: (findings: Findings, fraction) => {
        [this.spent, this.left] = [spent + fraction * cost, left - fraction * cost];
        if (!this.take(findings)) return true;
        return (
          this.isOpen &&
          (share !== undefined || costOf(sets.schedule(this.maxWeight)) > this.costWithout(stage, fraction))
        );
      },
    };
    this.current = undefined;
    if (!complete) return false;
    sets.levels[set] = level.level;
    this.finished.push({ stage, lower: Math.min(this.reach, this.upper), upper: this.upper });
    return true;
  }

  /** Of going on with a stage that was planned for a heavier word, and planning only the later ones anew. */
  private costWithout({ set, level, plan }: Stage, fraction: number): number {
    const later = this.sets
      .schedule(this.maxWeight)
      .filter((other) => other.set !== set || other.level.level !== level.level);
    return (1 - fraction) * plan.cost + costOf(later);
  }

  /** The next rounds of random search, as many again as there have been, while the total stays within `budget`. */
  private scouting(budget: number): Batch | undefined {
    const { field, scouted } = this;
    const form = this.sets.first;
    const cost = scoutCost(this.code.field, form);
    const slices = Math.min(Math.max(1, scouted), Math.floor(budget / cost) - scouted);
    if (slices < Math.max(1, scouted / 4) || this.options.scouting === false) return undefined;
    this.scouted += slices;
    return {
      task: scoutTask,
      slices,
      cost: slices * cost,
      input: (from, to) => ({
        field,
        form,
        goal: { maxWeight: this.maxWeight },
        slices: [scouted + from, scouted + to],
      }),
      absorb: (findings: Findings) => !this.take(findings) || this.isOpen,
    };
  }

  /** Gives whether the upper bound fell. */
  private take({ words: [word] }: Findings): boolean {
    if (!word || hammingWeight(word) >= this.upper) return false;
    [this.witness, this.upper] = [word, hammingWeight(word)];
    return true;
  }
}
