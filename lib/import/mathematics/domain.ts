// Numbers do not say whether they belong to s or to z. Analog must never be taken for digital.
import { abs, type Complex } from '../../math/complex';
import { trimStart } from '../../math/polynomial';
import { polynomialRoots } from '../../math/polynomial-roots';
import { attempt, InputError } from '../../input-error';
import { LineError } from '../errors';
import type { Report } from '../report';
import { numeralsIn, type Cascade, type Source, type Table } from '../source';
import { analogStage, falling } from '../systems/system';
import { inSeries, over } from '../systems/transfer';
import { valuesOf } from '../text/numeral';

const [DIGITAL, ANALOG] = [
  { id: 'z', label: 'Digital, in z' },
  { id: 's', label: 'Analog, in s' },
];

export const ANALOG_NOTE =
  'This is an analog filter, and the text names no way to make it digital. It comes in as a typed H(s) in rad/s, by the plain bilinear transform.';

const SAYS_ANALOG =
  /\banalog(?:ue)?\b(?! ?= ?False)|, ?'s' ?\)|continuous|\bs[- ](?:domain|plane)|laplace|\b[HG]\(s\)|\b(?:freqs|lti)\(/i;
/** Rounding may push an integrator's pole this far out. */
const INTEGRATOR_RADIUS = 1.001;

/** `looksAnalog` is for a shape that a digital filter seldom has. */
export function isAnalog(
  poles: readonly Complex[],
  looksAnalog: boolean,
  text: string,
  report: Report,
): boolean {
  if (poles.every((pole) => abs(pole) === 0) || poles.some((pole) => pole.re > 1e-9 * abs(pole)))
    return false;
  const isSaid = SAYS_ANALOG.test(text);
  const isUnstable = poles.some((pole) => abs(pole) > INTEGRATOR_RADIUS);
  const signs = [isSaid, isUnstable, looksAnalog].filter(Boolean).length;
  if (signs === 0) return false;
  const [option, other] = signs > 1 ? [ANALOG, DIGITAL] : [DIGITAL, ANALOG];
  const reason = [
    isSaid ? 'The text speaks of an analog filter.' : 'The text does not say.',
    isUnstable ? 'In s the filter is stable, and in z it is not.' : 'It is stable in both.',
  ].join(' ');
  const rivals = option === ANALOG && isUnstable ? [] : [other];
  return (
    report.choose('domain', 'The filter is', [DIGITAL, ANALOG], { option, reason, rivals }) ===
    ANALOG
  );
}

const MAX_ANALOG_LENGTH = 17;

/** The table as an H(s), if that is what it is. */
export function analogTable(
  { format, ratios, used }: Table,
  { text, sampleRateHz }: Source,
  report: Report,
): Cascade | undefined {
  if (ratios.length > MAX_ANALOG_LENGTH || numeralsIn(ratios).length > 6 * MAX_ANALOG_LENGTH)
    return undefined;
  const pairs = ratios.flatMap(({ b, a0, feedback }) =>
    a0 ? [[valuesOf(b), valuesOf([a0, ...feedback])]] : [],
  );
  const isSound = (value: number): boolean =>
    value === 0 || Math.abs(Math.log10(Math.abs(value))) < 100;
  if (pairs.length < ratios.length || !pairs.flat(2).every(isSound)) return undefined;
  if (
    pairs.some(
      ([b, a]) => !b.some(Boolean) || !a.some(Boolean) || trimStart(b).length > trimStart(a).length,
    )
  )
    return undefined;
  const poles = pairs.flatMap(([, a]) => polynomialRoots(a));
  const isOutside = poles.some((pole) => abs(pole) > INTEGRATOR_RADIUS);
  const isShort = pairs.some(([b, a]) => trimStart(b).length < a.length);
  const looksAnalog =
    (isShort && (isOutside || SAYS_ANALOG.test(text))) ||
    (isOutside && used.some(({ name }) => /^(?:num|den)/i.test(name)));
  if (!isAnalog(poles, looksAnalog, text, report)) return undefined;

  const { line } = ratios[0].b[0];
  const stage = attempt(() =>
    analogStage(pairs.map(([b, a]) => over(falling(b), falling(a))).reduce(inSeries), sampleRateHz),
  );
  if (stage instanceof InputError) throw new LineError(line, stage.message);
  report.notes.push(ANALOG_NOTE);
  return { format, stages: [{ stage, line }], preampDb: 0 };
}
