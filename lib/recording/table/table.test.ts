import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOGS, referencePath } from '@/tests/support/recordings';
import { InputError } from '../../input-error';
import { times } from '../../math/scalar';
import { createNoise } from '../../signal/noise';
import { readRecording } from '../read';

const read = (text, options?) => readRecording(Buffer.from(text), options);
const logOf = (name) => readFileSync(referencePath(`recordings/${name}`));
const valuesOf = ({ channels }) => channels.map(({ samples }) => [...samples]);
const namesOf = ({ channels }) => channels.map(({ name }) => name);
const pad = (value, digits = 2) => String(value).padStart(digits, '0');

const VALUES = times(60, (n) => Math.round(4000 * Math.sin(n + 1)) / 4 + 0.125);
const rows = (write) => VALUES.map((value, n) => write(value, n)).join('\n');

async function expectSignal(text, hz) {
  const recording = await read(text);
  expect(valuesOf(recording)).toEqual([VALUES.map((value) => expect.closeTo(value, 9))]);
  expect(recording.rate && recording.rate.hz / hz).toEqual(hz && expect.closeTo(1, 8));
  expect(recording.notes.join()).not.toMatch(/jumps|resampled|heading says|no number at/);
  return recording;
}

test.each(Object.entries(LOGS))('%s has its right reading', async (name, log) => {
  const { channels, rate, notes } = await read(logOf(name));
  expect(channels.map(({ name, samples }) => [name, samples[1], samples.length])).toEqual(
    Object.entries(log.second).map(([name, value]) => [name, expect.closeTo(value, 9), log.length]),
  );
  expect(rate && rate.hz / log.hz).toEqual(log.hz && expect.closeTo(1, 8));
  expect(notes.join()).toContain(log.says ?? '');
  expect(notes.join()).not.toMatch(/heading says|thousands/);
});

/** Every ten minutes from 21:00 on 31 January 2020, so that the day and the month both turn. */
function clockAt(n) {
  const date = new Date(Date.UTC(2020, 0, 31, 21, 10 * n));
  const [y, mo, d, h, mi] = date.toISOString().split(/\D/);
  const [h12, half] = [Number(h) % 12 || 12, Number(h) < 12 ? 'AM' : 'PM'];
  return {
    date,
    y,
    mo,
    d,
    h,
    mi,
    h12,
    half,
    month: mo === '01' ? 'Jan' : 'Feb',
    ms: date.getTime(),
  };
}

test.each(
  Object.entries({
    'day first': (c) => `${c.d}.${c.mo}.${c.y} ${c.h}:${c.mi}`,
    'month first, with AM and PM': (c) => `${+c.mo}/${+c.d}/${c.y} ${c.h12}:${c.mi}:00 ${c.half}`,
    'a short year last': (c) => `${c.d}/${c.mo}/20 ${c.h}:${c.mi}:00`,
    'a short year first': (c) => `20-${c.mo}-${c.d} ${c.h}:${c.mi}:00`,
    'a named month': (c) => `${c.d}-${c.month}-${c.y} ${c.h}:${c.mi}:00`,
    'a named month first': (c) =>
      `"${c.month} ${+c.d}, ${c.y} ${c.h12}:${c.mi} ${c.half.toLowerCase()}"`,
    'a weekday and a zone': (c) => `"${c.date.toUTCString()}"`,
    'the form of ctime': (c) => `Fri ${c.month} ${c.d} ${c.h}:${c.mi}:00 ${c.y}`,
    'a zone that changes': (c, n) =>
      n < 30 ? c.date.toISOString() : new Date(c.ms + 3.6e6).toISOString().replace('Z', '+01:00'),
    'the time before the date': (c) => `'[${c.h}:${c.mi}:00.000 ${c.d}/${c.mo}/${c.y}]'`,
    'no date': (c) => `${c.h}:${c.mi}:00`,
    'no date, with AM and PM': (c) => `${c.h12}:${c.mi}:00 ${c.half}`,
    'no date, on a dial of twelve hours': (c) => `${c.h12}:${c.mi}:00`,
    'a date and a time': (c) => `${c.mo}/${c.d}/${c.y},${c.h12}:${c.mi} ${c.half}`,
    'a time and a date': (c) => `${c.h}:${c.mi}:00,${c.y}/${c.mo}/${c.d}`,
    'packed digits': (c) => `${c.y}${c.mo}${c.d}${c.h}${c.mi}00`,
    'a packed date and a time': (c) => `${c.y}${c.mo}${c.d},${c.h}:${c.mi}`,
    'Unix seconds': (c) => c.ms / 1000,
    'Unix milliseconds': (c) => c.ms,
    'Unix microseconds, after a counter': (c, n) => `${n},${c.ms}000`,
    'two clocks': (c) => `${c.date.toISOString()},${c.ms}`,
  }),
)('a clock written with %s gives its rate, and is no signal', async (_name, write) => {
  const text = rows((value, n) => `${write(clockAt(n), n)},${value}`);
  await expectSignal(text, 1 / 600);
  await expectSignal(
    rows((value, n) => `${value},${write(clockAt(n), n)}`),
    1 / 600,
  );
  if (text.includes('"')) return;
  await expectSignal(text.replaceAll(',', '\t'), 1 / 600);
  await expectSignal(text.replaceAll(',', '; '), 1 / 600);
});

