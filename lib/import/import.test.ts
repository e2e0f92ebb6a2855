import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gainDb } from '../analysis/response';
import { filterOf } from '../design/design';
import { checkDesign } from '../design/limits';
import { attempt, InputError } from '../input-error';
import { DOUBLE } from '../precision/word';
import { SampleRateError } from './errors';
import { importFilter } from './import';

const read = (text, answers = {}, sampleRateHz = 44100) =>
  importFilter(text, { sampleRateHz, arithmetic: DOUBLE }, answers);
const sectionsOf = (reading) =>
  filterOf(reading.design).sections.map(({ b0, b1, b2, a1, a2 }) => [b0, b1, b2, a1, a2]);
const choice = (reading, id) => reading.choices.find((entry) => entry.id === id);
const dbAt = (reading, hz) => gainDb(filterOf(reading.design), hz);
const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));

// The notch at fs 44100, f0 1000, Q 1/√2, from mpmath.
const [B0, B1, A2] = ['0.908756201692', '-1.799096409485', '0.817512403385'];
const NOTCH = [B0, B1, B0, B1, A2].map(Number);
const [NA1, NA2] = [B1.slice(1), `-${A2}`];
const MINIDSP = `biquad1,\nb0=${B0},\nb1=${B1},\nb2=${B0},\na1=${NA1},\na2=${NA2}`;

