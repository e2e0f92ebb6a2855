import { describe, expect, test } from 'vitest';
import PASTES from '@/tests/reference/first-order-pastes.json';
import { close, dbAt, read, sectionsOf } from '@/tests/support/import';

/** Corners as fractions of the sample rate. */
const CORNERS = [2e-5, 0.01, 0.11, 0.24, 0.33, 0.49];

/** (n₁s + n₀)/(d₁s + d₀) by the bilinear transform, with s = j at the corner. */
const bilinear = (n1, n0, d1, d0) => (corner) => {
  const k = 1 / Math.tan(Math.PI * corner);
  return [n0 + n1 * k, n0 - n1 * k, 0, d0 - d1 * k, 0].map((value) => value / (d0 + d1 * k));
};
const byPole = (make) => (corner) => {
  const pole = Math.exp(-2 * Math.PI * corner);
  return [...make(pole), 0, -pole, 0];
};
/** The same for (n₂s² + n₁s + n₀)/(s² + s/Q + 1). */
const biquad = (n2, n1, n0, q) => (corner) => {
  const k = 1 / Math.tan(Math.PI * corner);
  const inZ = (p2, p1, p0) => [
    p2 * k * k + p1 * k + p0,
    2 * (p0 - p2 * k * k),
    p2 * k * k - p1 * k + p0,
  ];
  const [a0, ...feedback] = inZ(1, 1 / q, 1);
  return [...inZ(n2, n1, n0), ...feedback].map((value) => value / a0);
};

const FIRST_ORDER = {
  'low-pass': bilinear(0, 1, 1, 1),
  'low-pass with a gain': bilinear(0, 4.7, 1, 1),
  'high-pass': bilinear(1, 0, 1, 1),
  'all-pass': bilinear(-1, 1, 1, 1),
  'low shelf': bilinear(1, 2, 1, 1),
  'high shelf': bilinear(0.3, 1, 1, 1),
  lead: bilinear(7, 1.4, 1, 1),
  lag: bilinear(0.6, 6, 1, 1),
  'PI controller': bilinear(1.7, 1.7, 1, 0),
  'trapezoidal integrator': bilinear(0, 1, 1, 0),
  'bilinear differentiator': bilinear(1, 0, 0, 1),
  smoother: byPole((pole) => [1 - pole, 0]),
  'delayed smoother': byPole((pole) => [0, 1 - pole]),
  'leaky integrator': byPole(() => [1, 0]),
  'DC blocker': byPole(() => [1, -1]),
  'RC high-pass': byPole((pole) => [pole, -pole]),
  'pre-emphasis': (corner) => [1, -Math.exp(-2 * Math.PI * corner), 0, 0, 0],
  difference: (corner) => [corner, -corner, 0, 0, 0],
};
const SECOND_ORDER = Object.fromEntries(
  [0.02, 0.71].flatMap((q) => [
    [`low-pass of Q ${q}`, biquad(0, 0, 1, q)],
    [`high-pass of Q ${q}`, biquad(1, 0, 0, q)],
    [`band-pass of Q ${q}`, biquad(0, 1 / q, 0, q)],
    [`notch of Q ${q}`, biquad(1, 0, 1, q)],
    [`peak of Q ${q}`, biquad(1, 2 / q, 1, q)],
  ]),
);

const named = (letter, values, from = 0) =>
  values.map((value, index) => `${letter}${index + from} = ${value}\n`).join('');
const three = (values, length = 3) => [...values, 0, 0].slice(0, length).join(' ');
const minus = (values) => values.map((value) => -value);

/** Each layout writes b, and a from a₁ on. These say what they mean. */
const STATED = {
  'a SciPy tuple': (b, a) => `(array([${b}]), array([1., ${a}]))`.replaceAll(',', ', '),
  lists: (b, a) => `b = [${b.join(' ')}]\na = [1 ${a.join(' ')}]`,
  sos: (b, a) => `sos = [${three(b)} 1 ${three(a, 2)}]`,
  SoX: (b, a) => `biquad ${three(b)} 1 ${three(a, 2)}`,
  CMSIS: (b, a) => `// CMSIS\nfloat32_t c[] = {${three(b)} ${three(minus(a), 2)}};`,
  miniDSP: (b, a) => `biquad1,\n${named('b', b)}${named('a', minus(a), 1)}`,
  'an equation that adds': (b, a) =>
    `// y[n] = b0*x[n] + a1*y[n-1]\n${named('b', b)}${named('a', minus(a), 1)}`,
  'an equation with y on the left': (b, a) =>
    `// y[n] + a1 y[n-1] = b0 x[n]\n${named('b', b)}${named('a', a, 1)}`,
};
/** These are the usual ways that do not say it. */
const USUAL = {
  'names with a0': (b, a) => named('b', b) + named('a', [1, ...a]),
  'two lines': (b, a) => `${b.join(' ')}\n1 ${a.join(' ')}`,
  'six numbers': (b, a) => `${three(b)} 1 ${three(a, 2)}`,
};
const withEitherSign = (layouts) =>
  Object.entries(layouts).flatMap(([name, write]) => [
    [name, write],
    [`${name}, added`, (b, a) => write(b, minus(a))],
  ]);