const stamp = (n) =>
  `23:59:${pad(Math.floor(n / 10) + 57)}.${n % 10}00`.replace(/23:59:6/, '00:00:0');

test.each<[string, string, number?, string?]>([
  [
    'a column for each part of the clock',
    `Year,Month,Day,Hour,Minute,U\n${rows((value, n) => `${['y', 'mo', 'd', 'h', 'mi'].map((part) => clockAt(n)[part])},${value}`)}`,
    1 / 600,
    'U',
  ],
  [
    'dates and times between spaces',
    `Date Time U\n${rows((value, n) => `${clockAt(n).date.toLocaleString('en-US', { timeZone: 'UTC' }).replace(',', '')} ${value}`)}`,
    1 / 600,
    'U',
  ],
  [
    'a spreadsheet’s days',
    `Date,U\n${rows((value, n) => `${43831 + n / 128},${value}`)}`,
    128 / 86_400,
    'U',
  ],
  [
    'the newest row first',
    VALUES.map((value, n) => `${clockAt(n).date.toISOString()},${value}`)
      .toReversed()
      .join('\n'),
    1 / 600,
  ],
  ['a serial monitor, across midnight', rows((value, n) => `${stamp(n)} -> ${value}`), 10],
  [
    'a serial monitor and a greeting',
    `${stamp(0)} -> Sensor ready\n${rows((value, n) => `${stamp(n)} -> U = ${value} mV`)}`,
    10,
    'U',
  ],
  [
    'a serial monitor and a message among the rows',
    rows((value, n) => `${n === 9 ? `${stamp(n)} > Connected\n` : ''}${stamp(n)} > ${value}`),
    10,
  ],
  [
    'a serial monitor and names',
    `${stamp(0)} -> millis,U\n${rows((value, n) => `${stamp(n)} -> ${100 * n},${value}`)}`,
    10,
    'U',
  ],
  [
    'a terminal’s brackets',
    rows((value, n) => `[${stamp(n)}] Soil level: ${value}`),
    10,
    'Soil level',
  ],
  ['labels between spaces', rows((value, n) => `t: ${n * 5} ms  U: ${value} V`), 200, 'U'],
  ['lines of JSON', rows((value, n) => `{"time_ms":${n * 5},"U":${value}}`), 200, 'U'],
  [
    'a stopwatch that passes the hour',
    rows(
      (value, n) =>
        `${n < 20 ? `59:${58 + Math.floor(n / 10)}` : `00:0${Math.floor(n / 10) - 2}`}.${n % 10},${value}`,
    ),
    10,
  ],
  [
    'seconds and nanoseconds',
    `sec,nanosec,U\n${rows((value, n) => `${1.6e9 + Math.floor(n / 8)},${(n % 8) * 1.25e8},${value}`)}`,
    8,
    'U',
  ],
  [
    'milliseconds after a comma',
    rows((value, n) => `2020-01-01 10:00:0${Math.floor(n / 10)},${n % 10}00,${value}`),
    10,
  ],
  [
    'whole seconds for many rows',
    rows((value, n) => `10:00:${pad(Math.floor((n + 3) / 10))},${value}`),
    10,
  ],
  [
    'times rounded to a millisecond',
    `time_ms,U\n${rows((value, n) => `${Math.round(1.25 * n)},${value}`)}`,
    800,
    'U',
  ],
  [
    'a counter in the last column',
    `timeMs,U,packet\n${rows((value, n) => `${4 * n},${value},${n % 32}`)}`,
    250,
    'U',
  ],
  ['a counter and a time, with no names', rows((value, n) => `${n},${n / 250},${value}`), 250],
  ['hours', `Time [h];U\n${rows((value, n) => `${n / 4};${value}`)}`, 1 / 900, 'U'],
  [
    'units whose prefix changes',
    rows((value, n) => `${n / 8} s,${n % 4 ? `${value} mV` : `${value / 1000}V`}`),
    8,
  ],
  [
    'thousands marks in quotes',
    `ms,U\n${rows((value, n) => `"${(250 * n).toLocaleString('en')}","${value.toLocaleString('en')}"`)}`,
    4,
    'U',
  ],
  ...['de', 'fr', 'de-CH'].map((place): [string, string, number, string] => [
    `the thousands marks of ${place}`,
    `ms;U\n${rows((value, n) => `${(250 * n).toLocaleString(place)};${value.toLocaleString(place)}`)}`,
    4,
    'U',
  ]),
  ['a setting that looks like a row', `Gain: 2\n500 Hz\n2020-01-01\n${rows((value) => value)}`],
  ['numbers above the names', `60,1\ntime,U\n${rows((value, n) => `${n / 8},${value}`)}`, 8, 'U'],
  ['columns that pandas numbered', `,0\n${rows((value, n) => `${n},${value}`)}`],
  [
    'a heading that comes again',
    `Samples\t30\nX\tU\n${rows((value, n) => `${n === 30 ? 'Samples\t30\n' : ''}\t${value}`)}`,
    undefined,
    'U',
  ],
  ['row names in words', `"U"\n${rows((value, n) => `"run${n}",${value}`)}`, undefined, 'U'],
  [
    'times that count the samples of a stated rate',
    `# fs = 360\ntime,U\n${rows((value, n) => `${n},${value}`)}`,
    360,
    'U',
  ],
  [
    'times in the unit of a stated rate',
    `# fs = 250\ntime,U\n${rows((value, n) => `${4 * n},${value}`)}`,
    250,
    'U',
  ],
])('a table with %s gives the signal alone', async (_name, text, hz, name = 'Channel 1') => {
  expect(namesOf(await expectSignal(text, hz))).toEqual([name]);
});

