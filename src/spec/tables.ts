import type { Task } from '../core/work';
import type { CodeType, Decoder, Experiment, Topic } from './entries';
import { classical } from './topics/classical';
import { cyclic } from './topics/cyclic';
import { groebner } from './topics/groebner';
import { linear } from './topics/linear';
import { search } from './topics/search';
import { skew } from './topics/skew';
import { teaching } from './topics/teaching';

// Functions, not constants: an experiment such as `decode` is in one table and reads another.

export function topics(): readonly Topic[] {
  return [linear, search, classical, cyclic, skew, groebner, teaching];
}

export function codeTypes(): readonly CodeType[] {
  return topics().flatMap((topic) => topic.codeTypes ?? []);
}

export function experiments(): readonly Experiment[] {
  return topics().flatMap((topic) => topic.experiments ?? []);
}

/** The preferred first. */
export function decoders(): readonly Decoder[] {
  return topics()
    .flatMap((topic) => topic.decoders ?? [])
    .sort((a, b) => b.priority - a.priority);
}

export function tasks(): readonly Task[] {
  return topics().flatMap((topic) => topic.tasks ?? []);
}
