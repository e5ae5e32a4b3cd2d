import type { MathText } from '../../core/explain/outcome';
import { splitScripts } from '../../draw/mathText';
import { INFIX, MATH_COMMANDS, withScriptSigns } from './texSymbols';

const NAMED_FUNCTION =
  /^(?:GF|wt|Tr|rk|lm|lt|lc|LM|LT|LC|NF|ev|rank|deg|det|dim|ker|log|max|min|mod|ord|[gl]c[dmlr]+|mc[dm]+)$/;
const PRODUCT = /^(?:(?!by|my)[a-z]?[xyz]+|[A-Z][a-z])$/;
const PLAIN = /^[A-Za-z\d\s+\-=<>/()[\],.;:!?'′]$/;
const PIECE = /[A-Za-zÀ-ÖØ-öø-ÿ]+|\d+|\s+|[^]/gu;
const DIGITS_IN_A_PIECE = 32;

export function isNamedFunction(letters: string): boolean {
  return NAMED_FUNCTION.test(letters);
}

/** A word of a language, as against a product of variables such as mG or xy. */
export function isWord(letters: string): boolean {
  return (
    /^(?:\p{L}\p{Ll}+|\p{Lu}{3,})$/u.test(letters) && /^\p{Lu}|[aeiouyà-ü]/u.test(letters) && !PRODUCT.test(letters)
  );
}

/** Whether `texMath` can set every character. */
export function fitsMath(text: MathText): boolean {
  return splitScripts(withScriptSigns(text)).every((run) =>
    run.script
      ? fitsMath(run.text)
      : [...run.text].every((character) => PLAIN.test(character) || MATH_COMMANDS.has(character)),
  );
}

/**
 * Math text that `fitsMath`, as TeX for math mode in plain ASCII. Nothing in it can become a command of its own, a Markdown
 * link or an HTML tag.
 */
export function texMath(text: MathText): string {
  let tex = '';
  let scripts = '';
  // TeX allows one script of each kind on a base, and a prime counts as a superscript.
  const attach = (sign: string): string => {
    const isSecond = scripts.includes(sign) || tex === '';
    scripts = isSecond ? sign : scripts + sign;
    return isSecond ? '{}' : '';
  };
  const runs = splitScripts(withScriptSigns(text));
  runs.forEach((run, r) => {
    if (run.script) {
      const sign = run.script === 'super' ? '^' : '_';
      const inner = texMath(run.text);
      tex += attach(sign) + sign + (inner.length === 1 && /\w/.test(inner) ? inner : `{${inner}}`);
      return;
    }
    const pieces = run.text.match(PIECE) ?? [];
    pieces.forEach((piece, i) => {
      if (/^['′]$/.test(piece)) {
        tex += `${tex.endsWith("'") ? '' : attach('^')}'`;
        return;
      }
      scripts = '';
      const before = pieces[i - 1] ?? (r > 0 ? 'x' : '');
      const next = /^\s/.test(piece) ? space(before, pieces[i + 1] ?? '') : symbol(piece);
      tex += (/\\[A-Za-z]+$/.test(tex.slice(-20)) && /^[A-Za-z]/.test(next)) || tex.endsWith('<') ? ` ${next}` : next;
    });
  });
  return tex
    .replaceAll('](', '] (')
    .replace(/ {2,}/g, ' ')
    .replace(/(?<!\\) $/, '');
}

/** Math mode drops spaces, which would make 101 of "1 0 1". */
function space(before: string, after: string): string {
  if (before === ',' || before === ';') return '\\allowbreak\\ ';
  if ([before, after].some((piece) => INFIX.includes(piece))) return ' ';
  return /^[\d(]/.test(after) || [before, after].some((piece) => piece.length > 1) ? '\\ ' : ' ';
}

function symbol(piece: string): string {
  if (/^\d/.test(piece))
    return piece.length > DIGITS_IN_A_PIECE ? piece.replace(/\d{8}(?=\d)/g, '$&\\allowbreak ') : piece;
  if (isNamedFunction(piece) || isWord(piece)) return `\\mathrm{${piece}}`;
  return MATH_COMMANDS.get(piece) ?? piece;
}
