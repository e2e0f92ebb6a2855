// Each stage as MATLAB statements that add its rows to `sos`. There are no functions, since MATLAB
// wants a script's functions at its end and Octave wants them before their use. Nor is there a
// zp2sos, which in Octave's signal 1.4.3 gives sections with a₀ = 0.
import { BANDS } from '../../design/bands';
import { isCookbookType, type CookbookType } from '../../design/cookbook';
import { isClassicalType, partsOf, type ClassicalType } from '../../design/families/families';
import { analogOf, KINDS, stageFilter } from '../../design/kinds';
import { methodOf, type Stage } from '../../design/stage';
import type { WidthUnit } from '../../design/width';
import { sosRow } from '../text';
import { inRadians } from './analog';
import type { Check } from './check';
import { FAMILY_PIECES, MATLAB_BANDS } from './families';
import { METHOD_PIECES } from './methods';
import { analogRecipe, cookbookRecipe, parametersOf, type Parameter } from './recipe';

const COLUMNS = 80;
const ADD_ROW = 'sos(end + 1, :) = [b, a]/a(1);';

export const assign = ({ name, value, note }: Parameter): string =>
  `${name} = ${value};${note ? `  % ${note}` : ''}`;

function row(name: string, items: readonly string[], [open, close] = '[]'): string {
  const joined = (separator: string): string =>
    `${name} = ${open}${items.join(separator)}${close};`;
  return joined(', ').length <= COLUMNS ? joined(', ') : joined(', ...\n     ');
}

function cookbookLines(type: CookbookType, unit: WidthUnit): string[] {
  const { assignments, b, a } = cookbookRecipe(type, unit);
  return [...assignments.map((line) => `${line};`), row('b', b), row('a', a), ADD_ROW];
}

function classicalLines(type: ClassicalType, stage: Stage): string[] {
  const { family, band } = partsOf(type);
  const { matlab } = FAMILY_PIECES[family];
  return [
    '% The low-pass prototype, with its edge at s = 1i.',
    ...(matlab.includes('angles') ? ["angles = pi*(1:2:2*order)'/(2*order);"] : []),
    matlab,
    'k = dc_gain*real(prod(-p)/prod(-z));',
    `w = ${inRadians(BANDS[band].hasTwoEdges ? '[f1, f2]' : 'f0', stage)};  % in radians per sample`,
    ...MATLAB_BANDS[band],
  ];
}

function factorLines(stage: Stage, sampleRateHz: number): string[] {
  const { assignments, numerator, denominator, period } = analogRecipe(stage, sampleRateHz);
  const cells = (factors: typeof numerator): string[] =>
    factors.map((factor) => `[${factor.join(', ')}]`);
  return [
    ...assignments.map((line) => `${line};`),
    '% H(s) as a ratio of factors, each from its highest power of s down.',
    row('numerator', cells(numerator), '{}'),
    row('denominator', cells(denominator), '{}'),
    `% Its zeros, poles and gain, with s in radians per sample.
period = ${period};
roots_of = @(f) cell2mat(cellfun(@(c) reshape(roots(c), [], 1), f(:), 'UniformOutput', false));
leading = @(f) prod(cellfun(@(c) c(find(c, 1)), f));
z = period*roots_of(numerator);
p = period*roots_of(denominator);
k = leading(numerator)/leading(denominator)*period^(numel(p) - numel(z));`,
  ];
}

const GROUPING = `% quadratic(r, n) is the nth real factor of the polynomial whose roots are r.
upper_roots = @(r) reshape(r(imag(r) > 1e-9*abs(r)), 1, []);
real_roots = @(r) reshape(real(r(abs(imag(r)) <= 1e-9*abs(r))), 1, []);
in_pairs = @(r) [reshape([upper_roots(r); conj(upper_roots(r))], 1, []), real_roots(r)];
nth_pair = @(r, n) r(2*n - 1:min(2*n, numel(r)));
quadratic = @(r, n) real(poly(nth_pair(in_pairs(r), n)));
padded = @(c, count) [zeros(1, count - numel(c)), c];`;

const TO_SECTIONS = `tables = {[1, 0, 0], [above, 0; below, 0], ...
          [conv(above, above); conv(above, below); conv(below, below)]};
for n = 1:ceil(max([1, numel(z), numel(p)])/2)
    count = max(numel(quadratic(z, n)), numel(quadratic(p, n)));
    b = k^(n == 1)*padded(quadratic(z, n), count)*tables{count};
    a = padded(quadratic(p, n), count)*tables{count};
    ${ADD_ROW}
end`;

function methodLines(stage: Stage, sampleRateHz: number): string[] {
  const { above, below, comment, matlab } = METHOD_PIECES[methodOf(stage)];
  const hasPoles = analogOf(stage, sampleRateHz)?.poles.length !== 0;
  return [
    GROUPING,
    `% ${comment}`,
    ...(matlab && hasPoles ? [matlab] : []),
    '% In each factor, the variable becomes above/below, both in powers of 1/z.',
    `above = ${above};`,
    `below = ${below};`,
    TO_SECTIONS,
  ];
}

function designLines(stage: Stage, sampleRateHz: number): string[] {
  const { type } = stage;
  if (type === 'custom') {
    return stageFilter(stage, sampleRateHz).sections.map(
      (section) => `sos(end + 1, :) = [${sosRow(section).join(', ')}];`,
    );
  }
  if (isCookbookType(type) && methodOf(stage) === 'bilinear')
    return cookbookLines(type, stage.width.unit);
  return [
    ...(isClassicalType(type) ? classicalLines(type, stage) : factorLines(stage, sampleRateHz)),
    ...methodLines(stage, sampleRateHz),
  ];
}

export const matlabStage = (
  stage: Stage,
  sampleRateHz: number,
  holdsFor?: Check['holdsFor'],
): string =>
  [
    `%% ${KINDS[stage.type].label}`,
    ...parametersOf(stage).map(assign),
    ...(holdsFor ? [`unchanged = isequal(${holdsFor.join(', ')});  % for the check below`] : []),
    ...designLines(stage, sampleRateHz),
  ].join('\n');
