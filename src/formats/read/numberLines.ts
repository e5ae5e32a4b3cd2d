export interface NumberLine {
  readonly numbers: readonly number[];
  readonly offset: number;
}

export interface TextLine {
  readonly text: string;
  readonly offset: number;
}

export function* linesOf(text: string): Generator<TextLine> {
  for (let offset = 0; offset <= text.length;) {
    const found = text.indexOf('\n', offset);
    const end = found < 0 ? text.length : found;
    yield { text: text.slice(offset, end), offset };
    offset = end + 1;
  }
}

/** The lines that are not blank or comments. What is not a number is NaN. */
export function* numberLinesOf(text: string): Generator<NumberLine> {
  for (const { text: line, offset } of linesOf(text)) {
    const content = line.replace(/[#%].*/, '').trim();
    if (content !== '') yield { numbers: content.split(/\s+/).map(Number), offset };
  }
}