test.each<[string, number?]>([
  ['Sample rate: 44,100 Hz', 44_100],
  ['Sample rate,"44,100"', 44_100],
  ['# Sampling frequency = 1 000 Hz', 1000],
  ['Sample rate,500,16', 500],
  ['SampleRate=2.5 GSa/s', 2.5e9],
  ['Sample rate (kHz),2', 2000],
  ['sample_rate_hz: 128', 128],
  ['# fs=48k', 48_000],
  ['Abtastrate: 0,5 kHz', 500],
  ['Sample rate: 10 ms', 100],
  ['Sample rate: 6 samples/min', 0.1],
  ['Samples per second: 860', 860],
  ['# ADS1115 at 860 SPS', 860],
  ['# Sampled at 250Hz, 24 bits', 250],
  ['Rate: 200 Hz', 200],
  ['Sampling interval: 1/360 s', 360],
  ['Sample period (us),125', 8000],
  ['Logging interval,00:00:10', 0.1],
  ['Ts = 0.003 s', 1000 / 3],
  ['dt=0.00123', 1 / 0.00123],
  ['XINC,2.0E-06', 500_000],
  ['Range: 10 V FS, 16 bits', undefined],
  ['Sample rate: unknown, gain 24', undefined],
  ['Baud rate: 9600', undefined],
  ['Heart rate: 1.2 Hz', undefined],
  ['Data rate: 115200 baud', undefined],
])('the heading “%s” states a rate of %s', async (heading, hz) => {
  await expectSignal(`${heading}\nn,U\n${rows((value, n) => `${n},${value}`)}`, hz);
});

