import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import PASTES from '@/tests/reference/list-pastes.json';
import { A2, B0, B1, choice, close, dbAt, NOTCH, read, sectionsOf } from '@/tests/support/import';
import { attempt, InputError } from '../input-error';

const [B, A, FIVE] = [`${B0}, ${B1}, ${B0}`, `1, ${B1}, ${A2}`, NOTCH.join(', ')];
const LISTS = `b = [${B}]\na = [${A}]`;
const each = (list, write) => list.split(', ').map(write).join('\n');
const labelsOf = ({ doubts }) =>
  doubts.flatMap(({ readings }) => readings.map(({ label }) => label));
// scipy.signal.butter(2, 1000, fs=…), as b0 b1 b2 a1 a2.
const AT_8K = '0.09763107, 0.19526215, 0.09763107, -0.94280904, 0.33333333';
const AT_16K = '0.02995458, 0.05990916, 0.02995458, -1.45424359, 0.57406192';
const sectionOf = (list) => list.split(', ').map(Number);

test.each(PASTES)('$name has the gains that SciPy gives', ({ text, fs, hz, db, press }) => {
  const first = read(text, {}, fs);
  const offered = first.doubts.flatMap(({ id, readings }) =>
    readings.filter(({ label }) => label === press).map((option) => ({ [id]: option.id })),
  );
  const reading = press ? read(text, offered[0], fs) : first;
  expect(hz.map((at) => dbAt(reading, at))).toEqual(close(db, 2));
});

describe('the same notch', () => {
  test.each([
    ['a call', `y = signal.lfilter([${B}], np.array([${A}]), x)`],
    ['a call’s names', `ff = [${B}];\nfb = [${A}];\nfreqz(ff, fb)\ny = filter(ff, fb, x);`],
    ['a method with a stage number', `eq.setCoefficients(0, ${FIVE});`],
    ['a sentence', `The coefficients are ${FIVE}`],
    ['a paired assignment', `b, a = [${B}], [${A}]`],
    [
      'elements, backwards',
      each(FIVE, (x, i) => `c[${i}] = ${x};`)
        .split('\n')
        .reverse()
        .join('\n'),
    ],
    ['elements from 1', each(FIVE, (x, i) => `coef(${i + 1}) = ${x};`)],
    [
      'elements of two lists',
      `${each(B, (x, i) => `num[${i}] = ${x}`)}\n${each(A, (x, i) => `den[${i}] = ${x}`)}`,
    ],
    ['elements of a matrix', each(`${B}, ${A}`, (x, i) => `sos[0][${i}] = ${x};`)],
    ['a serial monitor', each(FIVE, (x, i) => `12:00:0${i}.123 -> ${x}`)],
    ['a firmware log', each(FIVE, (x, i) => `I (30${i}) dsp: c${i}=${x}`)],
    ['a debugger', each(FIVE, (x, i) => `[${i}] = ${x}`)],
    ['raised powers of ten', `9.08756201692 × 10⁻¹, ${B1}, ${B0}, ${B1}, ${A2}`],
    ['columns, a first', `1 ${B0}\n${B1} ${B1}\n${A2} ${B0}`],
    [
      'columns with names',
      `k\tNumerator\tDenominator\n0\t${B0}\t1\n1\t${B1}\t${B1}\n2\t${B0}\t${A2}`,
    ],
    [
      'a sheet with words',
      `Name\tb0\tb1\tb2\tNote\ta1\ta2\nmy notch\t${B0}\t${B1}\t${B0}\t\t${B1}\t${A2}`,
    ],
    ['a sheet’s brackets', FIVE.replace(/-([\d.]+)/g, '($1)')],
  ])('is read from %s', (_name, text) => {
    const reading = read(text);
    expect(sectionsOf(reading)).toEqual([NOTCH]);
    expect([reading.warnings, reading.doubts]).toEqual([[], []]);
  });

  const [b0, b1, b2, a1, a2] = NOTCH;
  const word = (value, fraction, bits) =>
    BigInt.asUintN(bits, BigInt(Math.round(value * 2 ** fraction)))
      .toString(16)
      .padStart(bits / 4, '0');
  const added = [b0, b1, b2, -a1, -a2];
  test.each([
    [
      'float32',
      [...new Uint32Array(Float32Array.from(NOTCH).buffer)].map((x) => `0x${x.toString(16)}`),
    ],
    ['5.23 with no 0x', added.map((x) => `0${word(x, 23, 28)}`)],
    ['5.23 with no leading zeros', added.map((x) => `0x${word(x, 23, 28).replace(/^0+/, '')}`)],
    ['8.24, backwards', [b2, b1, b0, -a2, -a1].map((x) => `0x${word(x, 24, 32)}`)],
    ['unsigned decimals', NOTCH.map((x) => parseInt(word(x, 14, 16), 16))],
    ['bytes, low first', added.flatMap((x) => word(x, 30, 32).match(/../g).reverse())],
  ])('is read from words in %s', (_name, words) => {
    expect(sectionsOf(read(words.join(' ')))).toEqual([close(NOTCH, 4)]);
  });
});

test('a missing element is named', () => {
  const text = each(`${B}, ${A}`, (x, i) => (i === 2 ? '' : `c[${i}] = ${x}`));
  expect(() => read(text)).toThrow(/“c” has no element 2/);
});

