import { t } from '@vscode/l10n';
import type { Code, Metric } from '../codes/code';
import { CosetError } from '../errors';
import * as block from '../explain/blocks';
import type { Block, MathText } from '../explain/outcome';
import type { Random } from '../random';
import { rank, rowReduce } from './elimination';
import { range } from './integers';
import { combineRows, transpose } from './matrix';
import type { Extension } from './subfield';
import type { Word } from './word';

/** The weight of a word over GF(q^m) is the dimension over GF(q) of the span of its symbols. */
export class RankMetric implements Metric {
  readonly name = 'rank';

  constructor(readonly extension: Extension) {}

  weight(word: Word): number {
    return rankOf(this.extension, word);
  }
}

/** GF(q^m) over GF(q) for a code in the rank metric; undefined for any other. */
export function rankExtension({ metric }: Code): Extension | undefined {
  return metric instanceof RankMetric ? metric.extension : undefined;
}

/** The m × n matrix over the subfield whose column j holds the coordinates of symbol j. */
export function matrixOf(extension: Extension, word: Word, basis?: Word): number[][] {
  const coordinates = basis ? extension.coordinatesIn(basis) : (symbol: number): Word => extension.coordinates(symbol);
  return transpose(word.map(coordinates), extension.degree);
}

export function rankOf(extension: Extension, word: Word): number {
  if (extension.small.order !== 2) return independentPositions(extension, word).length;
  // Over GF(2) a symbol is its own column of bits; there is one pivot for each leading bit.
  const pivots = new Int32Array(32);
  let found = 0;
  for (const symbol of word) {
    let rest = symbol | 0;
    while (rest !== 0 && pivots[Math.clz32(rest)] !== 0) rest ^= pivots[Math.clz32(rest)];
    if (rest === 0) continue;
    pivots[Math.clz32(rest)] = rest;
    found++;
  }
  return found;
}

/** The positions whose symbol is not a combination, over the subfield, of the earlier ones. */
export function independentPositions(extension: Extension, word: Word): readonly number[] {
  return rowReduce(extension.small, matrixOf(extension, word)).pivots;
}

/** Uniform among the words of that length and rank: independent elements times a matrix of full rank over GF(q). */
export function randomWordOfRank(random: Random, extension: Extension, length: number, wanted: number): number[] {
  const { small, large, degree } = extension;
  if (wanted > Math.min(length, degree)) {
    throw new CosetError(
      t(
        'A word of length {0} over {1} has rank at most {2} over {3}.',
        length,
        large.name,
        Math.min(length, degree),
        small.name,
      ),
    );
  }
  for (;;) {
    const span = random.word(large, wanted);
    if (rankOf(extension, span) < wanted) continue;
    const mixing = range(wanted).map(() => random.word(small, length));
    if (rank(small, mixing) < wanted) continue;
    const lifted = mixing.map((row) => row.map((entry) => extension.up(entry)));
    return combineRows(large, span, lifted, length);
  }
}

/** A word drawn as its matrix over the subfield, with a largest set of independent columns marked. */
export function wordMatrixBlock(label: MathText, extension: Extension, word: Word, basis?: Word): Block {
  const marks = independentPositions(extension, word).map((column) => ({ tone: 'focus' as const, column }));
  const title = t('{0} over {1}', label, extension.small.name);
  return block.matrix(title, extension.small, matrixOf(extension, word, basis), { marks });
}
