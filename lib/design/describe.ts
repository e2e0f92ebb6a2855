import { formatDb, formatHz, formatNumber } from '../text/format';
import { activeStages, type Design } from './design';
import { hasField, KINDS } from './kinds';
import { METHODS } from './methods/methods';
import { methodOf, type Stage } from './stage';
import { WIDTH_UNITS, type Width } from './width';

function describeWidth({ unit, value }: Width): string {
  const { name, symbol } = WIDTH_UNITS[unit];
  return symbol
    ? `${formatNumber(value)} ${symbol} wide`
    : `${unit === 'q' ? name : 'slope'} ${formatNumber(value)}`;
}

/** "Notch at 50 Hz, Q 10". It holds none of the reader's own text, so it is safe in any output. */
export function describeStage(stage: Stage): string {
  const { label, family } = KINDS[stage.type];
  const method = methodOf(stage);
  const how = stage.method && `by ${METHODS[method].name}`;
  if (family === 'Your own') return how ? `${label}, ${how}` : label;
  const place = hasField(stage, 'edges')
    ? `from ${formatHz(stage.lowEdgeHz)} to ${formatHz(stage.highEdgeHz)}`
    : `at ${formatHz(stage.frequencyHz)}`;
  return [
    `${label.replace(/, (.*)/, ' ($1)')} ${place}`,
    hasField(stage, 'order') && `order ${stage.order}`,
    hasField(stage, 'ripple') && `ripple ${formatNumber(stage.rippleDb)} dB`,
    hasField(stage, 'attenuation') && `attenuation ${formatNumber(stage.attenuationDb)} dB`,
    hasField(stage, 'width') && describeWidth(stage.width),
    hasField(stage, 'gain') && formatDb(stage.gainDb, 1),
    how,
  ]
    .filter(Boolean)
    .join(', ');
}

export function describeDesign(design: Design): string {
  const stages = activeStages(design);
  const what =
    stages.length === 1 ? describeStage(stages[0]) : `A cascade of ${stages.length} stages`;
  return `${what}, sampled at ${formatHz(design.sampleRateHz)}`;
}
