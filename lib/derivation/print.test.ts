// The lines are true as trees. Here their print is read back, and must be true as well.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { design, WORKED_NOTCH } from '@/tests/support/designs';
import { faultsOf, sidesOf } from '@/tests/support/tex/read';
import { asPrinted } from '@/tests/support/truth/printed';
import { ALL_DERIVATIONS, casesFor } from '@/tests/support/truth/truth';
import { evaluate } from '../expression/expression';
import { parseExpression } from '../expression/parse';
import { toTex } from '../expression/tex';
import { abs, distance } from '../math/complex';
import { DERIVATIONS } from './derivations';
import { FORMS } from './forms';
import { parseLine } from './layout';
import { NumberPrinter } from './numbers';
import { numbersOf } from './scope';
import { fillSlots } from './slots';
import { typesetLines, typesetStep } from './typeset';
import { printLines } from './working/print';

/** The MathML, with each slot as it stands in the picture: 1.5×10⁻⁵ and not 1.5e−5. */
function asPictured(html) {
  const slots = html.matchAll(/<span data-slot="(\d+)"[^>]*>(.*?)<\/span>/g);
  const pictured = Object.fromEntries([...slots].map(([, index, text]) => [index, text]));
  return html.replace(/<mn data-slot="(\d+)">.*?<\/mn>/g, (_slot, index) => {
    const [base, exponent, end] = pictured[index].split(/<\/?sup>/);
    return exponent
      ? `<msup><mn>${base}</mn><mn>${exponent}</mn></msup><mo>${end}</mo>`
      : `<mn>${base}</mn>`;
  });
}

const faultsIn = (formula, truth) => faultsOf(formula, asPrinted(truth), { rounded: true });

describe.each(ALL_DERIVATIONS)('%s', (id, steps) => {
  test.each(steps)('$id is true as it is printed, in symbols and in numbers', (step) => {
    const views = typesetStep(step);
    for (const { truth, numbers } of casesFor(id, step.id).slice(0, 5)) {
      for (const view of [views.symbols, views.numbers]) {
        const html = fillSlots(view, numbers);
        expect([...faultsIn(html, truth), ...faultsIn(asPictured(html), truth)]).toEqual([]);
        const printed = sidesOf(html, asPrinted(truth));
        step.lines.forEach((line, index) => {
          expect(printed[index].length, line).toBeGreaterThanOrEqual(parseLine(line).length);
        });
      }
    }
  });
});

test('a form is true in a column so narrow that it wraps', () => {
  const [{ truth, numbers }] = casesFor('forms');
  for (const line of Object.values(FORMS)) {
    for (const show of ['symbols', 'numbers']) {
      expect(faultsIn(fillSlots(typesetLines([[line, show]], 12), numbers), truth)).toEqual([]);
    }
  }
});

describe('a true line with a wrong print is rejected', () => {
  const [{ truth, numbers }] = casesFor('peaking');
  const print = (line) =>
    parseLine(line)
      .map((side) => toTex(side))
      .join(' = ');

  test.each([
    ['a lost bracket', 'b0 = b0n*(alpha/A + 1)', /\\left\(|\\right\)/g, ''],
    [
      'a bracket lost under a power',
      'M = (1 - cos(w0))*(z^-1 + 1)^2',
      /\{\\left\((.*)\\right\)\}/,
      '{$1}',
    ],
    ['a lost prime', 'b0n = b0/a0', "'", ''],
    ['a wrong delay', FORMS.difference, 'x[n-2]', 'x[n-1]'],
    ['a factor that a cosine swallows', 'a1*z = -2*cos(w0)*z', ' \\cdot ', ''],
  ])('%s', (_slip, line, right, wrong) => {
    expect(faultsIn(print(line), truth)).toEqual([]);
    expect(faultsIn(print(line).replace(right, wrong), truth)).toHaveLength(1);
  });

  test('a mark, which groups in the tree but prints no brackets', () => {
    const printed = (line) => fillSlots(typesetLines([[line, 'symbols']]), numbers);
    expect(faultsIn(printed('a0*z = mark((1 + alpha/A))*z'), truth)).toEqual([]);
    expect(faultsIn(printed('a0*z = mark(1 + alpha/A)*z'), truth)).toHaveLength(1);
  });

  test('a number that is out in its last digit but one', () => {
    const equation = typesetLines([['b0n = b0/a0', 'symbols']]);
    const filled = (error) =>
      fillSlots(equation, { ...numbers, b0: numbers.b0 + error * numbers.a0 });
    expect(faultsIn(filled(0), truth)).toEqual([]);
    expect(faultsIn(filled(1e-6), truth)).toHaveLength(1);
  });
});

