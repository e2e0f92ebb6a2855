// About how many ems a formula takes. Lines are broken by this, without asking the browser.
import type { Expression } from '../../expression/expression';
import { toTex } from '../../expression/tex';
import { sum } from '../../math/scalar';
import { memoize } from '../../memoize';
import { isNear, toDecimal, toFraction } from '../decimal';
import { isValue, type Value } from './terms';

export interface Look {
  /** In ems. */
  readonly rowWidth: number;
  readonly digits: number;
  /** While a slider moves, every number is a decimal of one width, so that the form holds still. */
  readonly isSteady?: boolean;
}

export const SIGN_WIDTH = 1.25;
export const BRACKETS_WIDTH = 1;
const DIGIT_WIDTH = 0.5;
const POWER_OF_TEN_WIDTH = 3;
const SCRIPT_SIZE = 0.72;

/** Such as 0.15, which is exact as it stands. */
export const isShortDecimal = ({ value }: Value): boolean =>
  isNear(value, Number(value.toFixed(4)));

/** The fraction that a value is written as, if any. */
export const fractionOf = (node: Value, { isSteady }: Look): [number, number] | undefined =>
  node.isDecimal || isSteady || isShortDecimal(node) ? undefined : toFraction(node.value);

function valueWidth(node: Value, look: Look): number {
  const fraction = fractionOf(node, look);
  if (fraction) return 0.3 + DIGIT_WIDTH * String(Math.max(...fraction)).length;
  const { mantissa, exponent } = toDecimal(node.value, look.digits);
  const length = look.isSteady ? look.digits + 2 : mantissa.length;
  return DIGIT_WIDTH * length - 0.1 + (exponent ? POWER_OF_TEN_WIDTH : 0);
}

function glyphWidth(glyph: string): number {
  if (glyph === '-') return SIGN_WIDTH;
  if (/[A-Z]/.test(glyph)) return 0.85;
  return /\w/.test(glyph) ? 0.55 : 0.35;
}

/** From the glyphs that are left once the commands are taken out. */
const writtenWidth = memoize((node: Expression): number => {
  const plain = toTex(node)
    .replace(/\\mathrm\{(\w+)\}/g, '$1')
    .replace(/\\htmlClass\{[^}]*\}|\\(math\w+|tilde|hat)/g, '')
    .replace(/\\[a-zA-Z]+/g, 'w')
    .replace(/_\{?(\w+)\}?/g, (_all, lowered) => '.'.repeat(lowered.length));
  return sum([...plain.replace(/[{}^]/g, '')].map(glyphWidth));
});

export function widthOf(node: Expression, look: Look): number {
  if (node.kind === 'number' || node.kind === 'symbol')
    return isValue(node) ? valueWidth(node, look) : writtenWidth(node);
  if (node.kind !== 'binary') {
    const inner = widthOf(node.inner, look);
    if (node.kind !== 'call')
      return inner + { group: BRACKETS_WIDTH, negate: 0.8, mark: 0.25 }[node.kind];
    if (node.name === 'exp') return 0.5 + SCRIPT_SIZE * inner;
    return inner + (node.name === 'sqrt' ? 1 : 2.6);
  }
  const [left, right] = [widthOf(node.left, look), widthOf(node.right, look)];
  if (node.operator === '/') return Math.max(left, right) + 0.25;
  if (node.operator === '^') {
    const hasBrackets = isValue(node.left) && fractionOf(node.left, look);
    return left + (hasBrackets ? 1.5 : 0) + SCRIPT_SIZE * right;
  }
  if (node.operator !== '*') return left + SIGN_WIDTH + right;
  const hasDot =
    !['symbol', 'group', 'call'].includes(node.right.kind) &&
    !('operator' in node.right && node.right.operator === '^');
  return left + (hasDot ? 0.75 : 0.2) + right;
}
