import { t } from '@vscode/l10n';
import * as poly from '../../../core/algebra/polynomial';
import type { Polynomial } from '../../../core/algebra/polynomial';
import { requireIndependent } from '../../../core/algebra/rankMetric';
import type { AffinePolynomial } from '../../../core/algebra/skew/linearized';
import { SkewRing } from '../../../core/algebra/skew/ring';
import type { Extension } from '../../../core/algebra/subfield';
import { support, type Word } from '../../../core/algebra/word';
import { CosetError } from '../../../core/errors';
import type { Json } from '../../../core/json';
import type { Key, Scope } from '../../entries';
import * as key from '../../keys';
import { readPolynomial } from '../../values/polynomial';
import { isPolynomialText, readWord } from '../../values/word';

// `sigma` and `subfield` are declared before the keys that are read with them.

const exponentOfSigma = key.integer('σ is this power of Frobenius: σ(c) = c^(p^sigma), and x·c = σ(c)·x.');

export const sigma: Key<SkewRing> = {
  ...exponentOfSigma,
  absent: undefined,
  read: (value, scope) => new SkewRing(scope.field, exponentOfSigma.read(value, scope)),
};

export const subfield = key.subfield('GF(q), where the field is GF(q^m); by default the prime field.');

export const side = key.withDefault(
  key.choice('Where the divisor g stands: right is f = q·g + r, and left is f = g·q + r.', ['right', 'left']),
  'right',
);

/** Products in the text are those of the skew ring: "x*a" is σ(a)·x. */
export function skewPolynomial(help: string): Key<Polynomial> {
  return key.custom('polynomial', help, (value, { field, args }) =>
    readPolynomial(field, value, { product: (f, g) => (args.sigma as SkewRing).multiply(f, g) }),
  );
}

export function nonZero(inner: Key<Polynomial>): Key<Polynomial> {
  return key.custom(inner.kind, inner.help, (value, scope) => {
    const f = inner.read(value, scope);
    if (f.length === 0) throw new CosetError(t('This polynomial must not be 0.'));
    return f;
  });
}

export function several(item: Key<Polynomial>): Key<Polynomial[]> {
  return key.custom('polynomials', item.help, (value, scope) => {
    const list = key.listOf('polynomials', item).read(value, scope);
    if (list.length === 0) throw new CosetError(t('Give at least one polynomial.'));
    return list;
  });
}

function extensionIn({ args }: Scope): Extension {
  return args.subfield as Extension;
}

/** Text with an x is the polynomial written out, where x^[i] is x^(q^i); anything else lists the coefficients of x, x^q, …. */
function readAffine(value: Json, scope: Scope): AffinePolynomial {
  const { field } = scope;
  if (typeof value !== 'string') return { linear: readPolynomial(field, value), constant: 0 };
  if (!isPolynomialText(field, value)) return { linear: poly.trim(readWord(field, value)), constant: 0 };
  const q = extensionIn(scope).small.order;
  const power = (base: string, exponent: string): string => `^${Math.round(Number(base) ** Number(exponent))}`;
  const text = value
    .replace(/\^\[(\d+)\]/g, (_, i: string) => power(String(q), i))
    .replace(/\^[({](\d+)\^(\d+)[)}]/g, (_, base: string, i: string) => power(base, i));
  const written = readPolynomial(field, text);
  const exponents: number[] = [];
  for (let exponent = 1; exponent < written.length; exponent *= q) exponents.push(exponent);
  const stray = support(written).findLast((exponent) => exponent > 0 && !exponents.includes(exponent));
  if (stray !== undefined) {
    throw new CosetError(
      t(
        'The exponent {0} is not a power of q = {1}. Write the polynomial out, as in "{2}", or give an array of the coefficients of x, x^q, x^(q²), ….',
        stray,
        q,
        `x^${q} + x`,
      ),
    );
  }
  return { linear: exponents.map((exponent) => written[exponent]), constant: written[0] ?? 0 };
}

export function affinePolynomial(help: string): Key<AffinePolynomial> {
  return key.custom('polynomial', help, readAffine);
}

export function linearizedPolynomial(help: string): Key<Polynomial> {
  return key.custom('polynomial', help, (value, scope) => {
    const { linear, constant } = readAffine(value, scope);
    if (constant !== 0)
      throw new CosetError(
        t('A linearized polynomial has no constant term. For the roots of an affine one, run "affine-roots".'),
      );
    return linear;
  });
}

export const linearized = linearizedPolynomial(
  'L: written out, as x^4 + a x^2 + x, or the coefficients of x, x^q, x^(q²), ….',
);

export function independentElements(help: string): Key<Word> {
  return key.custom('elements', help, (value, scope) => {
    const elements = readWord(scope.field, value);
    requireIndependent(extensionIn(scope), elements);
    return elements;
  });
}

export function fullBasis(help: string): Key<Word> {
  return key.custom('elements', help, (value, scope) => {
    const basis = independentElements(help).read(value, scope);
    const { small, large, degree } = extensionIn(scope);
    if (basis.length < degree)
      throw new CosetError(
        t('A basis of {0} over {1} needs {2} linearly independent elements.', large.name, small.name, degree),
      );
    return basis;
  });
}
