// Algebra that keeps names as names: sums of products, and ratios of such sums.
import { InputError } from '../input-error';
import { times } from '../math/scalar';
import { without } from './cancel';
import { binary, evaluateReal, symbolsIn, type Expression } from './expression';

/** A name, or a part such as √2 that is not taken apart, to a whole power. */
interface Power {
  readonly key: string;
  readonly base: Expression;
  readonly exponent: number;
}

export interface Term {
  readonly coefficient: number;
  readonly powers: readonly Power[];
}

/** No two of its terms are alike, and none is zero. So zero is the empty sum. */
export type Sum = readonly Term[];

/** `scale` times the sums above, over the sums below. Factors stay apart, as they were written. */
export interface Ratio {
  readonly scale: Term;
  readonly above: readonly Sum[];
  readonly below: readonly Sum[];
}

/** Multiplied out, ten brackets of different names have a thousand terms. */
const MAX_TERMS = 400;

export const numberTerm = (coefficient: number): Term => ({ coefficient, powers: [] });

export const nameTerm = (base: Expression, exponent = 1): Term => ({
  coefficient: 1,
  powers: [{ key: base.kind === 'symbol' ? base.name : JSON.stringify(base), base, exponent }],
});

export const exponentOf = (term: Term, name: string): number =>
  term.powers.find(({ key }) => key === name)?.exponent ?? 0;

export const multiplyTerms = (a: Term, b: Term): Term => ({
  coefficient: a.coefficient * b.coefficient,
  powers: [
    ...a.powers.map((own) => ({ ...own, exponent: own.exponent + exponentOf(b, own.key) })),
    ...b.powers.filter(({ key }) => exponentOf(a, key) === 0),
  ].filter(({ exponent }) => exponent !== 0),
});

export const raiseTerm = ({ coefficient, powers }: Term, exponent: number): Term => ({
  coefficient: coefficient ** exponent,
  powers:
    exponent === 0 ? [] : powers.map((own) => ({ ...own, exponent: own.exponent * exponent })),
});

const likenessOf = ({ powers }: Term): string =>
  String(powers.map(({ key, exponent }) => `${key}^${exponent}`).sort());

export function addSums(...sums: readonly Sum[]): Sum {
  const collected = new Map<string, Term>();
  for (const term of sums.flat()) {
    const like = collected.get(likenessOf(term));
    const coefficient = term.coefficient + (like?.coefficient ?? 0);
    collected.set(likenessOf(term), { ...(like ?? term), coefficient });
  }
  if (collected.size > MAX_TERMS)
    throw new InputError(`Multiplied out in names, H(s) has more than ${MAX_TERMS} terms.`);
  return [...collected.values()].filter(({ coefficient }) => coefficient !== 0);
}

export const multiplySums = (...sums: readonly Sum[]): Sum =>
  sums.reduce(
    (product, sum) => addSums(product.flatMap((a) => sum.map((b) => multiplyTerms(a, b)))),
    [numberTerm(1)],
  );

/** From the highest power of `name` down to its power 0. The sum must have no negative power of it. */
export function coefficientsOfName(sum: Sum, name: string): Sum[] {
  const degree = Math.max(0, ...sum.map((term) => exponentOf(term, name)));
  return times(degree + 1, (index) =>
    sum
      .filter((term) => exponentOf(term, name) === degree - index)
      .map((term) => ({ ...term, powers: term.powers.filter(({ key }) => key !== name) })),
  );
}

const numberNode = (value: number): Expression => ({ kind: 'number', value });

function productNode(factors: readonly Expression[]): Expression {
  return factors.length === 0 ? numberNode(1) : factors.reduce((a, b) => binary('*', a, b));
}

/** Without its sign. */
function termNode({ coefficient, powers }: Term): Expression {
  const side = (sign: number): Expression[] =>
    powers
      .filter(({ exponent }) => exponent * sign > 0)
      .map(({ base, exponent }) =>
        exponent === sign ? base : binary('^', base, numberNode(exponent * sign)),
      );
  const size = Math.abs(coefficient);
  const above = productNode([...(size === 1 ? [] : [numberNode(size)]), ...side(1)]);
  const below = side(-1);
  if (below.length === 0) return above;
  return binary(
    '/',
    above,
    below.length > 1 ? { kind: 'group', inner: productNode(below) } : below[0],
  );
}

