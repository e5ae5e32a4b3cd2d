import { polynomialText } from '../../modulusText';
import { splitPower } from '../fieldMentions';
import { modulusOfInteger } from '../modulus';
import { GENERATOR, PRIMITIVE, type NamedField } from '../written';
import { integerOf, integersOf, scalar, type Arguments, type Space, type Value } from './values';

/** MATLAB's default primitive polynomials for m = 1 to 16, as integers. From m = 6 on, many are not Conway's. */
const MATLAB_MODULI = [3, 7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475, 32771, 69643];

function space(field: NamedField): Space {
  return { kind: 'field', field };
}

export function fieldIn(values: readonly Value[]): NamedField | undefined {
  return values.find((value) => value.kind === 'field')?.field;
}

/** A polynomial as an expression, a string, an integer or a list. What cannot be read is refused once the field is used. */
function modulusOf(value: Value | undefined, p: number, highestFirst: boolean): NamedField['modulus'] {
  if (value === undefined) return undefined;
  if (value.kind === 'text') return /^(?:conway|primitive)$/.test(value.text) ? undefined : value.text;
  if (value.kind === 'scalar')
    return typeof value.entry === 'number'
      ? modulusOfInteger(p, value.entry)
      : value.entry === 'None'
        ? undefined
        : value.entry;
  if (value.kind !== 'grid') return '?';
  return highestFirst ? integersOf([value]).reverse() : integersOf([value]);
}

/** GF(q) of Sage, GAP, Magma, Oscar or galois, with its several ways to give the degree and the modulus. */
export function finiteField({ values, keywords, source }: Arguments, isGalois: boolean): Space | undefined {
  const [first = keywords.get('order'), second] = values;
  const base = first?.kind === 'field' ? first.field.order : integerOf(first);
  if (base === undefined) return undefined;
  const common = { source, conwayByDefault: true, reducesIntegers: !isGalois };
  if (second?.kind === 'scalar' && typeof second.entry === 'string') {
    const degree = Math.max(...[...second.entry.matchAll(/\^\(?(\d+)/g)].map((match) => Number(match[1])));
    // Over a field that is not prime the coefficients would be elements.
    return degree > 1 && splitPower(base)?.m === 1
      ? space({ ...common, order: base ** degree, modulus: second.entry })
      : undefined;
  }
  const order = Math.round(base ** (integerOf(second) ?? 1));
  const irreducible = keywords.get('irreducible_poly');
  const given = irreducible ?? keywords.get('modulus') ?? (second?.kind === 'text' ? values.at(2) : undefined);
  return space({ ...common, order, modulus: modulusOf(given, splitPower(order)?.p ?? 2, irreducible !== undefined) });
}

/** The field of MATLAB's gf(x, m, modulus). */
export function matlabField({ values: [, degree, modulus], source }: Arguments): NamedField | undefined {
  const m = degree === undefined ? 1 : integerOf(degree);
  if (m === undefined || m < 1 || m > MATLAB_MODULI.length) return undefined;
  return {
    order: 2 ** m,
    source: source.startsWith('gf') ? `gf(…, ${m})` : source,
    modulus: modulusOf(modulus ?? scalar(MATLAB_MODULI[m - 1]), 2, true),
  };
}

export function residues(order: number, source: string): NamedField {
  return { order, source, residues: true, reducesIntegers: true };
}

/** The calls that make fields, spaces and elements. `name` is in lower case without underscores; a method's object comes first. */
export function fieldCall(name: string, args: Arguments): Value | undefined {
  const { values, source } = args;
  const field = fieldIn(values);
  const integers = values.flatMap((value) => integerOf(value) ?? []);
  switch (name) {
    case 'zmod':
    case 'zmodnz':
    case 'integers':
    case 'integermodring':
    case 'integerring':
    case 'residueclassring':
    case 'residuering':
      return integers.length === 1 ? space(residues(integers[0], source)) : undefined;
    case 'ext':
    case 'extensionfield':
    case 'extension':
      return finiteField(args, false);
    case 'matrixspace':
    case 'kmatrixspace':
    case 'rmatrixspace':
    case 'mat':
      return field && integers.length > 0 && !values.some(({ kind }) => kind === 'grid')
        ? { kind: 'field', field, size: [integers[0], integers[1] ?? integers[0]] }
        : undefined;
    case 'vectorspace':
    case 'kspace':
    case 'rspace':
      return field && integers.length === 1 ? { kind: 'field', field, size: [-1, integers[0]] } : undefined;
    case 'one':
    case 'zero':
      return scalar(
        name === 'one' ? 1 : 0,
        field ?? (values[0]?.kind === 'scalar' ? gapField(values[0].entry, source) : undefined),
      );
    case 'gen':
      return field && scalar(GENERATOR, field);
    case 'primitiveelement':
    case 'primitiveroot':
    case 'multiplicativegenerator':
      return field && scalar(PRIMITIVE, field);
    case 'fetchint':
    case 'frominteger':
      return field && integers.length === 1
        ? scalar(polynomialText(modulusOfInteger(splitPower(field.order)?.p ?? 2, integers[0]), GENERATOR), field)
        : undefined;
    case 'z':
      return integers.length > 0 && integers.length === values.length
        ? scalar(`Z(${Math.round(integers[0] ** (integers[1] ?? 1))})`)
        : undefined;
    case 'zmodpzobj':
    case 'zmodnzobj':
      return integers.length === 2 ? scalar(integers[0], residues(integers[1], source)) : undefined;
    case 'rootsofupol':
      return field && values[1]?.kind === 'scalar'
        ? scalar(GENERATOR, { ...field, modulus: String(values[1].entry) })
        : undefined;
    case 'poly':
      return values[0]?.kind === 'grid' ? scalar(polynomialText(integersOf([values[0]]).reverse(), 'x')) : undefined;
    case 'str':
      return values[0]?.kind === 'text' ? values[0] : undefined;
    default:
      return undefined;
  }
}

function gapField(entry: number | string, source: string): NamedField | undefined {
  const order = /Z\((\d+)\)/.exec(String(entry))?.[1];
  return order === undefined
    ? undefined
    : { order: Number(order), source, conwayByDefault: true, reducesIntegers: true };
}
