import { toRadPerSample } from '../filter/filter';
import { attempt, InputError } from '../input-error';
import { roundToDigits, times, toDegrees } from '../math/scalar';
import { readFrequency } from '../text/read-frequency';
import { readNumber } from '../text/read-number';
import type { Finding, NumberExercise, Slip } from './exercise';
import { withUnit } from './precision-wanted';

/** A number that is off by a larger share than this is a guess, even if it is a rounding too. */
const COARSEST_ROUNDING = 0.05;
/** The share that the arithmetic of a typed expression may lose. */
const ROUND_OFF = 1e-12;
const DEGREES = /(°|º|deg(rees?)?)\s*$/i;
const RADIANS = /rad(ians?)?\s*$/i;
const SECONDS = /sec(onds?)?\s*$/i;

const isWithin = (value: number, target: number, tolerance: number): boolean =>
  Math.abs(value - target) <= tolerance + ROUND_OFF * Math.abs(target);

const isRoundingOf = (value: number, target: number): boolean =>
  isWithin(value, target, COARSEST_ROUNDING * Math.abs(target)) &&
  times(6, (index) => roundToDigits(target, index + 1)).some((rounded) =>
    isWithin(value, rounded, 0),
  );

function angleSlips(hz: number, sampleRateHz: number): Slip[] {
  const angleRad = toRadPerSample(hz, sampleRateHz);
  const slip = (value: number, unit: string, divisor: string): Slip => ({
    value,
    remark: `That is in ${unit} per sample. For hertz, ${divisor}multiply by the sample rate.`,
  });
  return [
    slip(angleRad, 'radians', 'divide by 2π and '),
    slip(toDegrees(angleRad), 'degrees', 'divide by 360 and '),
    slip(hz / sampleRateHz, 'cycles', ''),
  ];
}

/** The right answer in the wrong unit. */
function unitSlips({ answer, unit, sampleRateHz }: NumberExercise): Slip[] {
  if (unit === '°')
    return [{ value: answer / toDegrees(1), remark: 'That is in radians. Multiply by 180/π.' }];
  if (unit !== 'Hz') return [];
  return [
    { value: 2 * Math.PI * answer, remark: 'That is in rad/s. For hertz, divide by 2π.' },
    { value: answer / 1000, remark: 'That is in kilohertz. Give it in hertz.' },
    ...(sampleRateHz ? angleSlips(answer, sampleRateHz) : []),
  ];
}

function remarkOn(value: number, exercise: NumberExercise): string {
  const { answer, tolerance, unit, slips = [] } = exercise;
  const known = [
    ...slips,
    ...unitSlips(exercise),
    { value: -answer, remark: 'The size is right, but not the sign.' },
  ];
  // A slip gets the same share of its own size as the answer does.
  const share = Math.abs(tolerance / answer) || 0;
  const exactSlip = known.find((slip) => isWithin(value, slip.value, share * Math.abs(slip.value)));
  if (!exactSlip && isRoundingOf(value, answer)) return 'Close: give more digits.';
  if (!exactSlip && tolerance === 0 && Math.round(value) === answer)
    return 'Close: round it to a whole number.';
  const slip = exactSlip ?? known.find((slip) => isRoundingOf(value, slip.value));
  const remark = slip?.remark ?? `That is too ${value > answer ? 'high' : 'low'}.`;
  return `Not ${withUnit(value, unit)}. ${remark}`;
}

/** In the exercise's own unit, from whichever one the reader named. */
function readAnswer(text: string, { unit, sampleRateHz }: NumberExercise): number {
  if (unit === '°') {
    return RADIANS.test(text)
      ? toDegrees(readNumber(text.replace(RADIANS, '')))
      : readNumber(text.replace(DEGREES, ''));
  }
  if (unit === 's') return readNumber(text.replace(SECONDS, 's'), unit);
  if (unit === 'Hz' && DEGREES.test(text))
    throw new InputError('That is an angle. Divide by 360, and multiply by the sample rate.');
  return sampleRateHz ? readFrequency(text, sampleRateHz).value : readNumber(text, unit);
}

export function checkNumberExercise(exercise: NumberExercise, text: string): Finding {
  const { answer, tolerance, unit } = exercise;
  const value = attempt(() => readAnswer(text, exercise));
  if (value instanceof InputError) return { met: false, text: value.message };
  return isWithin(value, answer, tolerance)
    ? { met: true, text: `Right: it is ${withUnit(answer, unit)}.` }
    : { met: false, text: remarkOn(value, exercise) };
}
