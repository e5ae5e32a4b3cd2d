import type { Written } from './written';

const CLOSERS: Readonly<Record<string, string>> = {
  '/*': '*/',
  '%{': '%}',
  '"""': '"""',
  '<!--': '-->',
  '\\iffalse': '\\fi',
  '\\begin{comment}': '\\end{comment}',
};

/** Marks the matrices in comments of several lines as outdated. They are in the order of the text. */
export function withBlockComments(text: string, matrices: readonly Written[]): readonly Written[] {
  if (matrices.length < 2) return matrices;
  const opener = /(?<!\S)\/\*|%\{(?= *\n)|"""|<!--|\\iffalse|\\begin\{comment\}/g;
  let [start, end] = [0, 0];
  return matrices.map((matrix) => {
    const { offset } = matrix.range;
    while (end <= offset) {
      const match = opener.exec(text);
      const close = match ? text.indexOf(CLOSERS[match[0]], opener.lastIndex) : -1;
      [start, end] = match && close >= 0 ? [match.index, close + CLOSERS[match[0]].length] : [Infinity, Infinity];
      opener.lastIndex = Math.min(end, text.length);
    }
    // Bare rows in triple quotes are data, not a docstring.
    const isData = matrix.form === 'rows' && text[start] === '"';
    return start < offset && !isData ? { ...matrix, outdated: true } : matrix;
  });
}
