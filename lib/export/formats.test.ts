import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CASES, HARD_CASES, HOSTILE_ADDRESS } from '@/tests/peers/cases';
import { CMSIS_REFERENCE, readCmsisTable } from '@/tests/peers/cmsis-reference';
import { addressOf, codeOf } from '@/tests/peers/exported';
import { anyCookbookDesign, filter, isAllowed, WORKED_NOTCH } from '@/tests/support/designs';
import { FORMATS } from './formats';
import { EXPORT_IDS } from './ids';

const COMMENTED = EXPORT_IDS.filter((id) => id !== 'json' && id !== 'minidsp');
const withoutComments = (code) => code.replace(/^\/\*[^]*?\*\/|^(#|%|\/\/)( .*)?\n/gm, '');

describe.each(EXPORT_IDS)('%s', (id) => {
  test('is tidy ASCII with no lost number, for every type and at the limits', async () => {
    for (const query of [...CASES, ...HARD_CASES]) {
      const code = await codeOf(id, query);
      expect(code, query).toMatch(/^[ -~\n]+\n$/);
      expect(code, query).not.toMatch(/NaN|Infinity|undefined|\[object| \n/);
    }
  });

  test('can be written for any cookbook design', async () => {
    const write = await FORMATS[id].load();
    fc.assert(
      fc.property(anyCookbookDesign.filter(isAllowed), (design) => {
        expect(write({ design, address: '' }).code).not.toMatch(/NaN|Infinity|undefined/);
      }),
      { numRuns: 30 },
    );
  });
});

test.each(COMMENTED)('%s states its signs and its link', async (id) => {
  const code = await codeOf(id, WORKED_NOTCH);
  const sign = id.startsWith('cmsis') ? '+' : '-';
  expect(code).toContain(`b2*x[n-2] ${sign} a1*y[n-1] ${sign} a2*y[n-2]`);
  expect(code).toContain(` ${addressOf(WORKED_NOTCH)}\n`);
});

test.each(COMMENTED)('in %s, an address changes nothing outside the comment', async (id) => {
  const hostile = await codeOf(id, WORKED_NOTCH, HOSTILE_ADDRESS);
  expect(hostile).toContain('broken');
  expect(withoutComments(hostile)).toBe(withoutComments(await codeOf(id, WORKED_NOTCH)));
});

test.each(['json', 'c', 'webaudio', 'sox'])(
  '%s has every digit of every coefficient',
  async (id) => {
    const query = CASES.at(-2);
    const printed = withoutComments(await codeOf(id, query)).match(/-?\d[\d.]*(e[-+]?\d+)?/g);
    const values = filter(query).sections.flatMap((section) => Object.values(section));
    expect(printed.map(Number)).toEqual(expect.arrayContaining(values.map((value) => value + 0)));
  },
);

describe('CMSIS', () => {
  test.each(CMSIS_REFERENCE)(
    'the $type table is the one that CMSIS-DSP ran: $filter',
    async ({ type, query, coefficients, postShift }) => {
      const table = readCmsisTable(await codeOf(`cmsis-${type}`, query));
      expect(table).toEqual({ coefficients, postShift });
    },
  );

  test('a q15 low-pass has the signs, the layout and the scale of the manual', async () => {
    expect(readCmsisTable(await codeOf('cmsis-q15', 'type=lowpass&fs=10000&f0=100&q=1'))).toEqual({
      coefficients: [16, 0, 31, 16, 31708, -15387],
      postShift: 1,
    });
  });

  test('feedback that fits only before it is negated takes one more shift', async () => {
    expect(readCmsisTable(await codeOf('cmsis-q15', 'type=custom&b=0.5&a=1,-1,0.5'))).toEqual({
      coefficients: [8192, 0, 0, 0, 16384, -8192],
      postShift: 1,
    });
  });
});

test('c-fixed takes the word of a fixed-point design, and otherwise one that works', async () => {
  const wordOf = async (query) =>
    /typedef (\w+) biquad_sample[^]*?BITS (\d+)/.exec(await codeOf('c-fixed', query)).slice(1);
  expect(await wordOf('f0=1000&bits=24&frac=20')).toEqual(['int32_t', '20']);
  expect(await wordOf(WORKED_NOTCH)).toEqual(['int16_t', '14']);
  expect(await wordOf('type=lowpass&fs=48000&f0=50')).toEqual(['int32_t', '30']);
});

test('miniDSP has negated feedback, no exponent and no last comma', async () => {
  const query = 'type=custom&fs=48000&b=1e-7,0.5&a=1,-0.5,0.25&type.2=custom&b.2=1&a.2=1';
  expect(await codeOf('minidsp', query)).toBe(
    'biquad1,\nb0=0.0000001,\nb1=0.5,\nb2=0,\na1=0.5,\na2=-0.25,\n' +
      'biquad2,\nb0=1,\nb1=0,\nb2=0,\na1=0,\na2=0\n',
  );
});

describe('Equalizer APO', () => {
  const linesOf = async (query) =>
    withoutComments(await codeOf('apo', query))
      .trim()
      .split('\n');

  test('names what it can, keeps the preamp apart and leaves out what is bypassed', async () => {
    const query =
      'type=peaking&f0=50&gain=-3&q=10&type.2=notch&bypass.2=1&type.3=lowshelf&f0.3=105&q.3=0.7' +
      '&type.4=custom&b.4=2,1&a.4=4,-1&preamp=-6.5';
    expect(await linesOf(query)).toEqual([
      'Preamp: -6.5 dB',
      'Filter 1: ON PK Fc 50 Hz Gain -3 dB Q 10',
      'Filter 2: ON LSC Fc 105 Hz Gain 6 dB Q 0.7',
      'Filter 3: ON IIR Order 2 Coefficients 0.5 0.25 0 1 -0.25 0',
    ]);
  });

  test('never writes a frequency that APO would read as thousands', async () => {
    expect((await linesOf('f0=62.125&q=30'))[1]).toBe('Filter 1: ON NO Fc 62.1250 Hz Q 30');
  });

  test('gives a slope as its Q', async () => {
    const [, line] = await linesOf('type=highshelf&slope=1&gain=9');
    expect(Number(line.split(' Q ')[1])).toBeCloseTo(Math.SQRT1_2, 14);
  });
});
