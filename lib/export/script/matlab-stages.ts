// Each stage as MATLAB statements that add its rows to `sos`. There are no functions, since MATLAB
// wants a script's functions at its end and Octave wants them before their use. Nor is there a
// zp2sos, which in Octave's signal 1.4.3 gives sections with a₀ = 0.
import { hasTwoEdges, isButterworthType, type ButterworthType } from '../../design/butterworth';
import { isCookbookType, type CookbookType } from '../../design/cookbook';
import { KINDS, stageFilter } from '../../design/kinds';
import type { Stage } from '../../design/stage';
import type { WidthUnit } from '../../design/width';
import { sosRow } from '../text';
import {
  cookbookRecipe,
  factorsOf,
  MAPPING_FACTORS,
  parametersOf,
  SUBSTITUTIONS,
  type Parameter,
} from './recipe';

const COLUMNS = 80;
const ADD_ROW = 'sos(end + 1, :) = [b, a]/a(1);';

export const assign = ({ name, value, note }: Parameter): string =>
  `${name} = ${value};${note ? `  % ${note}` : ''}`;

function row(name: string, items: readonly string[]): string {
  const flat = `${name} = [${items.join(', ')}];`;
  return flat.length <= COLUMNS ? flat : `${name} = [${items.join(', ...\n     ')}];`;
}

const table = (degree: number): string => `[${SUBSTITUTIONS[degree].join('; ')}]`;

function cookbookLines(type: CookbookType, unit: WidthUnit): string[] {
  const { assignments, b, a } = cookbookRecipe(type, unit);
  return [...assignments.map((line) => `${line};`), row('b', b), row('a', a), ADD_ROW];
}

const TO_Z = `to_z = ${table(2)};  % what s^2, s and 1 become`;

const cornerLines = (isLowpass: boolean): string => `K = ${MAPPING_FACTORS.normalised};
${TO_Z}
if mod(order, 2) == 1
    b = ${isLowpass ? '[1, 1, 0]' : '[K, -K, 0]'};
    a = [1 + K, 1 - K, 0];
    ${ADD_ROW}
end
for k = floor(order/2):-1:1
    b = ${isLowpass ? '[0, 0, 1]' : '[1, 0, 0]'}*to_z;
    a = [1, 2*sin(pi*(2*k - 1)/(2*order)), 1]*to_z;
    ${ADD_ROW}
end`;

const bandLines = (isBandpass: boolean): string => `edges = tan(pi*[f1, f2]/fs);
K = 1/sqrt(prod(edges));
B = K*diff(edges);
${TO_Z}
b = ${isBandpass ? '[0, B, 0]' : '[1, 0, 1]'}*to_z;
if mod(order, 2) == 1
    a = [1, B, 1]*to_z;
    ${ADD_ROW}
end
for k = floor(order/2):-1:1
    % The band transformation splits each pole of the prototype in two.
    pole = 1i*exp(1i*pi*(2*k - 1)/(2*order));
    for s = roots([1, -B*pole, 1]).'
        a = [1, -2*real(s), abs(s)^2]*to_z;
        ${ADD_ROW}
    end
end`;

const butterworthLines = (type: ButterworthType): string =>
  hasTwoEdges(type)
    ? bandLines(type === 'butter-bandpass')
    : cornerLines(type === 'butter-lowpass');

const analogLines = (stage: Stage, sampleRateHz: number): string[] => [
  `K = ${MAPPING_FACTORS[stage.mapping]};`,
  '% Each factor of H(s), times what its powers of s become, from the highest down.',
  ...factorsOf(stage, sampleRateHz).flatMap(([numerator, denominator]) => [
    `to_z = ${table(denominator.length - 1)};`,
    `b = [${numerator.join(', ')}]*to_z;`,
    `a = [${denominator.join(', ')}]*to_z;`,
    ADD_ROW,
  ]),
];

function designLines(stage: Stage, sampleRateHz: number): string[] {
  if (isCookbookType(stage.type)) return cookbookLines(stage.type, stage.width.unit);
  if (isButterworthType(stage.type)) return [butterworthLines(stage.type)];
  if (stage.type === 'analog') return analogLines(stage, sampleRateHz);
  return stageFilter(stage, sampleRateHz).sections.map(
    (section) => `sos(end + 1, :) = [${sosRow(section).join(', ')}];`,
  );
}

export const matlabStage = (stage: Stage, sampleRateHz: number): string =>
  [
    `%% ${KINDS[stage.type].label}`,
    ...parametersOf(stage).map(assign),
    ...designLines(stage, sampleRateHz),
  ].join('\n');
