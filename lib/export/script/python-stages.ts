// Each stage as a Python expression for its rows of `sos`, and the function that it calls.
import { BANDS } from '../../design/bands';
import { COOKBOOK, isCookbookType, type CookbookType } from '../../design/cookbook';
import { isClassicalType, partsOf, type ClassicalType } from '../../design/families/families';
import { stageFilter } from '../../design/kinds';
import { methodOf, type Stage } from '../../design/stage';
import type { WidthUnit } from '../../design/width';
import { indent, sosRow } from '../text';
import { inRadians } from './analog';
import { FAMILY_PIECES } from './families';
import { METHOD_PIECES } from './methods';
import { analogRecipe, cookbookRecipe, parametersOf } from './recipe';

export interface PythonStage {
  /** The functions that the expression needs, with two empty lines between them. */
  readonly definition?: string;
  readonly expression: string;
}

export const BETWEEN_FUNCTIONS = '\n\n\n';

const COLUMNS = 80;

export const toPython = (formula: string): string =>
  formula.replaceAll('^', '**').replace(/\ba(?=(sin|cos|tan)h?\()/g, 'arc');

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

const FROM_FACTORS = `def analog(numerator, denominator, period):
    """The zeros, poles and gain of a ratio of factors, with s in radians per sample."""
    z, p = (period*np.concatenate([np.roots(f) for f in side]) for side in (numerator, denominator))
    above, below = (np.prod([float(np.trim_zeros(f)[0]) for f in side]) for side in (numerator, denominator))
    return z, p, above/below*period**(len(p) - len(z))`;

const TO_SECTIONS = `def factors(z, p):
    """Groups the roots into real (numerator, denominator) pairs, of one length and of degree two at most."""
    z, p = (
        [root for r in roots if r.imag > 1e-9*abs(r) for root in (r, np.conj(r))]
        + [r.real for r in roots if abs(r.imag) <= 1e-9*abs(r)]
        for roots in (z, p)
    )
    for n in range(0, max(1, len(z), len(p)), 2):
        b, a = (np.atleast_1d(np.poly(roots[n:n + 2])).real for roots in (z, p))
        yield np.polyadd(b, 0*a), np.polyadd(a, 0*b)


def sections(z, p, k, above, below):
    """Puts above/below, each in powers of 1/z, in place of the variable of each factor."""
    # By the number of coefficients: what each power becomes, from the highest down.
    tables = {
        1: [[1, 0, 0]],
        2: [above + [0], below + [0]],
        3: [np.convolve(above, above), np.convolve(above, below), np.convolve(below, below)],
    }
    rows = np.array([np.dot(pair, tables[len(pair[0])]).ravel() for pair in factors(z, p)])
    rows[0, :3] *= k
    return rows/rows[:, 3:4]`;

type ValueOf = (name: string) => string;

/** The call to SciPy for a classical filter: digital if it prewarps, and otherwise analog. */
function classicalCall(type: ClassicalType, stage: Stage, valueOf: ValueOf): string {
  const { family, band } = partsOf(type);
  const { python, pythonOptions } = FAMILY_PIECES[family];
  const isDigital = methodOf(stage) === 'bilinear';
  const edges = (BANDS[band].hasTwoEdges ? ['f1', 'f2'] : ['f0'])
    .map(valueOf)
    .map((hz) => (isDigital ? hz : inRadians(hz, stage)));
  const rest = [
    edges.length > 1 ? bracket(edges) : edges[0],
    `"${band}"`,
    pythonOptions,
    isDigital ? 'fs=fs, output="sos"' : 'analog=True, output="zpk"',
  ];
  return `${python(valueOf)}, ${rest.filter(Boolean).join(', ')})`;
}

function analogFunction(stage: Stage, sampleRateHz: number, signature: string): string {
  const { assignments, numerator, denominator, period } = analogRecipe(stage, sampleRateHz);
  const body = [
    '"""H(s) as a ratio of factors, each from its highest power of s down."""',
    ...assignments,
    ...`numerator = ${list(numerator.map(bracket))}\ndenominator = ${list(denominator.map(bracket))}`.split(
      '\n',
    ),
    `return analog(numerator, denominator, period=${period})`,
  ];
  return toPython(`def ${signature}:\n${indent(body)}`);
}

/** The second half of the chain. `analog` is an expression for the zeros, poles and gain. */
function byMethod(stage: Stage, analog: string, definitions: readonly string[]): PythonStage {
  const { above, below, comment, python } = METHOD_PIECES[methodOf(stage)];
  const call = [
    `# ${comment}`,
    `*${python?.call(analog) ?? analog},`,
    `above=${above}, below=${below},`,
  ];
  return {
    definition: [...definitions, TO_SECTIONS, ...(python?.definitions ?? [])].join(
      BETWEEN_FUNCTIONS,
    ),
    expression: `sections(\n${indent(call)}\n)`,
  };
}

/**
 * With `hasVariables` the parameters stand at the top of the script. Otherwise they go into the call.
 * `number` tells the function of one stage's H(s) from those of the others.
 */
export function pythonStage(
  stage: Stage,
  sampleRateHz: number,
  hasVariables: boolean,
  number = 1,
): PythonStage {
  const { type, width } = stage;
  const parameters = parametersOf(stage);
  const names = parameters.map(({ name }) => name);
  const valueOf: ValueOf = (name) =>
    hasVariables ? name : String(parameters[names.indexOf(name)].value);
  const given = hasVariables ? names : names.map((name) => `${name}=${valueOf(name)}`);
  const [signature, call] = [names, given].map((items) => `(${['fs', ...items].join(', ')})`);
  const isBilinear = methodOf(stage) === 'bilinear';

  if (type === 'custom') {
    const rows = stageFilter(stage, sampleRateHz).sections.map(sosRow).map(bracket);
    return { expression: `np.array(${tallList(rows)}, dtype=float)` };
  }
  if (isClassicalType(type)) {
    const expression = classicalCall(type, stage, valueOf);
    return isBilinear ? { expression } : byMethod(stage, expression, []);
  }
  if (isCookbookType(type) && isBilinear) {
    const name = type.replace('-', '_') + (width.unit === 'q' ? '' : `_by_${names[1]}`);
    return {
      definition: cookbookFunction(type, width.unit, name + signature),
      expression: name + call,
    };
  }
  const name = `analog_stage_${number}`;
  return byMethod(stage, name + call, [
    analogFunction(stage, sampleRateHz, name + signature),
    FROM_FACTORS,
  ]);
}
