import { evaluate, type Expression, type Scope } from '../expression/expression';
import { sum } from '../math/scalar';
import { DEFAULT_DIGITS, isNear, toDecimal } from './decimal';

/** A place in a typeset equation for a live number. */
export interface Slot {
  readonly value: Expression;
  /** A term brings its own + or −, so that `+ −1.8` never appears. A negative factor is bracketed. */
  readonly role: 'term' | 'factor' | 'alone';
  /** Something such as z⁻¹ follows it, and so a 1 need not be written. */
  readonly multiplies?: boolean;
  /** The terms before it, if all are live. While they are 0, this one opens the sum. */
  readonly earlier?: readonly Expression[];
  /** For the first term: the others, if all are live. A sum of nothing but zeros is written 0. */
  readonly later?: readonly Expression[];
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

const NOTHING: SlotText = { base: '', exponent: '', end: '' };

const allZero = (values: readonly Expression[] | undefined, scope: Scope): boolean =>
  values?.every((value) => evaluate(value, scope).re === 0) ?? false;

/** A term that is 0 is not written. */
export const isLeftOut = ({ value, role, later }: Slot, scope: Scope): boolean =>
  role === 'term' && allZero([value], scope) && !allZero(later, scope);

export function slotText(slot: Slot, scope: Scope, digits = DEFAULT_DIGITS): SlotText {
  if (isLeftOut(slot, scope)) return NOTHING;
  const number = evaluate(slot.value, scope).re;
  const decimal = toDecimal(Math.abs(number), digits);
  const exponent = decimal.exponent.replace('-', '−');
  const base = decimal.mantissa + (exponent && '×10');
  if (slot.role === 'term') {
    const signs = allZero(slot.earlier, scope) ? ['', '−'] : ['+\u00a0', '−\u00a0'];
    const size = slot.multiplies && isNear(Math.abs(number), 1) ? '' : base;
    return { base: signs[Number(number < 0)] + size, exponent, end: '' };
  }
  if (!(number < 0)) return { base, exponent, end: '' };
  return slot.role === 'factor'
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

/** The markup without the terms that are 0. It changes far less often than the numbers do. */
export const shapeOf = ({ html, slots }: Equation, scope: Scope): string =>
  slots.reduce(
    (shape, slot, index) =>
      isLeftOut(slot, scope)
        ? shape.replace(new RegExp(`<!--${index}-->.*?<!--/${index}-->`, 'gs'), '')
        : shape,
    html,
  );

export const fillSlots = (equation: Equation, scope: Scope, digits?: number): string =>
  shapeOf(equation, scope)
    .replace(/<!--.*?-->/g, '')
    .replace(/<(mn|span) data-slot="(\d+)"[^>]*>/g, (tag, element, index) => {
      const text = slotText(equation.slots[Number(index)], scope, digits);
      return element === 'mn'
        ? tag + slotPlain(text)
        : `${tag.slice(0, -1)} style="width:${slotWidth(text)}">${slotHtml(text)}`;
    });
