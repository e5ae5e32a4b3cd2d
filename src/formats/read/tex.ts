import { BAR, DOTS } from './written';

const GREEK: Readonly<Record<string, string>> = {
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  delta: 'δ',
  zeta: 'ζ',
  eta: 'η',
  theta: 'θ',
  lambda: 'λ',
  mu: 'μ',
  xi: 'ξ',
  rho: 'ρ',
  omega: 'ω',
  varpi: 'ϖ',
  epsilon: 'ε',
  varepsilon: 'ε',
};
const DROPPED_WITH_ARGUMENT =
  /\\(?:(?:text|cell|row)?color|[hv]?phantom|[hv]space\*?|cline|cdashline|label)\s*(?:\[[^\]]{0,20}\])?\{[^{}]{0,40}\}/g;
const STYLE =
  /\\(?:math(?:bf|rm|it|sf|tt|cal|normal)|text(?:bf|it|rm|tt|sf)?|boldsymbol|bm|pmb|bf|rm|it|tt|sf|emph|mbox|operatorname|underline|boxed|fbox|ensuremath|(?:display|script|text)style|small|footnotesize|h(?:dash)?line|(?:top|mid|bottom)rule|left|right|[bB]igg?[lr]?)(?![A-Za-z])/g;

/** TeX mathematics as plain text: no styles, no spacing, Greek letters as themselves. Unknown commands stay. */
export function withoutTex(tex: string): string {
  if (!/[\\{$~]/.test(tex)) return tex;
  let text = tex
    .replace(/\\'(?:\{\\?([aeiou])\}|\\?([aeiou]))/gi, (_, a?: string, b?: string) => `${a ?? b}\u0301`.normalize())
    .replace(/\\(?:bar|overline)\s*(?:\{\s*(\d+)\s*\}|(\d))/g, '$1$2')
    .replace(DROPPED_WITH_ARGUMENT, '')
    .replace(STYLE, '')
    .replace(/\\(?:[,;:! ]|q?quad(?![A-Za-z]))|[~$]/g, ' ')
    .replace(/\\(?:[cldvh]?dots[bcm]?|iddots|hdotsfor)(?![A-Za-z])/g, DOTS)
    .replace(/\\cdot(?![A-Za-z])/g, '·')
    .replace(/\\(?:mid|vert|vline|vrule)(?![A-Za-z])/g, '|')
    .replace(/\\([a-z]+)/g, (command, name: string) => (Object.hasOwn(GREEK, name) ? GREEK[name] : command))
    .replace(/\\(?:bar|overline)\s*(?:\{\s*(\p{L})\s*\}|(\p{L}))/gu, `$1$2${BAR}`);
  // Braces that only group; those of an exponent or a command's argument matter.
  for (let pass = 0; pass < 3; pass++) {
    text = text
      .replace(/([_^])\s*\{\s*(-?\d+|\p{L})\s*\}/gu, '$1$2')
      .replace(/(?<![_^\\]|\\[A-Za-z]{1,20})\{([^{}]*)\}/g, '$1');
  }
  return text;
}

/** Expands the text's own macros that take no argument and are short, such as \w for \omega. */
export function macroExpander(document: string): (tex: string) => string {
  const definition =
    /\\(?:(?:re)?newcommand\*?\s*\{?\\([A-Za-z]+)\}?|def\s*\\([A-Za-z]+))\s*\{((?:[^{}\n]|\{[^{}\n]{0,30}\}){0,40})\}/g;
  const macros = new Map([...document.matchAll(definition)].map((match) => [match[1] ?? match[2], match[3]]));
  if (macros.size === 0) return (tex) => tex;
  const once = (tex: string): string =>
    tex.replace(/\\\\|\\([A-Za-z]+)/g, (command, name: string) =>
      macros.has(name) ? `{${macros.get(name)}}` : command,
    );
  return (tex) => (tex.length > 2000 ? tex : once(once(tex)));
}
