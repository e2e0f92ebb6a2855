// Each stage as a Python expression for its rows of `sos`, and the function that it calls.
import { hasTwoEdges, isButterworthType } from '../../design/butterworth';
import { COOKBOOK, isCookbookType, type CookbookType } from '../../design/cookbook';
import { stageFilter } from '../../design/kinds';
import type { Stage } from '../../design/stage';
import type { WidthUnit } from '../../design/width';
import { indent, sosRow } from '../text';
import { cookbookRecipe, factorsOf, MAPPING_FACTORS, parametersOf, SUBSTITUTIONS } from './recipe';

export interface PythonStage {
  readonly definition?: string;
  readonly expression: string;
}

const COLUMNS = 80;

export const toPython = (formula: string): string => formula.replaceAll('^', '**');

const bracket = (items: readonly (string | number)[]): string => `[${items.join(', ')}]`;

export const tallList = (items: readonly string[]): string =>
  `[\n${indent(items.flatMap((item) => `${item},`.split('\n')))}\n]`;

const list = (items: readonly string[]): string =>
  bracket(items).length < COLUMNS - 10 ? bracket(items) : tallList(items);

function cookbookFunction(type: CookbookType, unit: WidthUnit, signature: string): string {
  const { assignments, b, a } = cookbookRecipe(type, unit);
  const body = [
    `"""${COOKBOOK[type].label}, from the Audio EQ Cookbook, as one row of sos."""`,
    ...assignments,
    ...`b = ${list(b)}\na = ${list(a)}`.split('\n'),
    'return np.array([b + a])/a[0]',
  ];
  return toPython(`def ${signature}:\n${indent(body)}`);
}

const BILINEAR = toPython(`def bilinear(factors, K):
    """Puts s = K*(1 - 1/z)/(1 + 1/z) into each (numerator, denominator) of H(s)."""
    # By the number of coefficients: what each power of s becomes, from the highest down.
    tables = {
${indent(
  SUBSTITUTIONS.map((rows) => `${rows.length}: ${bracket(rows.map((row) => `[${row}]`))},`),
  8,
)}
    }
    rows = np.array([np.dot(factor, tables[len(factor[1])]).ravel() for factor in factors])
    return rows/rows[:, 3:4]`);

/** With `hasVariables` the parameters stand at the top of the script. Otherwise they go into the call. */
export function pythonStage(
  stage: Stage,
  sampleRateHz: number,
  hasVariables: boolean,
): PythonStage {
  const { type, width } = stage;
  const parameters = parametersOf(stage);
  const names = parameters.map(({ name }) => name);
  const values = parameters.map(({ name, value }) => (hasVariables ? name : String(value)));

  if (isCookbookType(type)) {
    const name = type.replace('-', '_') + (width.unit === 'q' ? '' : `_by_${names[1]}`);
    const given = hasVariables ? names : names.map((key, index) => `${key}=${values[index]}`);
    return {
      definition: cookbookFunction(type, width.unit, `${name}(fs, ${names.join(', ')})`),
      expression: `${name}(fs, ${given.join(', ')})`,
    };
  }
  if (isButterworthType(type)) {
    const [order, ...edges] = values;
    const band = hasTwoEdges(type) ? bracket(edges) : edges[0];
    const shape = type.replace('butter-', '');
    return { expression: `signal.butter(${order}, ${band}, "${shape}", fs=fs, output="sos")` };
  }
  if (type === 'analog') {
    const factors = factorsOf(stage, sampleRateHz).map(
      (factor) => `(${factor.map(bracket).join(', ')})`,
    );
    const K = MAPPING_FACTORS[stage.mapping].replaceAll('f0', values[0]);
    return { definition: BILINEAR, expression: `bilinear(${tallList(factors)}, K=${K})` };
  }
  const rows = stageFilter(stage, sampleRateHz).sections.map(sosRow).map(bracket);
  return { expression: `np.array(${tallList(rows)}, dtype=float)` };
}
