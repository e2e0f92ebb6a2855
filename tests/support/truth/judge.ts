// Says what is false in the steps of a working: in its trees, and in its print.
import { complex } from 'mathjs';
import { fillSlots } from '@/lib/derivation/slots';
import { typesetWorked } from '@/lib/derivation/working/typeset';
import { toTex } from '@/lib/expression/tex';
import { faultsOf, sidesOf } from '../tex/read';
import { inverseLaplace } from './analog';
import { printedScope, pulse, valueOfTree } from './working';

const areClose = (a, b, tolerance = 1e-9) => a.sub(b).abs() <= tolerance * a.abs() + 1e-15;

export const allAgree = ([first, ...rest], tolerance?) =>
  rest.length > 0 &&
  Number.isFinite(first.abs()) &&
  rest.every((value) => areClose(first, value, tolerance));

export const holds = (sides, truths, tolerance?) =>
  truths.every((truth) =>
    allAgree(
      sides.map((side) => valueOfTree(side, truth)),
      tolerance,
    ),
  );

/** Any values will do for the letters of a table. */
const TABLE = {
  a: 0.83,
  ω: 1.37,
  T: 0.41,
  p: -0.62,
  k: 2,
  r: 0.77,
  θ: 0.9,
  A: 0.6,
  B: -1.9,
  δ: pulse,
};
const FAR_Z = complex(2.1, 3.3);

/** `sidesAt` gives the entries of a row: in s, t and z, or in z and n. */
export function isTransformPair(sidesAt) {
  const at = (scope) => sidesAt({ ...TABLE, s: 1, t: 1, z: FAR_Z, n: 0, ...scope });
  const hasS = at({}).length === 3;
  let sum = complex(0);
  for (let n = 0; n < 50; n++) sum = sum.add(at({ n, t: n * TABLE.T })[1].div(FAR_Z.pow(n)));
  if (!areClose(at({})[hasS ? 2 : 0], sum)) return false;
  return (
    !hasS ||
    areClose(
      at({ t: 1.3 })[1],
      inverseLaplace((s) => at({ s })[0], 1.3, 4, 48),
    )
  );
}

export const describeLine = ({ sides, relation }) =>
  sides.map((side) => toTex(side)).join(` ${relation} `);

/** As on a wide page, on a phone with few digits, and while a slider moves. */
export const LOOKS = [
  { rowWidth: 34, digits: 7 },
  { rowWidth: 19, digits: 4 },
  { rowWidth: 19, digits: 10, isSteady: true },
];

export const printed = (lines, look) => fillSlots(typesetWorked(lines, look), {}, look.digits);

const checkedPairs = new Set();

function pairFaults(line) {
  const text = describeLine(line);
  if (checkedPairs.has(text)) return [];
  const prints = LOOKS.slice(0, 2).map((look) => printed([line], look));
  const T = line.sides
    .map((side) => toTex(side))
    .join()
    .includes('T_{s}')
    ? 'T_s'
    : 'T';
  const isTrue =
    isTransformPair((scope) => line.sides.map((side) => valueOfTree(side, scope))) &&
    prints.every((html) =>
      isTransformPair((scope) => sidesOf(html, { ...scope, [T]: scope.T })[0]),
    );
  if (isTrue) checkedPairs.add(text);
  return isTrue ? [] : [text];
}

/** Inequalities are left to a test of their own, since they need many designs. */
export function faultsInWorking(steps, truths, tolerance = 1e-9) {
  const scopeOf = printedScope(steps);
  return steps.flatMap(({ id, lines }) => {
    const equations = lines.filter(({ relation }) => relation === '=');
    const prints = equations.length > 0 ? LOOKS.map((look) => printed(equations, look)) : [];
    return [
      ...lines.filter(({ relation }) => relation === '↔').flatMap(pairFaults),
      ...equations.filter(({ sides }) => !holds(sides, truths, tolerance)).map(describeLine),
      ...prints.flatMap((html) =>
        truths
          .slice(0, 2)
          .flatMap((truth) => faultsOf(html, scopeOf(truth), { tolerance, rounded: true })),
      ),
    ].map((fault) => `${id}: ${fault}`);
  });
}