test.each([
  ['arduino-two.txt', 'every cell quoted', (text) => text.replace(/[^,\n]+/g, '"$&"')],
  [
    'date-and-time-columns.csv',
    'a spreadsheet’s days',
    (text) => text.replace(/2020-01-0(\d)/g, '4383$1'),
  ],
  ['arduino-labels.txt', 'capitals in one row', (text) => text.replace('x:', 'X:')],
  ['arduino-millis-1k.csv', 'a footer', (text) => `${text}End of log\n`],
  ['audacity-head.txt', 'non-breaking spaces', (text) => text.replaceAll(' ', '\u00a0')],
  ['physionet-interval.csv', 'non-breaking spaces', (text) => text.replaceAll(' ', '\u00a0')],
  ['r-rownames.csv', 'trailing separators', (text) => text.replaceAll('\n', ',\n')],
  [
    'r-rownames.csv',
    'a title and an empty row',
    (text) => `Office\n${text.replace('\n"2"', '\n\n"2"')}`,
  ],
])('%s with %s reads the same', async (name, _change, change) => {
  const [saved, original] = [await read(change(String(logOf(name)))), await read(logOf(name))];
  expect([saved.channels, saved.rate?.hz]).toEqual([original.channels, original.rate?.hz]);
});

test.each([
  [`t,first,second\n${rows((value, n) => `${n / 10},${value},${n * n}`)}`, ['first', 'second']],
  [`ch1 A ch2\n${rows((value) => `${value} ${value} ${value}`)}`, ['ch1', 'A', 'ch2']],
  [`My log\n${rows((_, n) => `${n + 1},${200.5 + (n % 7)}`)}`, ['Channel 1']],
])('what only resembles a clock, a unit or a thousands mark is none (%#)', async (text, names) => {
  expect(namesOf(await read(text))).toEqual(names);
});

test('a resampled sine is the sine, as nearly as straight lines allow', async () => {
  const { channels, rate } = await read(logOf('ltspice-uneven.txt'));
  const errors = channels[0].samples.map((value, n) =>
    Math.abs(value - Math.sin((100 * Math.PI * n) / rate.hz)),
  );
  // A chord over a step h is off by (ωh)²/8 at most, and the longest step is 1 ms.
  expect(Math.max(...errors)).toBeLessThan((0.1 * Math.PI) ** 2 / 8);
  expect(
    (await read(logOf('ltspice-uneven.txt'), { resample: false })).channels[0].samples,
  ).toHaveLength(650);
});

test('jitter is left alone, and lost rows are filled in', async () => {
  const noise = createNoise(3);
  const table = (seconds) => `time (s),U\n${seconds.map((t) => `${t},${5 - 3 * t}`).join('\n')}`;
  const jittered = await read(table(times(500, (n) => n / 100 + 0.002 * Math.sin(n * n))));
  expect([jittered.rate.hz, jittered.channels[0].samples.length]).toEqual([100, 500]);
  const lossy = await read(
    table(times(500, (n) => n / 100).filter((_, n) => n % 499 === 0 || noise() < 0.8)),
  );
  expect(lossy.notes.join()).toContain('resampled');
  expect(valuesOf(lossy)).toEqual([times(500, (n) => expect.closeTo(5 - 0.03 * n, 9))]);
});

