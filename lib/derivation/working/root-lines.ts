// Lines that give roots in numbers, one for each real root and one for each conjugate pair.
import { evaluate, type Expression } from '../../expression/expression';
import { toTex } from '../../expression/tex';
import { abs, type Complex } from '../../math/complex';
import type { MultipleRoot } from '../../math/repeated-roots';
import { equal, inline, result, type Line } from './board';
import type { Problem } from './problem';
import { valuesOf, type RootRule } from './rules';
import { distinctRoots, pairValue, tidied } from './shapes';
import { math, symbol } from './terms';

export type RootKind = 'pole' | 'zero';

/** s_p1 is the first analog pole, and z_z2 the second digital zero. */
export function rootSymbol(plane: string, kind: RootKind, index: number): Expression {
  const name = `${plane}_${kind[0]}${index + 1}`;
  return { kind: 'symbol', name, tex: `\\htmlClass{is-${kind}}{${toTex(symbol(name))}}` };
}

export interface RootLines {
  readonly lines: readonly Line[];
  /** What the lines cannot say, in sentences that each start with a space. */
  readonly remark: string;
}

const howOften = (count: number): string => (count === 2 ? 'twice' : `${count} times`);

const repeats = (plane: string, kind: RootKind, roots: readonly MultipleRoot[]): string =>
  roots
    .map(({ count }, index) =>
      count > 1
        ? ` The ${kind} ${inline(rootSymbol(plane, kind, index))} counts ${howOften(count)}.`
        : '',
    )
    .join('');

export function listedRoots(plane: string, kind: RootKind, all: readonly Complex[]): RootLines {
  const roots = distinctRoots(all);
  return {
    lines: roots.map(({ root }, index) => result(rootSymbol(plane, kind, index), pairValue(root))),
    remark: repeats(plane, kind, roots),
  };
}

/** The analog roots of one kind, sent through a rule. */
export function mappedRoots(
  problem: Problem,
  { toZ, fromInfinity }: RootRule,
  kind: RootKind,
): RootLines & { readonly roots: readonly MultipleRoot[] } {
  const { zeros, poles } = problem.roots;
  const [own, other] = kind === 'pole' ? [poles, zeros] : [zeros, poles];
  const mapped = distinctRoots(own)
    .map(({ root, count }, index) => ({
      root: tidied(evaluate(toZ(math`s`), { ...valuesOf(problem), s: root })),
      // Sampling can fold a conjugate pair onto one real point.
      isPair: root.im !== 0,
      count,
      index,
    }))
    .filter(({ root }) => abs(root) < 1e14);
  const lines = mapped.map(({ root, index }) =>
    result(rootSymbol('z', kind, index), toZ(rootSymbol('s', kind, index)), pairValue(root)),
  );
  const roots = mapped.map(({ root, isPair, count }) => ({
    root,
    count: isPair && root.im === 0 ? 2 * count : count,
  }));

  const count = other.length - own.length;
  if (count <= 0) return { lines, roots, remark: '' };
  const [these, they] = count === 1 ? [`one ${kind}`, 'it'] : [`${count} ${kind}s`, 'them'];
  const atInfinity = ` $H(s)$ also has ${these} at infinity`;
  if (!fromInfinity)
    return {
      lines,
      roots,
      remark: `${atInfinity}, and this rule leaves ${they} there, as a delay.`,
    };
  return {
    lines: [...lines, equal(rootSymbol('z', kind, distinctRoots(own).length), fromInfinity.re)],
    roots: [...roots, { root: fromInfinity, count }],
    remark: `${atInfinity}, and this rule puts ${they} at $z = ${fromInfinity.re}$.`,
  };
}
