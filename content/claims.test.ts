// The general statements of the prose, tried at the ends of their sliders and where they stop holding.
import { describe, expect, test } from 'vitest';
import { rootsOf } from '@/lib/analysis/roots';
import { filterOf, roundedFilterOf } from '@/lib/design/design';
import { expandedGainDb, printed } from '@/lib/filter/expanded';
import { runSections } from '@/lib/filter/run';
import { measure } from '@/lib/lesson/quantities';
import { openingState } from '@/lib/link/link';
import { abs } from '@/lib/math/complex';
import { fromDb, sum, times } from '@/lib/math/scalar';
import { runBurst } from '@/lib/precision/burst';
import { TRIALS } from '@/lib/realization/trials';
import { synthesise } from '@/lib/recording/synthetic';
import { adaptationOf, trackTone } from '@/lib/signal/adaptive';
import { createNoise } from '@/lib/signal/noise';
import { lms, run } from './adaptive-notch/chapter';
import { biasHz, halfwaySeconds } from './adaptive-notch/runs';
import { opening as bandStop, sameRejection } from './butterworth/chapter';
import { drive } from './control-loop/chapter';

const read = (id, query, atHz?) => measure(id, openingState(query), atHz);
const filter = (query) => filterOf(openingState(query).design);
const mean = (values) => sum(Array.from(values)) / values.length;

const CORNERS = [5, 1000, 23_900].flatMap((hz) =>
  [0.1, 2, 100].map((q) => [`fs=48000&f0=${hz}&q=${q}`, hz, q]),
);

describe.each(CORNERS)('at %s', (corner, hz, q) => {
  const section = (type) => filter(`type=${type}&${corner}`).sections[0];

  test('a notch has b₀ = b₂ and b₁ = a₁, a null, and leaves DC and Nyquist alone', () => {
    const { b0, b1, b2, a1 } = section('notch');
    expect([b0, b1]).toEqual([b2, a1]);
    expect(read('gain', corner)).toBeLessThan(-120);
    for (const id of ['dcGain', 'nyquistGain']) expect(read(id, corner)).toBeCloseTo(0, 6);
  });

  test('a notch lags below its null and leads above it, and is narrower than f₀/Q', () => {
    for (const share of [0.01, 0.99]) {
      expect(read('phase', corner, share * hz)).toBeLessThan(0);
      expect(read('phase', corner, hz + share * (24_000 - hz))).toBeGreaterThan(0);
    }
    expect(read('width', corner)).toBeLessThan((hz / q) * (1 + 1e-6));
  });

  test('six types have the same poles', () => {
    const { a1, a2 } = section('notch');
    for (const type of ['lowpass', 'highpass', 'bandpass', 'bandpass-skirt', 'allpass'])
      expect(section(type)).toMatchObject({ a1, a2 });
  });

  test('the low-pass has a gain of Q at f₀, and the all-pass changes only the phase', () => {
    expect(fromDb(read('gain', `type=lowpass&${corner}`)) / q).toBeCloseTo(1, 6);
    for (const atHz of [0, hz, 24_000])
      expect(read('gain', `type=allpass&${corner}`, atHz)).toBeCloseTo(0, 5);
  });

  test('a boost and then the same cut give the input, sample for sample', () => {
    const { sections } = filter(
      `type=peaking&${corner}&gain=30&type.2=peaking&f0.2=${hz}&q.2=${q}&gain.2=-30`,
    );
    for (const value of runSections(sections, new Float64Array(200).fill(1)))
      expect(value).toBeCloseTo(1, 8);
  });

  test('a step through a notch rings by 1/Q at most', () => {
    const step = runSections([section('notch')], new Float64Array(5000).fill(1));
    expect(Math.max(...step.map((value) => Math.abs(value - 1)))).toBeLessThan(1 / q);
  });
});

