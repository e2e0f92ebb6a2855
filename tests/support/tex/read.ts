// Reads printed mathematics back, as a person would, and says whether it is true.
//
//   sidesOf('y[n] = 0.8^n \\cos\\omega_0', { n: 2, ω_0: 1, y: (n) => … })  →  [[left, right]]
//   faultsOf(tex, scope)  →  [] if every equation in it holds
//
// A formula is TeX, or HTML that KaTeX made. A scope names each symbol as it looks: ω_0, f_s, num,
// "b_0'", 'z_a*', 'H(z)', Δf. A value is a number or { re, im }; a signal such as y is a function.
// π, e and j are known unless the scope says otherwise. '±' is 1 or −1, and 'new v' is what v ← …
// must come to. Whatever has no value, or two readings, throws.
import katex from 'katex';
import { valueOf, type Scope } from './arithmetic';
import { glyphsOf, textOf, type Glyph } from './glyphs';

interface Equation {
  sides: Glyph[][];
  /** The symbol on the left of an arrow. */
  updates?: string;
}

function splitAt(glyphs: Glyph[], signs: string): Glyph[][] {
  const parts = [[]];
  for (const glyph of glyphs) {
    if (glyph.kind === 'sign' && signs.includes(glyph.text)) parts.push([]);
    else parts.at(-1).push(glyph);
  }
  return parts;
}

export const mathmlOf = (tex: string, macros = {}): string =>
  katex.renderToString(tex, { output: 'mathml', trust: true, strict: 'ignore', macros });

/** Equations end at a comma, at a full stop, and where a row starts afresh. */
function equationsOf(formula: string): Equation[] {
  const glyphs = glyphsOf(formula.includes('<math') ? formula : mathmlOf(formula));
  return splitAt(glyphs, ',.')
    .filter((part) => textOf(part).trim())
    .map((part) => {
      const sides = splitAt(part, '=←<↔');
      const isUpdate = part.some(({ text }) => text === '←');
      return { sides, updates: isUpdate ? textOf(sides[0]).trim() : undefined };
    });
}

/** Each equation with its values and its scope. After v ← …, a later v is the new one. */
function workOut(formula: string, given: Scope) {
  let scope = given;
  return equationsOf(formula).map(({ sides, updates }) => {
    const before = scope;
    if (updates) scope = { ...scope, [updates]: scope[`new ${updates}`] };
    const scopes = sides.map((_side, index) => (index === 0 ? scope : before));
    return sides.map((side, index) => ({
      side,
      scope: scopes[index],
      value: valueOf(side, scopes[index]),
    }));
  });
}

/** For each equation in the formula, the value of each of its sides. */
export const sidesOf = (formula: string, scope: Scope = {}) =>
  workOut(formula, scope).map((sides) => sides.map(({ value }) => value));

const decimalsIn = (glyphs: Glyph[] = []): Glyph[] =>
  glyphs.flatMap((glyph) =>
    glyph.lastDigit ? [glyph] : [...decimalsIn(glyph.inner), ...decimalsIn(glyph.below)],
  );

/** How far a side can be out because its decimals were rounded to the digits shown. */
const roundingOf = ({ side, scope, value }): number =>
  decimalsIn(side).reduce((sum, glyph) => sum + valueOf(side, scope, glyph).sub(value).abs(), 0);

/**
 * What is false in a formula, in words. Sides must agree to `tolerance` times their size. With
 * `rounded`, a decimal stands for any number that rounds to it.
 */
export function faultsOf(
  formula: string,
  scope: Scope,
  { tolerance = 1e-9, rounded = false } = {},
) {
  const equations = workOut(formula, scope);
  if (equations.length === 0) return ['There is no equation.'];
  return equations.flatMap(([first, ...rest]) => {
    const describe = ({ side, value }) => `${textOf(side).trim()} is ${value}`;
    if (rest.length === 0) return [`${textOf(first.side).trim()} is not an equation.`];
    const agrees = (other) => {
      const excess = other.value.sub(first.value).abs() - tolerance * first.value.abs();
      return excess <= 0 || (rounded && excess <= 1.01 * (roundingOf(first) + roundingOf(other)));
    };
    return rest
      .filter((other) => !agrees(other))
      .map((other) => `${describe(first)}, but ${describe(other)}.`);
  });
}

/** A formula as one line of text, with no spaces: (1)/(2)z^-1. */
export const asRead = (html: string): string => textOf(glyphsOf(html)).replace(/^,|\s/g, '');
