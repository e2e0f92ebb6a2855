// The curves that are drawn behind a design's own: its analog original, and the other methods.
import { FLOOR_DB } from '@/lib/analysis/curves';
import { FEW_POINTS, frequencyGridHz, gridAroundHz } from '@/lib/analysis/grid';
import { phaseDegrees } from '@/lib/analysis/response';
import { stabilityOf } from '@/lib/analysis/roots';
import { impulseResponse, outlineOf, stepResponse } from '@/lib/analysis/time';
import { filterOf, type Design } from '@/lib/design/design';
import { turnsTowards, type Yardstick } from '@/lib/design/method-error';
import { METHODS } from '@/lib/design/methods/methods';
import {
  originalDb,
  originalDegrees,
  originalDelaySamples,
  originalOf,
  rootsInZ,
  type Original,
} from '@/lib/design/original';
import { originalImpulse, originalStep } from '@/lib/design/original-time';
import { rivalsOf } from '@/lib/design/rivals';
import type { Filter } from '@/lib/filter/filter';
import { runSections } from '@/lib/filter/run';
import type { LinkState } from '@/lib/link/link';
import { clamp, extent, type Range } from '@/lib/math/scalar';
import { memoize } from '@/lib/memoize';
import { thin, type Series } from '@/lib/signal/series';
import type { Curve } from '../../plots/types';
import type { Aspect } from '../bode/aspect';
import type { BodeProps } from '../bode/BodePlot';
import type { FrequencyAxis } from '../bode/useFrequencyAxis';
import type { TimeKind, TimeProps } from '../TimeResponse';
import { bandOf } from './band';
import { METHOD_PENS } from './method-pens';

const ANALOG = { name: 'Analog', tone: 'analog', stroke: 'wide', behind: true } as const;

/** The table of methods is their legend. One of them may be wild, so none sets the scale. */
const rivalCurves = (design: Design, seriesOf: (filter: Filter) => Series): Curve[] =>
  rivalsOf(design).flatMap(({ method, design: other }) =>
    other && other !== design
      ? {
          name: METHODS[method].label,
          ...METHOD_PENS[method],
          behind: true,
          unlisted: true,
          setsScale: false,
          ...seriesOf(filterOf(other)),
        }
      : [],
  );

/** A phase that jumps has no value at the jump, and the curve has a gap there. */
const drawnDegrees = (original: Original, hz: number): number =>
  hz === 0 || originalDb(original, hz) < FLOOR_DB || originalDb(original, hz) > -FLOOR_DB
    ? NaN
    : originalDegrees(original, hz);

const ANALOG_VALUES: Readonly<Record<Aspect['id'], (original: Original, hz: number) => number>> = {
  magnitude: (original, hz) => clamp(originalDb(original, hz), [FLOOR_DB, -FLOOR_DB]),
  phase: drawnDegrees,
  'group-delay': originalDelaySamples,
};

function frequencyCurves(
  design: Design,
  { original, passHz }: Yardstick,
  withRivals: boolean,
  { rangeHz, spacing }: FrequencyAxis,
  aspect: Aspect,
): Curve[] {
  // Whole turns mean nothing, so each phase takes those that put it nearest to the design's.
  function aligned({ x, y }: Series, passDegrees: number): Series {
    if (aspect.id !== 'phase') return { x, y };
    const turns = turnsTowards(passDegrees, phaseDegrees(filterOf(design), passHz));
    return { x, y: y.map((degrees) => degrees + turns) };
  }
  const rival = (filter: Filter): Series =>
    aligned(
      aspect.curve(filter, frequencyGridHz(filter, rangeHz, spacing, FEW_POINTS)),
      phaseDegrees(filter, passHz),
    );
  const x = gridAroundHz(rootsInZ(original), design.sampleRateHz, rangeHz, spacing);
  const y = x.map((hz) => ANALOG_VALUES[aspect.id](original, hz));
  return [
    { ...ANALOG, setsScale: true, ...aligned({ x, y }, originalDegrees(original, passHz)) },
    ...(withRivals ? rivalCurves(design, rival) : []),
  ];
}

/**
 * As a multiple of the usual peak. An unstable response ends there, or it would scribble over the rest,
 * and an analog spike that goes beyond it does not set the scale.
 */
const WILD = 2;

function timeCurves(
  design: Design,
  original: Original,
  withRivals: boolean,
  kind: TimeKind,
  range: Range,
): Curve[] {
  const analog = (kind === 'step' ? originalStep : originalImpulse)(original, range);
  const own = (kind === 'step' ? stepResponse : impulseResponse)(filterOf(design)).samples;
  const [analogPeak, ownPeak] = [analog.y, outlineOf(own).y].map((values) =>
    Math.max(...extent(values).map(Math.abs)),
  );
  const wild = WILD * analogPeak;
  function rival(filter: Filter): Series {
    const input = new Float64Array(Math.max(0, Math.ceil(range[1]) + 1));
    const samples = runSections(filter.sections, input.fill(1, 0, kind === 'step' ? undefined : 1));
    const leavesAt =
      stabilityOf(filter) === 'unstable'
        ? samples.findIndex((value) => Math.abs(value) > wild)
        : -1;
    return thin(leavesAt < 0 ? samples : samples.subarray(0, leavesAt + 1), range);
  }
  return [
    { ...ANALOG, setsScale: analogPeak <= WILD * ownPeak, ...analog },
    ...(withRivals ? rivalCurves(design, rival) : []),
  ];
}

/** A plot draws again whenever it gets another function, so each is made once. */
function madeOnce<Key extends object, Value>(
  make: (key: Key, withRivals: boolean) => Value,
): (key: Key, withRivals: boolean) => Value {
  const both = memoize((key: Key) => [make(key, false), make(key, true)]);
  return (key, withRivals) => both(key)[Number(withRivals)];
}

export const frequencyCurvesOf = madeOnce((link: LinkState, withRivals): BodeProps['more'] => {
  const band = bandOf(link);
  return (
    band && ((_, axis, aspect) => frequencyCurves(link.design, band, withRivals, axis, aspect))
  );
});

export const timeCurvesOf = madeOnce((design: Design, withRivals): TimeProps['more'] => {
  const original = originalOf(design);
  return original && ((kind, range) => timeCurves(design, original, withRivals, kind, range));
});