describe('the notch', () => {
  test('has edges that are symmetric in hertz at a quarter of the sample rate', () => {
    const middleHz = (query) => (read('lowerEdge', query) + read('upperEdge', query)) / 2;
    expect(middleHz('fs=8000&f0=2000&q=1')).toBeCloseTo(2000, 4);
    expect(middleHz('fs=8000&f0=1000&q=1')).toBeGreaterThan(1050);
  });

  test('fades in 1/(πΔf) seconds, unless it reaches DC or Nyquist', () => {
    const seconds = (fs, hz) => -1 / fs / Math.log(read('poleRadius', `fs=${fs}&f0=${hz}&bwhz=1`));
    for (const [fs, hz] of [
      [100, 10],
      [1000, 490],
      [192_000, 10],
    ])
      expect(seconds(fs, hz)).toBeCloseTo(1 / Math.PI, 3);
    for (const hz of [0.2, 499.8]) expect(seconds(1000, hz)).toBeGreaterThan(3);
  });

  test('is quickest at Q = ½', () => {
    const radius = (q) => read('poleRadius', `fs=44100&f0=1000&q=${q}`);
    expect(radius(0.5)).toBeLessThan(Math.min(radius(0.45), radius(0.55)));
  });
});

describe('a Butterworth band-stop', () => {
  test('lags more at a higher order if its edges stay, and less if its rejection does', () => {
    const lag = (query) => (-read('phase', query, 20)).toFixed(1);
    const sameEdges = [1, 2, 3].map(
      (order) => `type=butter-bandstop&fs=1000&order=${order}&f1=49&f2=51`,
    );
    // From `scipy.signal.butter` and `sosfreqz`.
    expect(sameEdges.map(lag)).toEqual(['1.1', '1.6', '2.2']);
    expect(sameRejection.map(lag)).toEqual(['18.9', '6.6', '5.8']);
    for (const query of sameRejection)
      for (const hz of [49, 51]) expect(read('gain', query, hz)).toBeLessThan(-25);
  });

  test('cut to four decimals, amplifies hum 19 times because its denominator shrinks too', () => {
    const { b, a } = printed(filter(bandStop), 4);
    const size = (list) => fromDb(expandedGainDb({ b: list, a: [1] }, 50, 1000));
    expect([size(b).toFixed(6), size(a).toFixed(6)]).toEqual(['0.000188', '0.000010']);
    expect(Math.round(size(b) / size(a))).toBe(19);
  });
});

test('the state of a state-variable filter is near Q times the input, except close to Nyquist', () => {
  const largest = (form, query) =>
    TRIALS.levels(form, filter(`type=lowpass&fs=48000&${query}`)).worst;
  expect(largest('svf', 'f0=1000&q=30') / 30).toBeCloseTo(1, 1);
  expect(largest('svf', 'f0=1000&q=0.1')).toBeCloseTo(1, 1);
  expect(largest('svf', 'f0=23500&q=2')).toBeGreaterThan(50);
  expect(largest('tdf2', 'f0=23500&q=2')).toBeLessThan(2.5);
});

describe('rounding', () => {
  const zeros = (bits) =>
    rootsOf(roundedFilterOf(openingState(`fs=48000&f0=50&q=10&bits=${bits}`).design)).zeros;

  test('moves a low null, then takes it to DC, and then removes it', () => {
    expect(zeros(16).map(abs)).toEqual([expect.closeTo(1, 12), expect.closeTo(1, 12)]);
    expect(zeros(15).map(({ re }) => re)).toEqual([1, 1]);
    for (const zero of zeros(13)) expect(Math.abs(abs(zero) - 1)).toBeGreaterThan(0.01);
  });

  test('lets 12 bits pass by luck where 13 to 17 fail', () => {
    const passes = (bits) => read('roundedGain', `fs=10000&f0=50&q=1&bits=${bits}`) <= -40;
    expect(times(21, (index) => index + 12).filter((bits) => !passes(bits))).toEqual([
      13, 14, 15, 16, 17,
    ]);
  });

  test('of the signal leaves an output that never returns to zero', () => {
    const machine = {
      bits: 16,
      fractionBits: 14,
      accumulatorBits: 64,
      rounding: 'round',
      overflow: 'saturate',
    };
    const { tail } = runBurst(filter('fs=10000&f0=50&q=1'), machine, {
      cyclesPerSample: 0.013,
      levelDb: -30,
    });
    expect(tail.period).toBe(1);
    expect(tail.amplitude).toBeGreaterThan(0);
  });
});

