import { evaluate, symbolsIn, type Expression, type Scope } from '../expression/expression';
import { sum } from '../math/scalar';
import { formatFixed } from '../text/format';

/** A place in a typeset equation for a live number. */
export interface Slot {
  readonly value: Expression;
  /** A term brings its own + or −, so that `+ −1.8` never appears. A negative factor is bracketed. */
  readonly role: 'term' | 'factor' | 'alone';
}

/** Typeset once. Only the numbers in its slots ever change. */
export interface Equation {
  readonly html: string;
  readonly slots: readonly Slot[];
}

/** A number as `base` followed by a raised `exponent` and by `end`. */
export interface SlotText {
  readonly base: string;
  readonly exponent: string;
  readonly end: string;
}

const DIGITS = 8;

/** Always the same count of digits, so that an equation does not shake. */
function unsigned(size: number): Omit<SlotText, 'end'> {
  if (!Number.isFinite(size)) return { base: 'undefined', exponent: '' };
  if (size === 0 || (size >= 1e-3 && size < 1e7)) {
    const wholeDigits = String(Math.floor(size * (1 + 1e-9))).length;
    return { base: formatFixed(size, DIGITS - wholeDigits), exponent: '' };
  }
  const [mantissa, exponent] = size.toExponential(3).split('e');
  return { base: `${mantissa}×10`, exponent: formatFixed(Number(exponent), 0) };
}

export function slotText({ value, role }: Slot, scope: Scope): SlotText {
  const number = evaluate(value, scope).re;
  const isCount = symbolsIn(value).every((name) => name === 'order');
  const { base, exponent } = isCount
    ? { base: String(number), exponent: '' }
    : unsigned(Math.abs(number));
  if (role === 'term') return { base: `${number < 0 ? '−' : '+'}\u00a0${base}`, exponent, end: '' };
  if (number >= 0 || Number.isNaN(number)) return { base, exponent, end: '' };
  return role === 'factor'
    ? { base: `(−${base}`, exponent, end: ')' }
    : { base: `−${base}`, exponent, end: '' };
}

export const slotHtml = ({ base, exponent, end }: SlotText): string =>
  exponent ? `${base}<sup>${exponent}</sup>${end}` : base + end;

/** For MathML, where a slot is one plain number. */
export const slotPlain = ({ base, exponent, end }: SlotText): string =>
  base.replace('×10', 'e') + exponent + end;

const GLYPH_EM: Readonly<Record<string, number>> = {
  '.': 0.278,
  '\u00a0': 0.25,
  '(': 0.389,
  ')': 0.389,
  '+': 0.778,
  '−': 0.778,
  '×': 0.778,
};

const textEm = (text: string): number => sum([...text].map((glyph) => GLYPH_EM[glyph] ?? 0.5));

/** Known without measuring, so that a drag can tell whether a number still fits its place. */
export const slotWidth = ({ base, exponent, end }: SlotText): string =>
  `${(textEm(base + end) + 0.7 * textEm(exponent)).toFixed(2)}em`;

export const fillSlots = ({ html, slots }: Equation, scope: Scope): string =>
  html.replace(/<(mn|span) data-slot="(\d+)"[^>]*>/g, (tag, element, index) => {
    const text = slotText(slots[Number(index)], scope);
    return element === 'mn'
      ? tag + slotPlain(text)
      : `${tag.slice(0, -1)} style="width:${slotWidth(text)}">${slotHtml(text)}`;
  });