describe('the same notch', () => {
  test.each([
    ['five bare numbers', `${B0} ${B1} ${B0} ${B1} ${A2}`],
    ['six in a column', [B0, B1, B0, 1, B1, A2].join('\n')],
    ['five with the feedback negated', `${B0}, ${B1}, ${B0}, ${NA1}, ${NA2}`],
    ['six with the feedback negated', [B0, B1, B0, 1, NA1, NA2].join(' ')],
    [
      'a script with other settings',
      `A = 1.41;\nb = [${B0} ${B1} ${B0}];\na = [1 ${B1} ${A2}];\nfor k = 1:n\nend`,
    ],
    ['MATLAB’s live editor', `b = 1×3\n${B0} ${B1} ${B0}\na = 1×3\n1 ${B1} ${A2}`],
    ['five with the feedback first', `${B1} ${A2} ${B0} ${B1} ${B0}`],
    ['two lines, a first', `1 ${B1} ${A2}\n${B0} ${B1} ${B0}`],
    ['lists', `b = [${B0}, ${B1}, ${B0}];\na = [1, ${B1}, ${A2}];`],
    ['lists on one line', `a=[1 ${B1} ${A2}]; b=[${B0} ${B1} ${B0}]`],
    ['lists with no a0', `b = [${B0}, ${B1}, ${B0}]\na = [${B1}, ${A2}]`],
    ['lists with swapped letters', `a = [${B0}, ${B1}, ${B0}]\nb = [1, ${B1}, ${A2}]`],
    [
      'lists under words',
      `Numerator coefficients: ${B0} ${B1} ${B0}\nDenominator (a): 1 ${B1} ${A2}`,
    ],
    [
      'NumPy source',
      `b = np.array([${B0}, ${B1},\n ${B0}], dtype=np.float64)\na = np.array([1., ${B1}, ${A2}])`,
    ],
    [
      'a Python session',
      `>>> b, a = design(1000, 0.7)\n>>> b\narray([${B0}, ${B1}, ${B0}])\n>>> a\narray([1., ${B1}, ${A2}])`,
    ],
    [
      'a list of NumPy scalars',
      `[${[B0, B1, B0, '1.0', B1, A2].map((text) => `np.float64(${text})`).join(', ')}]`,
    ],
    ['named lines', `b0 = ${B0}\nb1 = ${B1}\nb2 = ${B0}\na1 = ${B1}\na2 = ${A2}`],
    ['elements', `b[0] = ${B0}; b[1] = ${B1}; b[2] = ${B0}; a[1] = ${B1}; a[2] = ${A2};`],
    ['a calculator’s letters', `a0 = ${B0}\na1 = ${B1}\na2 = ${B0}\nb1 = ${B1}\nb2 = ${A2}`],
    [
      'a PDF’s characters',
      `b₀\u00a0=\u00a0${B0}, b₁ = ${B1}, b₂ = ${B0}, a₁ = ${B1}, a₂ = ${A2}`.replaceAll('-', '−'),
    ],
    ['decimal commas', `${B0}; ${B1}; ${B0}; ${B1}; ${A2}`.replaceAll('.', ',')],
    ['a spreadsheet’s row', `a1,a2,b0,b1,b2\r\n${B1},${A2},${B0},${B1},${B0}\r\n`],
    ['a spreadsheet’s column', `b0\t${B0}\nb1\t${B1}\nb2\t${B0}\na1\t${B1}\na2\t${A2}`],
    [
      'C defines',
      `#define NOTCH_B0 ( ${B0}f) // gain\n#define NOTCH_B1 (${B1}f)\n#define NOTCH_B2 ( ${B0}f)\n/* 2\n 3 */\n#define NOTCH_A1 (${B1}f)\n#define NOTCH_A2 ( ${A2}f)`,
    ],
    [
      'C arrays',
      `const float b[3] = {${B0}f, ${B1}f, ${B0}f};\nconst float a[3] = {1.0f, ${B1}f, ${A2}f};`,
    ],
    [
      'a C struct',
      `Biquad n = { .b0 = ${B0}, .b1 = ${B1}, .b2 = ${B0}, .a1 = ${B1}, .a2 = ${A2} };`,
    ],
    [
      'a CMSIS table',
      `float32_t c[5] = {${B0}f, ${B1}f, ${B0}f, ${NA1}f, ${NA2}f};\nfloat32_t state[6] = {0, 0, 0, 0, 0, 0};`,
    ],
    ['miniDSP', MINIDSP],
    ['a terminal’s colours', `\x1b[1;32m${MINIDSP}\x1b[0m`],
    [
      'miniDSP in capitals, from Windows',
      `\ufeff${MINIDSP.toUpperCase().replaceAll('\n', '\r\n')}`,
    ],
    ['miniDSP on one line', MINIDSP.replaceAll('\n', ' ')],
    ['SoX', `sox in.wav out.wav biquad ${B0} ${B1} ${B0} 1 ${B1} ${A2}`],
    ['a raw APO filter', `Filter: ON IIR Order 2 Coefficients ${B0} ${B1} ${B0} 1 ${B1} ${A2}`],
    ['JSON', `{"fs": 44100, "sos": [[${B0}, ${B1}, ${B0}, 1, ${B1}, ${A2}]]}`],
  ])('is read from %s', (_name, text) => {
    const reading = read(text);
    expect(sectionsOf(reading)).toEqual([NOTCH]);
    expect(reading.name.headline).toMatch(/^A cookbook notch at 1000\sHz, Q 0.7071, .* 44100\sHz/);
    expect(reading.warnings).toEqual([]);
  });
});

// Prints of SciPy's and Octave's butter.
const BANDSTOP =
  '[ 0.9911536  -3.77064677  5.56847616 -3.77064677  0.9911536 ] [ 1.         -3.78739953  5.5683979  -3.75389401  0.98238545]';

