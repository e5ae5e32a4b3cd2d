import { labelOfName } from '../labels';

/** The left-hand side of an assignment. */
export interface Target {
  /** Several for "n, k = 7, 4". */
  readonly names: readonly string[];
  /** The a of Sage's "K.<a>" or Magma's "F<a>". */
  readonly generator?: string;
  /** The texts in the brackets of C's "H[3][7]". */
  readonly sizes: readonly string[];
  /** It starts a statement, so the name keeps its value; a keyword argument does not. */
  readonly binds: boolean;
  /** It is an entry or a slice of the name. */
  readonly isPart: boolean;
  readonly commented: boolean;
}

const NAME = String.raw`[\p{L}_][\p{L}\d_]*`;
const DECLARATION = new RegExp(String.raw`^(${NAME})\s*\.?<\s*(${NAME})\s*>$`, 'u');
const TUPLE = new RegExp(String.raw`^\(?(${NAME}(?:\s*,\s*${NAME})+)\)?$`, 'u');
const SINGLE = new RegExp(
  String.raw`(?<![\p{L}\d_^\\])["']?(${NAME}(?:\^T)?)["']?\s*((?:\[[^\][]*\]\s*)*|\([^()]*\))(?:PROGMEM)?$`,
  'u',
);
/** "H: np.ndarray", but not "Example: H". */
const ANNOTATED = /^\s*((?:[\w.]+\s+)*[\w.]+)\s*:\s*([\w[&].*)$/;
const LOOK_BACK = 200;

/** What is assigned by the sign at `offset`. */
export function targetBefore(text: string, offset: number): Target | undefined {
  const line = text.slice(Math.max(0, offset - LOOK_BACK), offset).replace(/^[^]*\n/, '');
  const commented = /^\s*(?:#|%|\/\/|\/?\*)/.test(line);
  const statement = line
    .replace(ANNOTATED, (whole, name: string, type: string) => (labelOfName(type) ? whole : name))
    .replace(/.*;/, '')
    .trim();
  const common = { sizes: [], binds: !commented, isPart: false, commented };
  const declaration = DECLARATION.exec(statement);
  if (declaration) return { ...common, names: [declaration[1]], generator: declaration[2] };
  const tuple = TUPLE.exec(statement);
  if (tuple) return { ...common, names: tuple[1].split(/\s*,\s*/) };
  const single = SINGLE.exec(statement);
  if (!single) return undefined;
  const before = statement.slice(0, single.index);
  const isPart = single[2] !== '' && (single[2].startsWith('(') || /^(?:self\.)?$/.test(before));
  const sizes = isPart ? [] : [...single[2].matchAll(/\[([^\]]*)\]/g)].map((match) => match[1].trim());
  return { ...common, names: [single[1]], sizes, isPart, binds: !commented && !/[(,{]/.test(before) };
}