const UNSTATED = [
  ...withEitherSign({
    names: (b, a) => named('b', b) + named('a', a, 1),
    'swapped names': (b, a) => named('a', b) + named('b', a, 1),
    'five numbers': (b, a) => `${three(b)} ${three(a, 2)}`,
    'a header row': (b, a) =>
      `b0,b1,${a[1] ? 'b2,a1,a2' : 'a1'}\n${three(b, a.length + 1)} ${a.join(' ')}`,
    'C defines': (b, a) =>
      (named('#define F_B', b) + named('#define F_A', a, 1)).replaceAll('= ', ''),
  }),
  ['two lines, a first', (b, a) => `1 ${a.join(' ')}\n${b.join(' ')}`],
];
/** For some filters these give a text that is the usual way to write another filter. */
const CLASHING = [
  ...withEitherSign({
    'lists without a0': (b, a) => `b = [${b.join(' ')}]\na = [${a.join(' ')}]`,
  }).map(([name, write]) => [name, write, /^a = \[1\]$/m]), // No feedback at all.
  // An a that starts with 1 is the usual denominator, and one that starts with 0 is refused.
  ['swapped lists', (b, a) => `a = [${b.join(' ')}]\nb = [1 ${a.join(' ')}]`, /^a = \[[01][ \]]/],
];

function textOf(five, write) {
  const [b0, b1, b2, a1, a2] = five;
  return a2 === 0 ? write(b1 === 0 ? [b0] : [b0, b1], [a1]) : write([b0, b1, b2], [a1, a2]);
}
const isRight = (reading, five) =>
  sectionsOf(reading).length === 1 &&
  sectionsOf(reading)[0].every((value, index) => Math.abs(value - five[index]) < 1e-12);

const sideBySide = ({ doubts }) => doubts.map((doubt) => ({ ...doubt, options: doubt.readings }));

/** Whether presses lead to the filter: on the readings that the page sets side by side, or on `offers`. */
function isOffered(text, five, offers = sideBySide, answers = {}) {
  const reading = read(text, answers);
  return (
    isRight(reading, five) ||
    offers(reading).some(
      ({ id, options, taken }) =>
        !(id in answers) &&
        options.some(
          (other) =>
            other.id !== taken && isOffered(text, five, offers, { ...answers, [id]: other.id }),
        ),
    )
  );
}

/** The texts for which `holds` fails. Numbers have ten digits, as a print gives them. */
const failures = (kinds, write, holds) =>
  Object.entries(kinds).flatMap(([kind, make]) =>
    CORNERS.flatMap((corner) => {
      const five = make(corner).map((value) => Number(value.toPrecision(10)));
      const text = textOf(five, write);
      return holds(text, five) ? [] : [`${kind}: ${text}`];
    }),
  );

describe.each([
  ['first', FIRST_ORDER],
  ['second', SECOND_ORDER],
])('filters of %s order', (_order, kinds) => {
  test.each(Object.entries(STATED))('are read rightly and with no doubt from %s', (_, write) => {
    const isSure = (text, five) => {
      const reading = read(text);
      return isRight(reading, five) && reading.doubts.length === 0;
    };
    expect(failures(kinds, write, isSure)).toEqual([]);
  });

  test.each(Object.entries(USUAL))('are read rightly from %s', (_, write) => {
    expect(failures(kinds, write, (text, five) => isRight(read(text), five))).toEqual([]);
  });

  test.each(UNSTATED)('are read rightly, or offered as a reading, from %s', (_, write) => {
    expect(failures(kinds, write, isOffered)).toEqual([]);
  });

  test.each(CLASHING)('are so from %s too, unless the text clashes', (_, write, clash) => {
    const holds = (text, five) => clash.test(text) || isOffered(text, five);
    expect(failures(kinds, write, holds)).toEqual([]);
  });

  // Five numbers with many zeros make a sound filter in the usual order too.
  test('are within reach of the choices from five numbers with a first', () => {
    const write = (b, a) => `${three(a, 2)} ${three(b)}`;
    const holds = (text, five) => isOffered(text, five, ({ choices }) => choices);
    expect(failures(kinds, write, holds)).toEqual([]);
  });
});