export function sumToExpression([first, ...rest]: Sum): Expression {
  if (!first) return numberNode(0);
  return rest.reduce<Expression>(
    (left, term) => binary(term.coefficient < 0 ? '-' : '+', left, termNode(term)),
    first.coefficient < 0 ? { kind: 'negate', inner: termNode(first) } : termNode(first),
  );
}

const S: Expression = { kind: 'symbol', name: 's' };

const ratioOf = (scale: Term): Ratio => ({ scale, above: [], below: [] });

const sumKey = (sum: Sum): string =>
  String(sum.map((term) => `${term.coefficient}*${likenessOf(term)}`).sort());

function multiplyRatios(a: Ratio, b: Ratio): Ratio {
  const [above, below] = [
    [...a.above, ...b.above],
    [...a.below, ...b.below],
  ];
  return {
    scale: multiplyTerms(a.scale, b.scale),
    above: without(above, below, sumKey),
    below: without(below, above, sumKey),
  };
}

function raiseRatio({ scale, above, below }: Ratio, exponent: number): Ratio {
  const repeated = (sums: readonly Sum[]): Sum[] =>
    sums.flatMap((sum) => times(Math.abs(exponent), () => sum));
  const [up, down] = exponent < 0 ? [below, above] : [above, below];
  return { scale: raiseTerm(scale, exponent), above: repeated(up), below: repeated(down) };
}

function addRatios(a: Ratio, b: Ratio): Ratio {
  const missingFromA = without(b.below, a.below, sumKey);
  const top = addSums(
    multiplySums([a.scale], ...a.above, ...missingFromA),
    multiplySums([b.scale], ...b.above, ...without(a.below, b.below, sumKey)),
  );
  const below = [...a.below, ...missingFromA];
  if (top.length <= 1) return { scale: top[0] ?? numberTerm(0), above: [], below };
  // A power of s that every term shares is taken out, so that each sum is a polynomial in s.
  const shared = raiseTerm(nameTerm(S), Math.min(...top.map((term) => exponentOf(term, 's'))));
  const above = [multiplySums(top, [raiseTerm(shared, -1)])];
  return multiplyRatios(ratioOf(shared), { scale: numberTerm(1), above, below });
}

/**
 * An H(s) that `toRational` has accepted, with its names kept. `values` is needed only for a name
 * in an exponent of s, which sets the degree.
 */
export function symbolicRatio(node: Expression, values: Readonly<Record<string, number>>): Ratio {
  const of = (child: Expression): Ratio => symbolicRatio(child, values);
  const negated = (child: Expression): Ratio => multiplyRatios(ratioOf(numberTerm(-1)), of(child));
  switch (node.kind) {
    case 'number':
      return ratioOf(numberTerm(node.value));
    case 'symbol':
    case 'call':
      return ratioOf(nameTerm(node));
    case 'negate':
      return negated(node.inner);
    case 'binary': {
      const { operator, left, right } = node;
      if (operator === '+') return addRatios(of(left), of(right));
      if (operator === '-') return addRatios(of(left), negated(right));
      if (operator !== '^')
        return multiplyRatios(of(left), raiseRatio(of(right), operator === '*' ? 1 : -1));
      const exponent = evaluateReal(right, values);
      const isPlain =
        symbolsIn(right).length === 0 && Number.isInteger(exponent) && Math.abs(exponent) <= 64;
      return isPlain || symbolsIn(left).includes('s')
        ? raiseRatio(of(left), exponent)
        : ratioOf(nameTerm({ kind: 'group', inner: node }));
    }
    default:
      return of(node.inner);
  }
}

/** The factors of the numerator and of the denominator, each a polynomial in s. */
export function factorsOfRatio({ scale, above, below }: Ratio): [above: Sum[], below: Sum[]] {
  const poles = raiseTerm(nameTerm(S), Math.max(0, -exponentOf(scale, 's')));
  const unlessOne = (term: Term): Sum[] =>
    term.coefficient === 1 && term.powers.length === 0 ? [] : [[term]];
  return [
    [...unlessOne(multiplyTerms(scale, poles)), ...above],
    [...unlessOne(poles), ...below],
  ];
}
