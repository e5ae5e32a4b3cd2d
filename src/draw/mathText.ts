import type { MathText } from '../core/explain/outcome';

export interface Run {
  readonly text: string;
  readonly script?: 'super' | 'sub';
}

const SCRIPT = /([_^])(?:\{((?:[^{}]|\{[^{}]*\})*)\}|([-−]?\d+|[\p{L}⊥∞*]))/gu;

/** Splits math text into plain runs, superscripts and subscripts. A script's own text may hold further scripts. */
export function splitScripts(text: MathText): Run[] {
  const runs: Run[] = [];
  let end = 0;
  for (const match of text.matchAll(SCRIPT)) {
    if (match.index > end) runs.push({ text: text.slice(end, match.index) });
    runs.push({ text: match[2] ?? match[3], script: match[1] === '^' ? 'super' : 'sub' });
    end = match.index + match[0].length;
  }
  if (end < text.length) runs.push({ text: text.slice(end) });
  return runs;
}

const TEX_ESCAPES: Readonly<Record<string, string>> = { '\\': '\\backslash ', '^': '\\hat{}', '~': '\\sim ' };

/** Math text as TeX for math mode. Other Unicode is kept, and nothing in the text can become a command. */
export function toTex(text: MathText): string {
  return splitScripts(text)
    .map((run) => {
      if (run.script) return `${run.script === 'super' ? '^' : '_'}{${toTex(run.text)}}`;
      // Words, as against products of variables, are set upright with their spaces.
      return run.text.replace(
        /[\\^~]|[{}#$%&_]|(?: ?(?:[A-Za-zÀ-ÖØ-öø-ÿ][a-zß-öø-ÿ]{2,}|GF|wt|Tr)(?<![xyz]{2}) ?)+/g,
        (found) => (found.length > 1 ? `\\text{${found}}` : (TEX_ESCAPES[found] ?? `\\${found}`)),
      );
    })
    .join('');
}