describe('console prints', () => {
  test('ten coefficients are a Butterworth band-stop of order 2, with the reason', () => {
    for (const text of [BANDSTOP, BANDSTOP.replace(/[[\]]/g, '')]) {
      const { name, named } = read(text, {}, 1000);
      expect(named.stages).toMatchObject([
        { type: 'butter-bandstop', order: 2, lowEdgeHz: 49, highEdgeHz: 51 },
      ]);
      expect(name.remarks[0]).toMatch(/doubles.*5 coefficients each/);
    }
  });

  test('the same with four decimals has a peak, and a warning', () => {
    const reading = read(
      'b =\n 0.9912 -3.7706 5.5685 -3.7706 0.9912\na =\n 1.0000 -3.7874 5.5684 -3.7539 0.9824',
      {},
      1000,
    );
    expect(dbAt(reading, 50)).toBeCloseTo(25.4, 1);
    expect(reading.warnings[0]).toMatch(/Too few digits/);
  });

  test('NumPy’s wrapped rows are sections', () => {
    const reading = read(
      `array([[ 1.55517218e-05,  3.11034436e-05,  1.55517218e-05,
         1.00000000e+00, -1.76950435e+00,  7.84773332e-01],
       [ 1.00000000e+00,  2.00000000e+00,  1.00000000e+00,
         1.00000000e+00, -1.88855595e+00,  9.04852229e-01]])`,
      { sampleRateHz: 48000 },
    );
    expect([100, 1000, 3000].map((hz) => dbAt(reading, hz))).toEqual(
      close([0, -3.0103, -38.5712], 3),
    );
    expect(reading.named).toMatchObject({
      preampDb: 0,
      stages: [{ type: 'butter-lowpass', order: 4, frequencyHz: 1000 }],
    });
  });

  test('an odd order is named, however SciPy pairs its roots', () => {
    const text = `[[ 2.47000815e-04  4.94001631e-04  2.47000815e-04  1.00000000e+00
  -8.76976463e-01  0.00000000e+00]
 [ 1.00000000e+00  1.00000000e+00  0.00000000e+00  1.00000000e+00
  -1.86140844e+00  8.77470465e-01]]`;
    expect(read(text, {}, 48000).named.stages).toMatchObject([
      { type: 'butter-lowpass', order: 3, frequencyHz: 1000 },
    ]);
  });

  test('Octave’s blocks of columns join', () => {
    const text = `b =\n\n Columns 1 through 3:\n\n   4.824343357716227e-03   1.929737343086491e-02   2.894606014629737e-02\n
 Columns 4 and 5:\n\n   1.929737343086491e-02   4.824343357716227e-03\n\na =\n\n Columns 1 through 4:\n
   1.000000000000000  -2.369513007182038   2.313988414415880  -1.054665405878568\n\n Column 5:\n\n   0.187379492368185\n`;
    expect(read(text, {}, 1000).named.stages).toMatchObject([
      { type: 'butter-lowpass', order: 4, frequencyHz: 100 },
    ]);
  });

  test('a common factor multiplies its own matrix alone', () => {
    const reading = read(
      '>> [b,a] = butter(2,0.02)\nb =\n\n  1.0e-03 *\n\n   0.9447   1.8894   0.9447\n\na =\n\n   1.0000  -1.9112   0.9150\n',
    );
    expect(sectionsOf(reading)).toEqual([
      close([9.447e-4, 1.8894e-3, 9.447e-4, -1.9112, 0.915], 12),
    ]);
    expect(reading.name.remarks[0]).toMatch(/Butterworth/);
  });

  const SOS =
    'SOS =\n  Columns 1 through 4\n 1 2 1 1\n 1 2 1 1\n  Columns 5 through 6\n -1.0486 0.2961\n -1.3209 0.6327\n';
  test.each([['0.006'], ['0.06\n0.1'], ['[0.06; 0.2; 0.5]']])(
    'every scale value of G = %j multiplies',
    (values) => {
      const dcGain = (0.006 * 16) / (1 - 1.0486 + 0.2961) / (1 - 1.3209 + 0.6327);
      expect(dbAt(read(`${SOS}G =\n${values}`), 0)).toBeCloseTo(20 * Math.log10(dcGain), 9);
    },
  );
});

describe('fixed point', () => {
  const words = (values, bits) => [values.map((value) => value / 2 ** bits)];

  test('a CMSIS q15 table has its padding, its signs and its postShift', () => {
    const reading = read(
      'q15_t c[6] = {16, 0, 31, 16, 31708, -15387};\narm_biquad_cascade_df1_init_q15(&S, 1, c, state, 1);',
      {},
      10000,
    );
    expect(sectionsOf(reading)).toEqual(words([16, 31, 16, -31708, 15387], 14));
    expect(choice(reading, 'scale').reason).toMatch(/postShift of 1/);
    expect(reading.named.stages[0].type).toBe('lowpass');
    expect(reading.named.stages[0].frequencyHz).toBeCloseTo(100, -0.5);
  });

  test.each([
    ['{14889, 0, -29476, 14889, 29476, -13394}', [14889, -29476, 14889, -29476, 13394], 14],
    ['{16, 0, 31, 16, 31708, -15387}, postShift 1', [16, 31, 16, -31708, 15387], 14],
    ['7445 -14738 7445 -14738 6697', [7445, -14738, 7445, -14738, 6697], 13],
    ['0x3A29, 0x8CDC, 0x3A29, 0x8CDC, 0x3452', [14889, -29476, 14889, -29476, 13394], 14],
    [
      '975769542, -1931765060, 975769542, 1931765060, -877797259',
      [975769542, -1931765060, 975769542, -1931765060, 877797259],
      30,
    ],
  ])('the scale of %s follows from its numbers', (text, values, bits) => {
    const reading = read(text);
    expect(sectionsOf(reading)).toEqual(words(values, bits));
    expect(choice(reading, 'scale').taken).toBe(String(bits));
  });
});