test('dates and marks that could be read another way say so, and can be', async () => {
  const dates = `day,U\n${times(6, (n) => `01/0${n + 1}/2020,${VALUES[n]}`).join('\n')}`;
  expect((await read(dates)).notes.join()).toContain('read as month, day, year');
  expect(1 / (await read(dates, { dateOrder: 'dmy' })).rate.hz / 86_400).toBeCloseTo(30, -0.5);
  const marks = 'n;U\n0;1,234\n1;987\n2;1,100';
  expect((await read(marks)).notes.join()).toContain('thousands mark');
  expect(valuesOf(await read(marks, { decimalMark: '.' }))).toEqual([[1234, 987, 1100]]);
  expect(valuesOf(await read('U\n1,234.5\n987.5\n2,100.25'))).toEqual([[1234.5, 987.5, 2100.25]]);
});

test('the reader’s roles outrank the guess, and the first rows show the result', async () => {
  const text = `level,tick,U\n${rows((value, n) => `${n * n},${4 * n},${value}`)}`;
  const recording = await read(text, {
    roles: { 0: 'signal', 1: 'time', 2: 'ignored' },
    secondsPerUnit: 1e-3,
  });
  expect([namesOf(recording), recording.rate.hz]).toEqual([['level'], 250]);
  expect(recording.preview.lines).toEqual([2, 3, 4, 5]);
  expect(recording.preview.columns.map(({ role, cells }) => [role, cells[2]])).toEqual([
    ['signal', '4'],
    ['time', '8\u00a0ms'],
    ['ignored', String(VALUES[2])],
  ]);
});

test.each([
  [rows((_, n) => clockAt(n).date.toISOString()), /No column is left as a signal/],
  [`t,U\n${rows((_, n) => `${n},∞`)}`, /every reading is over range/],
  [rows((value, n) => `${n % 2 ? 'y' : 'x'}:${value}`), /holds “[xy]:/],
  [rows((value, n) => times(65, (k) => value + k * n)), /65 channels, and the limit is 64/],
])('a table that is no signal is refused by its cause (%#)', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});

test('a damaged log is read to finite numbers or refused, and never crashes', async () => {
  const scraps = [
    ...',;\t\n":-/.∞[0',
    ' -> ',
    ' PM',
    'e99',
    '1e-99',
    ' mV',
    'x:',
    'dt=',
    '\n\n',
    '31/12/99',
    '23:59',
    '1600000000',
  ];
  const edit = fc.tuple(fc.nat(900), fc.nat(12), fc.constantFrom('', ...scraps));
  const options = fc.record(
    {
      resample: fc.boolean(),
      decimalMark: fc.constantFrom('.', ','),
      roles: fc.dictionary(
        fc.constantFrom('0', '1', '2'),
        fc.constantFrom('signal', 'time', 'counter', 'ignored'),
      ),
    },
    { requiredKeys: [] },
  );
  const logs = fc.constantFrom(
    ...Object.keys(LOGS).map((name) => String(logOf(name)).slice(0, 900)),
  );
  await fc.assert(
    fc.asyncProperty(logs, fc.array(edit), options, async (log, edits, chosen) => {
      const text = edits.reduce(
        (now, [at, cut, scrap]) => now.slice(0, at) + scrap + now.slice(at + cut),
        log,
      );
      const result = await read(text, chosen).catch((error) =>
        error instanceof InputError ? error : Promise.reject(error),
      );
      if (result instanceof InputError) return;
      expect(
        result.channels.every(
          ({ samples }) => samples.length > 1 && samples.every(Number.isFinite),
        ),
      ).toBe(true);
      expect(result.rate?.hz ?? 1).toSatisfy((hz) => hz > 0 && hz < Infinity);
      expect(JSON.stringify([result.notes, result.preview])).not.toMatch(/NaN|undefined|Infinity/);
    }),
    { numRuns: 200 },
  );
});