test.each(PASTES)('$name has the gains that SciPy gives', ({ text, fs, hz, db }) => {
  const reading = read(text, {}, fs);
  expect(hz.map((at) => dbAt(reading, at))).toEqual(close(db, 3));
});

describe('pastes as people type them', () => {
  const SMOOTHER = [0.1, 0, 0, -0.9, 0];
  const HIGH_PASS = [0.9695, -0.9695, 0, -0.9391, 0];
  test.each([
    ['b0 = 0.1, a1 = -0.9', SMOOTHER, ['feedback']],
    ['b0 = 0.1, a1 = 0.9', SMOOTHER, ['feedback']],
    ['const float a0 = 0.1f, b1 = 0.9f;\nz = in * a0 + z * b1;', SMOOTHER, []],
    ['float a0 = 0.1f, b1 = 0.9f;\ny = a0*x + b1*y;', SMOOTHER, []],
    ['float b0 = 0.1f;\nfloat a1 = -0.9f;\ny = b0*x - a1*y_prev;', SMOOTHER, []],
    ['b = 0.1\na = 0.9', SMOOTHER, ['leading', 'letters', 'feedback']],
    ['([0.1], [1, -0.9])', SMOOTHER, []],
    ['b0,b1,a1\n0.9695,-0.9695,-0.9391', HIGH_PASS, []],
    ['0.9695 -0.9695 0 0.9391 0', HIGH_PASS, []],
    ['0.9695 -0.9695 0 1 0.9391 0', HIGH_PASS, ['feedback']],
    ['b0 = 1\nb1 = -1\na1 = 0.995', [1, -1, 0, -0.995, 0], ['feedback']],
    ['b0 = 0.4\nb1 = 0.5\na1 = 0.8', [0.4, 0.5, 0, 0.8, 0], ['feedback']],
    ['b = [1 1]; a = 2', [0.5, 0.5, 0, 0, 0], []],
    ['b = [1 -0.5]; a = 4', [0.25, -0.125, 0, 0, 0], ['letters']],
    ['b = [1 1]; a = [11 -9]', [1 / 11, 1 / 11, 0, -9 / 11, 0], []],
    ['a = [0.3 0.3]; b = [1 -0.9]', [0.3, 0.3, 0, -0.9, 0], ['letters']],
    ['b0 = 2621\na1 = -30147', [2621 / 32768, 0, 0, -30147 / 32768, 0], ['feedback']],
  ])('%j', (text, five, doubts) => {
    const reading = read(text);
    expect(sectionsOf(reading)).toEqual([close(five, 12)]);
    expect(reading.doubts.map(({ id }) => id)).toEqual(doubts);
  });

  test('b1*y says nothing of the feedback where y is the input', () => {
    const text = 'b0 = 0.5, b1 = 0.5, a1 = -0.3\n// z = b0*y + b1*y1 - a1*z1';
    expect(sectionsOf(read(text))).toEqual([[0.5, 0.5, 0, -0.3, 0]]);
  });
});

describe('a filter of first order is named', () => {
  test.each([
    // The edge is at acos(1 − (1 − p)²/2p) rad/sample.
    ['0.08', '1 -0.92', /^A one-pole low-pass, 3 dB down at 2.656\sHz, if the sample rate/],
    ['0.08', '1 0.92', /^A one-pole high-pass, 3 dB down at 97.34\sHz/],
    ['-0.5 1', '1 -0.5', /^A first-order all-pass, sampled at/],
    ['1 -0.9', '1 -0.5', /^A first-order shelf that rises/],
    ['1.05 -0.95', '1 -1', /^A PI controller/],
    ['0.5 0.5', '1 -1', /^An integrator/],
  ])('b = [%s], a = [%s]', (b, a, headline) => {
    expect(read(`b = [${b}]\na = [${a}]`, {}, 200).name.headline).toMatch(headline);
  });
});