test('the notches for hum and its third harmonic are 5.86 and 4.80 Hz wide', () => {
  const widths = ['f0=60&q=10', 'f0=180&q=30'].map((notch) => read('width', `fs=1000&${notch}`));
  expect(widths.map((hz) => hz.toFixed(2))).toEqual(['5.86', '4.80']);
});

test('a gentle lead trades margins, and a strong one centred too low loses both', () => {
  const margins = (lead) =>
    ['phaseMargin', 'gainMargin'].map((id) => read(id, drive('f0=300&q=0.5', 300, 40, lead)));
  const without = margins('lead.on=off');
  const change = (lead) =>
    margins(`lead.on=on&${lead}`).map((value, index) => Math.sign(value - without[index]));
  expect(change('lead.centre=80&lead.ratio=1.5')).toEqual([1, -1]);
  expect(change('lead.centre=20&lead.ratio=20')).toEqual([-1, -1]);
});

describe('the adaptive notch', () => {
  const rls = (forgetting) => `rule=rls&adaptive.forgetting=${forgetting}`;
  const halfway = (rule) => halfwaySeconds(run(rule, 'jump', 10, 0.995));

  test('follows a jump alike by both rules at λ = 0.99, and not at 0.999', () => {
    expect(halfway(rls(0.99))).toBeCloseTo(halfway(lms(0.01)), 2);
    expect(halfway(lms(0.001))).toBeLessThan(1.5);
    expect(halfway(rls(0.999))).toBeGreaterThan(4);
    expect(halfway(rls(0.999))).toBeLessThan(5);
  });

  test.each([0.003, 0.01, 0.03])('is biased by about 2 Hz when wide, with a step of %f', (step) => {
    expect(biasHz(run(lms(step), 'jump', 0, 0.8))).toBeCloseTo(2, 0);
    expect(biasHz(run(lms(step), 'jump', 0, 0.95))).toBeCloseTo(0, 1);
  });

  test.each([0.05, 0.2, 0.3, 0.45])('is pulled from %f cycles a sample towards ¼', (cycles) => {
    const noise = createNoise(3);
    const input = new Float64Array(20_000).map(
      (_, n) => Math.sin(2 * Math.PI * cycles * n) + Math.SQRT1_2 * noise(),
    );
    const { settings } = openingState(run(lms(0.003), 'jump', 0, 0.8));
    const estimate = trackTone(input, adaptationOf(settings, cycles)).cycles.slice(5000);
    expect(Math.sign(mean(estimate) - cycles)).toBe(Math.sign(0.25 - cycles));
  });

  test('never returns to the hum on a heartbeat, unless it is narrow', () => {
    const [{ samples: raw }] = synthesise('ecg50', 1000).channels;
    // The figure takes the offset off a recording first.
    const offset = mean(raw);
    const samples = raw.map((value) => value - offset);
    const distancesHz = (radius) => {
      const { settings } = openingState(run(lms(0.01), 'ramp', 10, radius));
      const { cycles } = trackTone(samples, adaptationOf(settings, 0.05));
      return cycles.slice(3000).map((at) => Math.abs(1000 * at - 50));
    };
    expect(Math.min(...distancesHz(0.95))).toBeGreaterThan(10);
    expect(Math.max(...distancesHz(0.995))).toBeLessThan(1);
  });
});
