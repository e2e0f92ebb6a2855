import { BAND_IDS, BANDS, type Band } from '../../design/bands';
import { unwarpHz } from '../../design/bilinear';
import { FAMILIES, FAMILY_IDS, type Family } from '../../design/families/families';
import { LEVEL_PROPERTIES, type Shape } from '../../design/families/family';
import { defaultStage, type Stage } from '../../design/stage';
import { analogGainDb } from '../../design/analog-twin';
import type { Section } from '../../filter/filter';
import { attempt, InputError } from '../../input-error';
import { abs } from '../../math/complex';
import { fromDb, roundToDigits, sum, within } from '../../math/scalar';
import { bestFit, type Fit, type Guess } from './fit';
import { measureLevels } from './levels';
import { DC, denominatorOf, gaugeFor, NYQUIST, responseAt } from './warped';

/** A filter that misses its gain by more than this, at an edge or in the stop band, is not worth a closer look. */
const GAIN_TOLERANCE = 0.13;

const degreeOf = (first: number, second: number): number =>
  second !== 0 ? 2 : first !== 0 ? 1 : 0;

/** What the analog poles say even when each one alone is poorly known. */
interface PoleSummary {
  readonly count: number;
  readonly geometricMean: number;
  /** Of their distances from the frequency axis. */
  readonly total: number;
}

function summarisePoles(sections: readonly Section[]): PoleSummary {
  const count = Math.max(
    sum(sections.map(({ a1, a2 }) => degreeOf(a1, a2))),
    sum(sections.map(({ b1, b2 }) => degreeOf(b1, b2))),
  );
  const denominators = sections.map(denominatorOf);
  return {
    count,
    geometricMean: Math.exp(sum(denominators.map(([high, , low]) => Math.log(low / high))) / count),
    // A first-order section comes with a spare pole at s = −1.
    total: sum(denominators.map(([high, middle]) => middle / high)) - (2 * sections.length - count),
  };
}

/**
 * Given the prototype, the poles give the rest. A corner scales their geometric mean. A band has
 * that mean as its centre, and its width scales their sum.
 */
function guessFor(
  sections: readonly Section[],
  found: PoleSummary,
  [family, band]: readonly [Family, Band],
  shaped: Stage,
  sampleRateHz: number,
): Guess[] {
  const { hasTwoEdges } = BANDS[band];
  const order = found.count / (hasTwoEdges ? 2 : 1);
  const { orderRange, prototype } = FAMILIES[family];
  // Of order 1, all families are the same filter.
  if (
    !Number.isInteger(order) ||
    !within(order, orderRange) ||
    (order === 1 && family !== 'butter')
  )
    return [];
  const lowpass = attempt(() => prototype({ ...shaped, order }));
  if (lowpass instanceof InputError) return [];

  const { poles } = BANDS[band].transform(lowpass, 1);
  const centre =
    found.geometricMean / Math.exp(sum(poles.map((pole) => Math.log(abs(pole)))) / found.count);
  const halfWidth = hasTwoEdges ? found.total / sum(poles.map(({ re }) => -re)) / 2 : 0;
  const edges = [-halfWidth, halfWidth].map((offset) => Math.hypot(centre, halfWidth) + offset);

  const [pass, stop] = {
    lowpass: [DC, NYQUIST],
    highpass: [NYQUIST, DC],
    bandpass: [centre, DC],
    bandstop: [centre < 1 ? NYQUIST : DC, centre],
  }[band];
  const prototypeGain = (omega: number): number => fromDb(analogGainDb(lowpass, omega));
  const gain = responseAt(sections, pass).re / prototypeGain(0);
  const hasGain = (warped: number, wanted: number): boolean =>
    Math.abs(abs(responseAt(sections, warped)) / Math.abs(gain) - wanted) < GAIN_TOLERANCE;
  const farGain = lowpass.zeros.length === order ? lowpass.gain : 0;
  if (!hasGain(stop, farGain) || !edges.every((edge) => hasGain(edge, prototypeGain(1)))) return [];

  const [lowEdgeHz, highEdgeHz] = edges.map((warped) => unwarpHz(warped, sampleRateHz));
  const place = hasTwoEdges ? { lowEdgeHz, highEdgeHz } : { frequencyHz: lowEdgeHz };
  return [{ gain, stage: { ...shaped, type: `${family}-${band}`, order, ...place } }];
}

/** Round levels come first: they are the likelier, and lead to round edges. */
function levelsToTry(family: Family, measured: Partial<Shape>): Partial<Shape>[] {
  const properties = FAMILIES[family].levels.map((level) => LEVEL_PROPERTIES[level]);
  if (properties.length === 0) return [{}];
  if (!properties.every((property) => property in measured)) return [];
  return [2, 3, 15].map((digits) =>
    Object.fromEntries(
      properties.map((property) => [property, roundToDigits(measured[property] ?? 0, digits)]),
    ),
  );
}

/** The classical filter that stable sections make together, if they come anywhere near one. */
export function fitClassical(
  sections: readonly Section[],
  sampleRateHz: number,
  uncertainty: number,
  families: readonly Family[] = FAMILY_IDS,
): Fit | undefined {
  const found = summarisePoles(sections);
  const measured = measureLevels(sections);
  const guesses = families.flatMap((family) =>
    levelsToTry(family, measured).flatMap((levels) => {
      const shaped = { ...defaultStage(sampleRateHz), ...levels };
      return BAND_IDS.flatMap((band) =>
        guessFor(sections, found, [family, band], shaped, sampleRateHz),
      );
    }),
  );
  return guesses.length > 0
    ? bestFit(guesses, gaugeFor(sections), sampleRateHz, uncertainty)
    : undefined;
}