describe('choices', () => {
  test('each can be overruled', () => {
    const text = `${B0} ${B1} ${B0} ${NA1} ${NA2}`;
    expect(choice(read(text), 'feedback')).toMatchObject({
      taken: 'added',
      reason: 'Only this reading gives a stable filter.',
    });
    const other = read(text, { feedback: 'subtracted' });
    expect(sectionsOf(other)).toEqual([[B0, B1, B0, NA1, NA2].map(Number)]);
    expect(other.warnings.join()).toMatch(/unstable/);
    expect(sectionsOf(read('7445 -14738 7445 -14738 6697', { scale: '15' }))[0][0]).toBe(
      7445 / 32768,
    );
    expect(sectionsOf(read('2 1 0.5\n1 0.5 0.25', { layout: 'a0 a1 a2 b0 b1 b2' }))).toEqual([
      [0.5, 0.25, 0.125, 0.5, 0.25],
    ]);
  });

  test('an unstable filter in a known convention stays as written, with the other sign on offer', () => {
    const reading = read(`b = [${B0} ${B1} ${B0}]\na = [1 ${NA1} ${NA2}]`);
    expect(choice(reading, 'feedback')).toMatchObject({
      taken: 'subtracted',
      reason: expect.stringMatching(/unstable/),
    });
    expect(reading.named).toBeUndefined();
  });

  test.each([
    ['fs = 8000', 8000],
    ['// Sample rate: 44.1 kHz', 44100],
    ['% sampling frequency 48,000 Hz', 48000],
    ['#define SAMPLE_RATE_HZ 96000', 96000],
    ['# fs=1\nFs = 2.5e5;', 250000],
  ])('%j gives the sample rate', (line, hz) => {
    const reading = read(`${line}\n${NOTCH.join(' ')}`, {}, 1234);
    expect(reading.sampleRate).toMatchObject({ hz, from: 'text' });
    expect(sectionsOf(reading)).toEqual([NOTCH]);
  });

  test('a missing sample rate is the present one, and the name says so', () => {
    const reading = read('0.90871485 -1.79873254 0.90871485 -1.79873254 0.8174297');
    expect(reading.sampleRate).toEqual({ hz: 44100, from: 'present' });
    expect(reading.name.headline).toMatch(
      /notch at 1007.6\sHz, Q 0.71\d+, if the sample rate is 44100/,
    );
  });

  test('numbers that were left over are reported', () => {
    expect(read(`2nd order notch\n${NOTCH.join(' ')}`).warnings).toEqual([
      'The numbers on line 1 were not used.',
    ]);
    expect(read('b = [1 2 1]\na = [1 0 0.5]\nx = [1 2 3 4]').warnings).toEqual([
      'The numbers on line 3 were not used.',
    ]);
  });
});

