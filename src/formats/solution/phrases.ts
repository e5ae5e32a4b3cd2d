import type { MathText } from '../../core/explain/outcome';
import { fitsMath, isNamedFunction, isWord } from './texMath';
import { INFIX } from './texSymbols';

export interface Phrase {
  readonly text: string;
  readonly isMath: boolean;
}

/** `either` is what may belong to a sentence or to a formula: a number, "a", "deg". */
type Kind = 'words' | 'math' | 'either';

interface Token {
  readonly text: string;
  /** Punctuation and spaces. */
  readonly after: string;
  kind: Kind;
}

const TOKEN = /((?:[_^]\{(?:[^{}]|\{[^{}]*\})*\}|\S)+)(\s*)/g;
/** These letters are also words, in English or in Spanish. */
const WORD_LETTER = /^[aAeIouyY]$/;

/** Tells the formulas of a sentence from its words. A mistake only changes a typeface. */
export function phrasesOf(text: MathText): Phrase[] {
  const tokens = [...text.matchAll(TOKEN)].map(({ 1: whole, 2: space }): Token => {
    const core = whole.length > 200 ? whole : whole.replace(/(?<=.)[.,;:]+$/, '');
    return { text: core, after: whole.slice(core.length) + (space && ' '), kind: kindOf(core) };
  });
  const spread = (
    token: Token,
    neighbour: Token | undefined,
    gap: string | undefined,
    sign: string | undefined,
  ): void => {
    if (token.kind !== 'either' || neighbour?.kind !== 'math' || /[.:;]/.test(gap ?? '')) return;
    const isOperand = INFIX.includes(sign ?? ' ') || /[(,[{]/.test(sign ?? '');
    if (isOperand || token.after.startsWith(',') || !WORD_LETTER.test(token.text)) token.kind = 'math';
  };
  tokens.forEach((token, i) => spread(token, tokens[i - 1], tokens[i - 1]?.after, tokens[i - 1]?.text.at(-1)));
  for (let i = tokens.length - 1; i >= 0; i--)
    spread(tokens[i], tokens[i + 1], tokens[i].after, tokens[i + 1]?.text[0]);
  if (tokens.length === 1 && tokens[0].kind === 'either') tokens[0].kind = 'math';

  const phrases: { text: string; isMath: boolean }[] = [];
  const add = (piece: string, isMath: boolean): void => {
    const last = phrases.at(-1);
    if (last?.isMath === isMath) last.text += piece;
    else if (piece !== '') phrases.push({ text: piece, isMath });
  };
  tokens.forEach(({ text: core, after, kind }, i) => {
    add(core, kind === 'math');
    add(after, kind === 'math' && tokens[i + 1]?.kind === 'math' && !/[.:]/.test(after));
  });
  return phrases;
}

function kindOf(token: string): Kind {
  if (!fitsMath(token)) return 'words';
  const bare = token.replace(/^\((?!.*\))|(?<!\(.{0,200})\)$/g, '');
  if (/^[\d.]{1,32}$/.test(token) || WORD_LETTER.test(token) || isNamedFunction(bare)) return 'either';
  if (/[_^=ᵀ²]/.test(token)) return 'math';
  const letters = token.match(/\p{L}+/gu) ?? [];
  const hasWord = letters.some((run) => (isWord(run) || /^(?:[A-Z][a-z]|RS|QR)$/.test(run)) && !isNamedFunction(run));
  return hasWord || /^[?!:;.,]$/.test(token) ? 'words' : 'math';
}
