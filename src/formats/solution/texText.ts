import type { MathText } from '../../core/explain/outcome';
import { splitScripts } from '../../draw/mathText';
import { phrasesOf } from './phrases';
import { fitsMath, texMath } from './texMath';
import { MATH_COMMANDS } from './texSymbols';

/** Each works in LaTeX's oldest font encoding too. */
const ESCAPES: ReadonlyMap<string, string> = new Map([
  ...[...'#%&_'].map((character) => [character, `\\${character}`] as const),
  // After \\ these would begin its argument, and a backtick makes ligatures.
  ...[...'[]*`'].map((character) => [character, `{${character}}`] as const),
  ...Object.entries({
    $: '{\\char36}',
    '\\': '$\\backslash$',
    '^': '\\^{}',
    '~': '\\~{}',
    '<': '$<$',
    '>': '$>$',
    '"': "''",
    '“': '``',
    '«': '``',
    '”': "''",
    '»': "''",
    '‘': '`',
    '’': "'",
    '–': '--',
    '—': '---',
    '…': '\\dots{}',
    '°': '$^\\circ$',
    º: '\\textsuperscript{o}',
    ª: '\\textsuperscript{a}',
  }),
]);
const PRINTABLE = /^[ -~¡¿À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿĀ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭıŁ-ňŌ-ťŨ-űŴ-ž]$/;

/** Any text as itself in a LaTeX paragraph. A character that pdfLaTeX's fonts lack is shown by its number. */
export function texPlain(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/\S{40}(?=\S)/gu, '$&\n')
    .replace(/-(?=-)|[^A-Za-z\d ,.()-]/gu, (character) => {
      if (character === '\n') return '\\allowbreak ';
      if (character === '-') return '-{}';
      const escape = ESCAPES.get(character);
      if (escape) return escape;
      if (!MATH_COMMANDS.has(character) && PRINTABLE.test(character)) return character;
      if (fitsMath(character)) return `$${texMath(character)}$`;
      return `{[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]}`;
    });
}

/** A sentence, with its formulas in math mode. */
export function texSentence(text: MathText): string {
  return phrasesOf(text)
    .map((phrase) => (phrase.isMath ? `$${texMath(phrase.text)}$` : texWords(phrase.text)))
    .join('');
}

function texWords(text: MathText): string {
  return splitScripts(text)
    .map((run) => (run.script ? `\\text${run.script}script{${texWords(run.text)}}` : texPlain(run.text)))
    .join('');
}