describe('Equalizer APO', () => {
  const stageOf = (line, answers?) => read(`Filter 1: ON ${line}`, answers).design.stages[0];
  const [q, slope] = ['q', 'slope'].map((unit) => (value) => ({ unit, value }));

  test.each([
    ['PK Fc 50 Hz Gain -3 dB Q 10', { type: 'peaking', frequencyHz: 50, gainDb: -3, width: q(10) }],
    [
      'peq fc 50,5hz gain -3,5db bw oct 0,5',
      { frequencyHz: 50.5, gainDb: -3.5, width: { unit: 'bw', value: 0.5 } },
    ],
    ['Modal Fc 44 Hz Gain -6 dB Q 5 T60 target 300 ms', { type: 'peaking', width: q(5) }],
    ['LP Fc 8 kHz', { type: 'lowpass', frequencyHz: 8000, width: q(Math.SQRT1_2) }],
    ['HPQ Fc 1.000 Hz Q 2', { type: 'highpass', frequencyHz: 1000 }],
    ['NO Fc 1\u00a0250 Hz', { type: 'notch', frequencyHz: 1250, width: q(30) }],
    ['LS Fc 300 Hz Gain 5 dB', { type: 'lowshelf', frequencyHz: 300, width: slope(0.9) }],
    ['HSC 6 dB Fc 300 Hz Gain 5 dB', { type: 'highshelf', frequencyHz: 300, width: slope(0.5) }],
    ['LS 6dB Fc 100 Hz Gain -40 dB', { frequencyHz: 1000, width: slope(0.5) }],
    [
      'HS Fc 1000 Hz Gain 40 dB Q 0.7071067811865476',
      { frequencyHz: expect.closeTo(316.227766, 5) },
    ],
  ])('%s', (line, stage) => {
    expect(stageOf(line)).toMatchObject(stage);
  });

  test('three digits after the point can be decimals after all', () => {
    expect(
      stageOf('NO Fc 50.125 Hz', { sampleRateHz: 192000, thousands: 'decimals' }).frequencyHz,
    ).toBe(50.125);
  });

  test('preamps add, and what is skipped is said', () => {
    const reading = read(
      'Filter Settings file\nPreamp: -2 dB\nPreamp: -1.5 dB\nFilter 1: OFF PK Fc 9 Hz\nFilter 2: ON None\nFilter 3: ON PK Fc 100 Hz Gain 6 dB Q 1\nConvolution: room.wav',
    );
    expect(dbAt(reading, 100)).toBeCloseTo(2.5, 9);
    expect(reading.notes.join(' ')).toMatch(/lines 4 and 5.*line 1/);
    expect(reading.warnings).toEqual([expect.stringMatching(/Left out line 7/)]);
  });

  test('channels are not chained', () => {
    const text =
      'Channel: L\nFilter: ON NO Fc 50 Hz\nChannel: R\nFilter: ON NO Fc 60 Hz\nChannel: all\nFilter: ON HP Fc 20 Hz';
    const frequenciesHz = (answers) =>
      read(text, answers).design.stages.map((stage) => stage.frequencyHz);
    expect(frequenciesHz({})).toEqual([50, 20]);
    expect(frequenciesHz({ channel: 'r' })).toEqual([60, 20]);
  });

  test('a frequency beyond Nyquist names it, and another rate helps', () => {
    const text = 'Filter: ON LP Fc 30000 Hz';
    expect(() => read(text)).toThrow(SampleRateError);
    expect(() => read(text)).toThrow(/Line 1: .*Nyquist/);
    expect(read(text, { sampleRateHz: 96000 }).design.stages[0].frequencyHz).toBe(30000);
  });
});