test.each([
  [`b0,b1,b2,a1,a2\n${AT_8K.replace('0.19526215', '#REF!')}\n${AT_16K}`, /^Line 2: “#REF!” is not/],
  [`${AT_8K.replace('0.09763107', 'n/a')}\n${AT_16K}`, /^Line 1: “n\/a” is not/],
  [`,1.0\n${B1},${B1}\n${B0},${A2}`, /^Line 1: a cell is empty/],
  [
    '0x00, 0xF0, 0x07, 0x04\n0xFE, 13, 0xF1, 0xF9\n0x00, 0xF0, 0x07, 0x04',
    /^Line 2: 13 stands among bytes/,
  ],
])('a bad cell never takes its row away: %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('symmetric numbers are taps, with sections on offer', () => {
  const reading = read('h = [0.1, 0.2, 0.4, 0.2, 0.1]');
  expect(reading.design.stages[0]).toMatchObject({ b: [0.1, 0.2, 0.4, 0.2, 0.1], a: [1] });
  expect(labelsOf(reading)).toContain('Sections, with feedback');
});

describe('alternatives', () => {
  test.each([
    ['comments', `float c[2][5] = {\n{${AT_8K}}, // 8 kHz\n{${AT_16K}} // 16 kHz\n};`],
    ['headings', `fs = 8000\n${AT_8K}\nfs = 16000\n${AT_16K}`],
    ['names', `c_8k = [${AT_8K}]\nc_16k = [${AT_16K}]`],
    ['a column', `fs,b0,b1,b2,a1,a2\n8000,${AT_8K}\n16000,${AT_16K}`],
    ['a column with no name', `8000, ${AT_8K}\n16000, ${AT_16K}`],
    ['keys', `{"8000": [${AT_8K}],\n"16000": [${AT_16K}]}`],
    ['cases', `case 8000: set(${AT_8K}); break;\ncase 16000: set(${AT_16K}); break;`],
  ])('rates in %s each bring their filter and their rate', (_name, text) => {
    expect(labelsOf(read(text))).toEqual(['8000 Hz', '16000 Hz']);
    for (const [hz, list] of [
      [8000, AT_8K],
      [16000, AT_16K],
    ]) {
      const reading = read(text, { alternative: `${hz} Hz` });
      expect([reading.design.sampleRateHz, sectionsOf(reading)]).toEqual([hz, [sectionOf(list)]]);
    }
  });

  test('each keeps its own gain', () => {
    const text = `// left\nsos = [1 0 0 1 -0.5 0]\ng = 2\n// right\nsos = [1 0 0 1 -0.6 0]\ng = 3`;
    expect(sectionsOf(read(text, { alternative: 'right' }))).toEqual([[3, 0, 0, -0.6, 0]]);
  });

  test.each([
    `#if FAST\nfloat c[5] = {${AT_8K}};\n#else\nfloat c[5] = {${AT_16K}};\n#endif`,
    `Channel,b0,b1,b2,a1,a2\nL,${AT_8K}\nR,${AT_16K}`,
  ])('%j is a choice', (text) => {
    expect(sectionsOf(read(text))).toEqual([sectionOf(AT_8K)]);
    expect(labelsOf(read(text))).toHaveLength(3);
    expect(sectionsOf(read(text, { alternative: 'chain' }))).toHaveLength(2);
  });

  test('corner frequencies in comments do not break a cascade', () => {
    const reading = read(`// 2000 Hz\n${AT_8K}\n// 1000 Hz\n${AT_16K}`);
    expect([sectionsOf(reading).length, reading.doubts]).toEqual([2, []]);
    expect(reading.notes.join()).toMatch(/chained/);
  });

  test('filters with names of their own are chained, with each on offer', () => {
    const reading = read(`b_hum = [${B}]\na_hum = [${A}]\nb_dc = [1 -1]\na_dc = [1 -0.9]`);
    expect(labelsOf(reading)).toEqual(['All, one after another', 'Only b_hum', 'Only b_dc']);
  });
});

test.each([
  'b = b * 2',
  'b /= 4',
  'a[1] = -1.2',
  'volume = 0.5',
  'bypass = true',
  'y = 0.5 * lfilter(b, a, x)',
  'y = filtfilt(b, a, x)',
  'then multiply by 0.5',
])('%j is listed as not used', (text) => {
  const reading = read(`${LISTS}\n${text}`);
  expect(reading.unused).toEqual([{ line: 3, text }]);
  expect(reading.warnings).toEqual([expect.stringContaining('line 3')]);
});

test('a polynomial is called unstable in float32 only if it is', () => {
  const { text } = PASTES.find(({ name }) => name === 'float32-whole-polynomial');
  expect(read(text).warnings).toEqual([expect.stringMatching(/float32.*radius 1\.034/)]);
  expect(read('b = [1]\na = [1, -1.5, 0.75, -0.125]').warnings.join()).not.toMatch(/float32/);
});

test('values chosen by hand are not short of digits', () => {
  for (const text of ['b = [0.08]\na = [1, -0.92]', 'b = [1, -1]\na = [1, -0.998]'])
    expect(read(text).warnings).toEqual([]);
});

test('a list whose other sign is a known filter raises the question', () => {
  const reading = read(
    'b = [0.20657208, 0.41314417, 0.20657208]\na = [1, 0.36952738, -0.19581571]',
  );
  expect(choice(reading, 'feedback').undecided).toEqual(['subtracted', 'added']);
});

test('a paste with pieces cut, doubled or swapped gives a design or a message', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean()), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(fc.constantFrom(...PASTES), edits, ({ text }, changes) => {
      const pieces = text.match(/[\w.]+|[^]/g);
      for (const [at, from, isCut] of changes)
        pieces[at % pieces.length] = isCut ? '' : pieces[from % pieces.length];
      const result = attempt(() => read(pieces.join('')));
      if (result instanceof InputError) expect(result.message).toMatch(/^Line \d+: /);
      else expect(JSON.stringify([result.name, result.warnings])).not.toMatch(/NaN|undefined/);
    }),
    { numRuns: 100 },
  );
});
