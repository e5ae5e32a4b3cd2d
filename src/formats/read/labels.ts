import type { MatrixRole } from '../reading';
import { withoutTex } from './tex';
import { excerpt, type Label } from './written';

const LOOK_BACK = 400;
const LINES_BACK = 4;
const CHECK_WORDS =
  /parity[-_ ]?check(?:[-_ ]?matrix)?|(?:check|parity|control)[-_ ]?mat(?:rix)?|\bpcm\b|(?:matriz|matrices) (?:de )?(?:control|paridad|chequeo|comprobaci[oó]n|verificaci[oó]n)/giu;
const GENERATOR_WORDS =
  /gen(?:erator|erating)?[-_ ]?mat(?:rix)?|\bgenerator(?=\s*:)|(?:generated|spanned) by the rows|generadora|generatriz/giu;
const LETTER =
  /(?<![\p{L}\d_\\-])[GH](?:_?[\p{L}\d]{0,1}\d*|_\w{1,12})(?:\^\{?\s*(?:T|t|\\top|\\intercal)\}?)?(?![\p{L}\d_]|\s*[=]?\s*\(\s*\w\s*\))/gu;
const TRANSPOSE_WORD = /^(?:t|tr|transposed?|tra[n]?spuesta)$/;

/** What a variable's name says: H, G_sys, parityCheck, GENERATOR_MATRIX, Ht. */
export function labelOfName(name: string): Label | undefined {
  const words = name
    .replace(/^([GH])(?=[A-Za-z]$|mat|sys|std)/, '$1_')
    .replace(/\^\{?\s*\\(?:top|intercal)\}?|ᵀ/, '_t')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1_$2')
    .toLowerCase()
    .split(/[^\p{L}]+/u)
    .filter((word) => word !== '');
  if (
    /^(?:GF|HP)/.test(name) ||
    words.some((word) => /^(?:sub|submatrix|part|poly|polynomial|inv|inverse)$/.test(word))
  )
    return undefined;
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  const check = has(/^(?:h|pcm|checks?|parity|paritycheck\w*|checkmat\w*|parmat|control|paridad|hmat\w*)$/);
  const generator = has(/^(?:g|gen|gens|generators?|generatormat\w*|genmat\w*|generadora|generatriz|gmat\w*)$/);
  if (check === generator) return undefined;
  const role: MatrixRole = check ? 'parityCheck' : 'generator';
  return { role, by: 'name', source: name, ofTranspose: has(TRANSPOSE_WORD) };
}

export interface Caption {
  readonly name?: string;
  readonly label?: Label;
}

/** The name and the role that the text just before a matrix gives it. Text before `floor` belongs to another matrix. */
export function captionBefore(text: string, offset: number, floor: number): Caption {
  const lines = withoutTex(text.slice(Math.max(floor, offset - LOOK_BACK), offset))
    .replace(/\\(?:begin|end)\{[^{}]*\}|\\(?:nonumber|notag)/g, ' ')
    .replace(/\\(?:coloneqq?|triangleq|equiv|doteq)(?![A-Za-z])/g, '=')
    .split('\n')
    .filter((line) => /[\p{L}\d=]/u.test(line) && !/^\s*(?:```|~~~)/.test(line));
  const before = lines.slice(-LINES_BACK).join('\n');
  const names = equationNames(before);
  for (const name of names) {
    const label = labelOfName(name);
    if (label) return { name, label };
  }
  // "A = …" under a sentence that mentions G is not G.
  return {
    name: names.at(0),
    label: names.length > 0 ? labelOfWords(lines.slice(-2).join('\n'), false) : labelOfWords(before, true),
  };
}

/** As in "… = H" and "… is a parity-check matrix of C". */
export function captionAfter(text: string, end: number): Caption {
  const after = withoutTex(text.slice(end, end + 200).replace(/\\end\{[^{}]*\}|\\[\])]/g, ' '))
    .replace(/\s+/g, ' ')
    .replace(/^[ )\],]*/, '');
  const name = /^=:? ?([GH](?:_\w+)?'*)(?![\w^'])(?! ?[\p{L}·*(+-]\P{L})/u.exec(after)?.[1];
  if (name !== undefined) return { name, label: labelOfName(name) };
  const clause = /^(?:is|be|as|es|sea|como) (?:an?|the|its|una|la|su) [^.,;]{0,40}/.exec(after)?.[0];
  return { label: clause === undefined ? undefined : labelOfWords(clause, false) };
}

/** The left-hand sides of "G = [I | A] = ", nearest first. */
function equationNames(before: string): string[] {
  const sides = before
    .replace(/[\s([{$"'`&\\.|]*$/, '')
    .replace(/\\lb(?:rack|race)$/, '')
    .split(/:?=/);
  if (sides.length < 2 || sides.pop()?.trim() !== '') return [];
  const names: string[] = [];
  for (const side of sides.reverse()) {
    const term =
      /(?<![\p{L}\d_^\\·*])(\p{L}[\p{L}\d_]*(?:\{[^{}]*\})?'*(?:\^\{?\s*\\?\w+\}?|ᵀ)?)(?:\([^()]*\))?[\s&]*$/u.exec(
        side,
      );
    // A product such as "H x" or "m G" is not a name.
    const isProduct = term && /(?:^|[^\p{L}\\])\p{Lu}\s*$|(?:·|\*|\\times)\s*$/u.test(side.slice(0, term.index));
    if (term && !isProduct) names.push(term[1]);
    if (term ? side.slice(0, term.index).trim() !== '' : !/^[\s&]*[[(].*[\])][\s&]*$/s.test(side)) break;
  }
  return names;
}

/** The last mention of a role. */
export function labelOfWords(text: string, lettersCount: boolean): Label | undefined {
  const found = (pattern: RegExp, role: MatrixRole): { at: number; label?: Label }[] =>
    [...text.matchAll(pattern)].map((match) => ({
      at: match.index,
      label: { role, by: 'words', source: excerpt(match[0]) },
    }));
  const letters = lettersCount
    ? [...text.matchAll(LETTER)].flatMap((match) =>
        /^[GH][a-su-wA-SU-W]$/.test(match[0]) ? [] : { at: match.index, label: labelOfName(match[0]) },
      )
    : [];
  return [...found(CHECK_WORDS, 'parityCheck'), ...found(GENERATOR_WORDS, 'generator'), ...letters]
    .filter(({ label }) => label)
    .sort((a, b) => a.at - b.at)
    .at(-1)?.label;
}