describe('refusals', () => {
  const row = '1 2 1 1 0.5 0.25\n';
  test.each([
    ['', /no text/],
    ['\nhello there', /^Line 2: no filter was found in “hello there”/],
    [`fs = -1\n${row}`, /^Line 1: The sample rate/],
    ['1 2 3', /^Line 1: .*3\snumbers/],
    ['b = [1, 2, 1]\na = [1, oops, 0.5]', /^Line 2: “oops” is not a number/],
    ['b = [1, 2, 1]\na = [1, -1.8, 0.8', /^Line 2: .*never closes/],
    ['b = [1, 2, 1]', /^Line 1: .*add a = \[1\]/],
    ['b = [1, 2, 1]\na = [nan, nan, nan]', /^Line 2: “nan”/],
    ['b = [1, 2, 1]\na = [1, 1e999, 0]', /^Line 2: .*too large/],
    ['b = [1, 2, 1]\na = [1, -2*c, 0.5]', /^Line 2: .*formula/],
    ['b = [1, 2, 1]\na = [1, 0.5+0.1j, 0]', /^Line 2: .*real numbers/],
    ['b = [1, 2, 1] / 4\na = [1, 0, 0.5]', /^Line 1: .*formula/],
    ['b = [1, 2, 1]\na = [0, 1, 0.5]', /a₀ must not be 0/],
    [`${row}${row}1 2 1 1 0.5`, /^Line 3: .*5\snumbers/],
    ['sos = [1 2 1 1 0 0.5;\n1 2 1 1 0]', /^Line 2: .*needs six/],
    [`sos = [${row}]\ng = [1 2 3]`, /^Line 3: .*3 scale values/],
    [MINIDSP.replace(`b1=${B1}`, 'b1=abc'), /^Line 3: “abc”/],
    [`${MINIDSP},\nbiquad2,\nb0=1,\nb1=0`, /^Line 8: .*no a1/],
    ['Preamp: -1 dB\nFilter 1: ON XYZ Fc 50 Hz', /^Line 2: .*“XYZ” is unknown/],
    ['Filter 1: ON PK Fc 50 Hz Q 1', /^Line 1: PK needs a gain/],
    ['Filter 1: ON PK Fc 50 Hz Gain 1 dB Q 0', /^Line 1: Q must/],
    ['Preamp: -1 dB\nFiltre 1: ON NO Fc 50 Hz', /^Line 2: /],
    ['GraphicEQ: 20 -1; 40 2; 80 3', /^Line 1: no parametric/],
    ['sox a b biquad 1 2 1 1 0 0.5 highpass 20', /“highpass”/],
    ['RIFF\n\0\0\x01WAVE', /^Line 2: .*binary/],
  ])('%j names its line and cause', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test('each limit is named, and what is just within it passes', () => {
    const filter = 'Filter: ON NO Fc 50 Hz\n';
    const taps = (count) => `b = [${'1 '.repeat(count)}]\na = [1]`;
    for (const text of [row.repeat(32), filter.repeat(32)])
      expect(read(text).design.stages).toHaveLength(32);
    for (const text of [
      row.repeat(33),
      filter.repeat(33),
      `${MINIDSP},\n`.repeat(33),
      '1 '.repeat(400_000),
    ]) {
      expect(() => read(text)).toThrow(/32 sections/);
    }
    expect(read(taps(33)).design.stages[0].b).toHaveLength(33);
    expect(() => read(taps(34))).toThrow(/33 coefficients/);
    expect(read(row.padEnd(1_000_000)).design.stages).toHaveLength(1);
    expect(() => read(row.padEnd(1_000_001))).toThrow(/1 MB/);
    expect(() => read('é'.repeat(500_001))).toThrow(/1 MB/);
  });

  test('any text gives an allowed design or a message', () => {
    const piece = fc.constantFrom(
      ...'b a sos G k fs b0 b1 b2 a0 a1 a2 = = [ ] { } ( ) , ; : * # /* 0 1 1 -1 2 0.5 -0.25 1e300 1e-300 32767 0xFFFF nan Filter: ON PK LS IIR Fc Q Gain Preamp: Channel: biquad biquad1, q15_t postShift'.split(
        ' ',
      ),
      '\n',
      'Columns 1 through 2',
      '1.0e-03 *\n',
    );
    const number = fc.oneof(
      fc.constantFrom(0, 1, -1, 2, -2),
      fc.double({ noNaN: true }),
      fc.integer(),
    );
    const list = fc
      .array(number, { minLength: 1, maxLength: 12 })
      .map((values) => values.join(' '));
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(' ')),
      list,
      fc.tuple(list, list).map(([b, a]) => `b = [${b}]\na = [${a}]`),
    );
    fc.assert(
      fc.property(text, (pasted) => {
        const result = attempt(() => read(pasted));
        if (result instanceof InputError)
          return void expect(result.message).toMatch(/^Line \d+: |no text/);
        for (const design of [result.design, result.named ?? result.design]) checkDesign(design);
        expect(JSON.stringify([result.name, result.warnings])).not.toMatch(/NaN|undefined/);
      }),
      { numRuns: 2000 },
    );
  });
});
