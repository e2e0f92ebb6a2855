// Frequencies as textbooks give them: in hertz, in rad/s, in rad/sample, or as a period.
import { InputError } from '../input-error';
import { formatHz } from './format';
import { readConstant, readQuantity, rightSide, type NumberReading } from './read-number';

const RAD_PER_SAMPLE = /rad(ians?)?(\s*\/\s*sample)?$/i;
/** `0.2π` or `3π/4`. With a star or alone, π has always been a number of hertz. */
const MULTIPLE_OF_PI = /^[\d.,]+\s*(π|\\?pi)(\s*\/\s*[\d.]+)?$/i;
const SECONDS = /(?<=[\d.)\s][munµμ]?)s(ec(onds?)?)?$/;
const NAMES_A_PERIOD = /^\s*(T_?s?|[dΔ]t|h)\s*=/;

export function readFrequency(text: string, sampleRateHz: number): NumberReading {
  const given = rightSide(text);
  const fromRadPerSample = (rad: number): number => (rad / Math.PI) * (sampleRateHz / 2);
  if (RAD_PER_SAMPLE.test(given))
    return { value: fromRadPerSample(readConstant(given.replace(RAD_PER_SAMPLE, ''), text).value) };

  const reading = readQuantity(text, 'Hz');
  const { value } = reading;
  if (/hz$|rad/i.test(given)) return reading;
  const offer = (unit: string, hz: number): NumberReading['other'] => ({
    label: `Use ${formatHz(hz)}, for ${unit}`,
    value: hz,
  });
  const hasPi = /π|pi/i.test(given);
  const isBelowPi = hasPi && value <= Math.PI;
  if (isBelowPi && MULTIPLE_OF_PI.test(given)) {
    const hz = fromRadPerSample(value);
    return { value: hz, note: `${given} is taken as rad/sample, which is ${formatHz(hz)}.` };
  }
  if (!hasPi && !/^\s*(ω|Ω|w|\\?omega)/.test(text)) return reading;
  // A division by π, as in 300/(2π), has already made hertz of an angle.
  if (/\/\s*\(?[\d\s*]*(π|pi)/i.test(given)) return reading;
  return {
    value,
    note: `${given} is taken as ${formatHz(value)}.`,
    other: isBelowPi
      ? offer('rad/sample', fromRadPerSample(value))
      : offer('rad/s', value / (2 * Math.PI)),
  };
}

/** For a field that counts in π rad/sample, where `0.2` and `0.2*pi` both mean 0.2π. */
export function readFractionOfPi(text: string, sampleRateHz: number): NumberReading {
  const given = rightSide(text);
  if (/hz$|rad/i.test(given)) return readFrequency(text, sampleRateHz);
  const { value } = readConstant(given, text);
  return { value: (/π|pi/i.test(given) ? value / Math.PI : value) * (sampleRateHz / 2) };
}

/** A rate, or a period such as `50 ms` or `T=0.05`. */
export function readSampleRate(text: string): NumberReading {
  const given = rightSide(text).replace(/(?<=\d\s*[kMG]?)(S\/s|sps)$/i, 'Hz');
  if (/hz$|rad/i.test(given) || !(SECONDS.test(given) || NAMES_A_PERIOD.test(text)))
    return readQuantity(given || text, 'Hz');
  const seconds = readConstant(given.replace(SECONDS, ''), text).value;
  if (seconds <= 0) throw new InputError('The sampling period must be greater than 0.');
  // 1/0.00002 is 49999.99999999999 in doubles.
  const value = Number((1 / seconds).toPrecision(15));
  return { value: Number.isInteger(value) ? value : 1 / seconds };
}
