import { expect, test } from 'vitest';
import { evaluateReal } from './expression';
import { valuesOf } from './formula';
import { readFormula } from './read-formula';
import { coefficientsOfName, factorsOfRatio, sumToExpression, symbolicRatio } from './symbolic';

function factored(text) {
  const formula = readFormula(text);
  const values = valuesOf(formula, { Q: 1.7, A: 2.3 });
  return { formula, values, sides: factorsOfRatio(symbolicRatio(formula.tree, values)) };
}

test.each([
  'R=10k; C=100n; R*C*s/(1+R*C*s)',
  'Kp=2; Ki=5; Kd=0.1; Tf=0.01; Kp+Ki/s+Kd*s/(Tf*s+1)',
  'R1=2; R2=3; C=0.5; R2/(R1+R2)/(1+s*C*R1*R2/(R1+R2))',
  'g=6; n=3; 10^(g/20)/(s+sqrt(A))^n',
  '(s^2+s*A/Q+1)/(s^2+s/(A*Q)+1) - 1',
  'k=4; G=1/(s(s+2)); k*G/(1+k*G)',
  '-3/s^2 + (1-s)^-1',
])('the coefficients in names make the same function: %s', (text) => {
  const { formula, values, sides } = factored(text);
  const s = 0.37;
  const valueOf = (factor) =>
    coefficientsOfName(factor, 's').reduce(
      (total, coefficient) => total * s + evaluateReal(sumToExpression(coefficient), values),
      0,
    );
  const [above, below] = sides.map((side) => side.map(valueOf).reduce((a, b) => a * b, 1));
  expect(above / below).toBeCloseTo(evaluateReal(formula.tree, { ...values, s }), 10);
});

test('a power stays a repeated factor, and is never multiplied out', () => {
  expect(factored('w=2; 1/(s+w)^8').sides[1]).toHaveLength(8);
});

test('a sum with too many terms is refused', () => {
  const names = [...'bcdfghklmn'];
  const text = `${names.map((name) => `${name}=2;`).join('')} 1/(1+${names.map((name) => `(s+${name})`).join('')})`;
  expect(() => factored(text)).toThrow(/more than 400 terms/);
});