test('every step typesets, with each slot in both the picture and the MathML', () => {
  for (const { symbols, numbers } of Object.values(DERIVATIONS).flat().map(typesetStep)) {
    for (const { html, slots } of [symbols, numbers]) {
      expect(html).not.toContain('98765');
      expect(html.match(/data-slot=/g) ?? []).toHaveLength(2 * slots.length);
    }
  }
});

test('live numbers bring their own signs', () => {
  const html = fillSlots(
    typesetLines([[FORMS.difference, 'numbers']]),
    numbersOf(design(WORKED_NOTCH).stages[0], 44100),
  );
  const shown = html.slice(html.indexOf('katex-html')).replace(/<[^>]*>|^[^>]*>|[\s\u200b]/g, '');
  expect(shown).toBe(
    'y[n]=0.9087562x[n]−1.7990964x[n−1]+0.9087562x[n−2]+1.7990964y[n−1]−0.8175124y[n−2]',
  );
});

test.each([
  ['b=1,0,-1&a=1,0,0.25', 'y[n]=x[n]−x[n−2]−0.25y[n−2]'],
  ['b=0,0.5&a=1,-1', 'y[n]=0.5x[n−1]+y[n−1]'],
  ['b=0,0,-2&a=3', 'y[n]=−0.6666667x[n−2]'],
  ['b=-1,0.999999999&a=1', 'y[n]=−x[n]+1.000000x[n−1]'],
])('%s is written without 1· or 0·, in the picture and in the MathML', (query, expected) => {
  const numbers = numbersOf(design(`type=custom&${query}`).stages[0], 44100);
  const html = fillSlots(typesetLines([[FORMS.difference, 'numbers']]), numbers);
  expect(html.replace(/<[^>]*>|[\s\u200b]/g, '')).toBe(expected.repeat(2));
});

test.each([
  ['(s + 1)/(2*s)', '\\dfrac{s + 1}{2\\,s}'],
  ['1 - (s - 2)', '1 - \\left(s - 2\\right)'],
  ['2*3^-1', '2 \\cdot {3}^{-1}'],
  ['2*(1/s)^2', '2\\,{\\left(\\dfrac{1}{s}\\right)}^{2}'],
  ['s*-2', 's\\,\\left(-2\\right)'],
  ['tan(s + 1)^2', '\\tan^{2} \\left(s + 1\\right)'],
  ['sinh(s)^2', '{\\left(\\sinh s\\right)}^{2}'],
  ['3e-7^2', '{(3 \\times 10^{-7})}^{2}'],
  ['cos(s)*z', '\\cos s \\cdot z'],
])('%s prints with its meaning intact', (text, tex) => {
  expect(toTex(parseExpression(text))).toBe(tex);
});

const { anyFormula } = fc.letrec((tie) => ({
  anyFormula: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.constantFrom('s', 'Q', '2', '0.5'),
    fc
      .tuple(tie('anyFormula'), fc.constantFrom(...'+-*/'), tie('anyFormula'))
      .map((parts) => parts.join(' ')),
    fc.tuple(tie('anyFormula'), fc.constantFrom('2', '-1', 'Q')).map((parts) => parts.join('^')),
    fc
      .tuple(
        fc.constantFrom('', '-', 'sqrt', 'exp', 'cos', 'sinh', 'ln', 'atan'),
        tie('anyFormula'),
      )
      .map(([before, inner]) => `${before}(${inner})`),
  ),
}));

test('any formula reads back from its print, whole or broken into rows, with the value of its tree', () => {
  const scope = { s: 0.7, Q: 1.3 };
  fc.assert(
    fc.property(anyFormula, (text) => {
      const tree = parseExpression(text);
      const value = evaluate(tree, scope);
      fc.pre(value.im === 0 && abs(value) > 1e-6 && abs(value) < 1e6);
      const line = { sides: [parseExpression('s'), tree], relation: '=' };
      const inRows = printLines([line], new NumberPrinter(), { rowWidth: 9, digits: 7 });
      for (const tex of [toTex(tree), inRows])
        expect(distance(sidesOf(tex, scope)[0].at(-1), value) / abs(value), tex).toBeLessThan(1e-6);
    }),
    { numRuns: 1000 },
  );
});
