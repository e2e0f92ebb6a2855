// The first steps for an H(s) that is given as a formula: typed, or one of the cookbook's.
import { symbolsIn, type Expression } from '../../expression/expression';
import type { Values } from '../../expression/formula';
import { toTex } from '../../expression/tex';
import { equal, inline, type WorkedStep } from './board';
import { polynomialsOf, ratioIn } from './in-names';
import type { AnalogWorking, Written } from './problem';
import type { Roots } from './shapes';
import { math, replaced, symbol } from './terms';

/** Up to this degree, H is written as one ratio of polynomials. Above it, only in factors. */
export const MAX_EXPANDED_DEGREE = 4;

export const degreeOf = ({ zeros, poles }: Roots): number => Math.max(zeros.length, poles.length);

export interface GivenFormula extends Written {
  readonly roots: Roots;
  readonly reason: string;
  readonly frequencyHz: number;
  readonly sampleRateHz: number;
  /** The formula has s = j at f₀. */
  readonly isNormalised: boolean;
  readonly isPrewarped: boolean;
  readonly keepsNames: boolean;
}

const lookOf = (node: Expression): string => toTex(node).replace(/[\\{}]/g, '');

/** What the working itself writes, other than T and K, which can move out of the way. */
const TAKEN = /^([zjgntxyHXY]|[ab]_\d|f_[0s]|Omega_0)$/;

/** The reader's names are set apart from ours, and get a tilde where they would look the same. */
function withOwnNames({ tree, values }: Written): Written & { names: Expression[] } {
  const names = new Map<string, Expression>();
  const renamed = replaced(tree, (node) => {
    if (node.kind !== 'symbol' || !Object.hasOwn(values, node.name)) return undefined;
    const tex = TAKEN.test(lookOf(node))
      ? toTex(node).replace(/^[^_]+/, '\\tilde{$&}')
      : toTex(node);
    names.set(node.name, { kind: 'symbol', name: `own ${node.name}`, tex });
    return names.get(node.name);
  });
  const own: Values = Object.fromEntries(
    [...names.keys()].map((key) => [`own ${key}`, values[key]]),
  );
  return { tree: renamed, values: own, names: [...names.values()] };
}

/** The first of these letters that the reader has not used. */
function freeLetter(
  name: string,
  looks: readonly string[],
  names: readonly Expression[],
): Expression {
  const look = looks.find((each) => !names.map(lookOf).includes(each));
  return { kind: 'symbol', name, tex: look ? toTex(symbol(look)) : `\\hat{${name}}` };
}

const CENTRE = symbol('Ω_0');

const inRadPerSecond = ({ tree, values }: Written, frequencyHz: number): Written => ({
  tree: replaced(tree, (node) =>
    node.kind === 'symbol' && node.name === 's'
      ? { kind: 'group', inner: math`s/${CENTRE}` }
      : undefined,
  ),
  values: { ...values, Ω_0: 2 * Math.PI * frequencyHz },
  isScaled: true,
});

export function writtenWorking(given: GivenFormula): AnalogWorking {
  const { roots, frequencyHz, sampleRateHz, isNormalised, isPrewarped, keepsNames } = given;
  const { names, ...own } = withOwnNames(given);
  const isScaled = isNormalised && !isPrewarped;
  const written = isScaled ? inRadPerSecond(own, frequencyHz) : own;
  const expanded =
    degreeOf(roots) <= MAX_EXPANDED_DEGREE ? [ratioIn(polynomialsOf(written, keepsNames))] : [];
  const hasTilde = names.some((name) => toTex(name).includes('tilde'));

  const formula: WorkedStep = {
    id: 'prototype',
    title: isScaled ? 'The analog prototype' : 'The analog filter',
    reason: `${given.reason}${hasTilde ? ' A tilde tells your name from the same letter in the steps below.' : ''}`,
    lines: [
      isScaled ? equal(symbol('H_p(s)'), own.tree) : equal(math`Hs`, own.tree, ...expanded),
      ...names.map((name) => equal(name, own.values[symbolsIn(name)[0]])),
    ],
  };
  const scale: WorkedStep = {
    id: 'scale',
    title: 'Put s in rad/s',
    reason: `The prototype has $s = j$ at $f_0$, but this method works in seconds. So write $s/\\Omega_0$ for every $s$, where ${inline(CENTRE)} is $f_0$ in rad/s.`,
    lines: [
      equal(CENTRE, math`2*pi*f0`, 2 * Math.PI * frequencyHz),
      equal(math`Hs`, written.tree, ...expanded),
    ],
  };

  const K = freeLetter('K', ['K', 'C', 'K_b'], names);
  const unit = isNormalised ? 1 : 2 * Math.PI * frequencyHz;
  const factor = unit / Math.tan((Math.PI * frequencyHz) / sampleRateHz);
  const top = isNormalised ? math`1` : math`2*pi*f0`;
  return {
    steps: isScaled ? [formula, scale] : [formula],
    roots,
    written,
    prewarping: { K: factor, lines: [equal(K, math`${top}/tan(pi*f0/fs)`, factor)] },
    T: freeLetter('T', ['T', 'T_s', 'T_d'], names),
    K,
  };
}
