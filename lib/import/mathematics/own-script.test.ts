import { describe, expect, test } from 'vitest';
import { design } from '@/tests/support/designs';
import { close, read, responseAt } from '@/tests/support/import';
import { methodOf } from '../../design/stage';
import { exportAs } from '../../export/formats';

const scriptOf = async (id, query) =>
  (await exportAs(id, { design: design(query), address: 'https://example.org/lab/' })).code;
const response = (reading) => [0.01, 0.13, 0.37].flatMap((at) => responseAt(reading, at));
const kinds = ({ stages }) => stages.map((stage) => [stage.type, methodOf(stage)]);
const typed = (text) => `type=analog&hs=${encodeURIComponent(text)}`;

describe.each(['python', 'matlab'])('a %s script', (id) => {
  test.each([
    'type=notch&f0=900&bwhz=20',
    'type=bandpass-skirt&f0=900&bw=1&preamp=-3',
    'type=lowshelf&f0=300&slope=0.8&gain=4&method=matched',
    'type=lowpass&f0=300&q=3&method=bilinear-plain',
    'type=ellip-bandstop&order=3&f1=500&f2=900&ripple=0.5&atten=50',
    'type=bessel-lowpass&order=5&f0=400&method=impulse',
    'type=cheby2-highpass&order=2&f0=400&method=bilinear-plain',
    `${typed('R=10k; C=100n; w=1/(R*C); s/(s+w)')}&sunit=rad&prewarp=off`,
    `${typed('1000/(s+1000)')}&sunit=rad&f0=200`,
    `${typed('A*(s-2)/((s^2+s/Q+1)(s+3))')}&q=2&gain=3&method=zoh`,
    'type=custom&b=0.2,0.1&a=1,-0.5',
    `preamp=-3&type=peaking&f0=900&q=2&gain=3&type.2=cheby1-bandpass&f1.2=500&f2.2=700&method.2=foh&type.3=analog&hs.3=${encodeURIComponent('R=2;R/(s+R)')}&type.4=custom&b.4=1,2&a.4=1,0.5&type.5=highpass&f0.5=20&method.5=backward-euler`,
  ])('comes back as its design: %s', async (keys) => {
    const original = design(`fs=8000&${keys}`);
    const reading = read(await scriptOf(id, `fs=8000&${keys}`));
    expect(kinds(reading.design)).toEqual(kinds(original));
    expect(reading.design.sampleRateHz).toBe(8000);
    expect(response(reading)).toEqual(close(response({ design: original }), 9));
    expect(reading.warnings).toEqual([]);
  });

  test('is read with the values that it has now, and not those of its heading', async () => {
    const script = await scriptOf(id, 'fs=8000&type=peaking&f0=900&q=2&gain=3');
    const reading = read(
      script.replace('f0 = 900', 'f0 = 2*600').replace('fs = 8000', 'fs = 16e3'),
    );
    expect(reading.design).toMatchObject({
      sampleRateHz: 16000,
      stages: [{ frequencyHz: 1200, gainDb: 3 }],
    });
    expect(reading.warnings).toEqual([]);
  });

  test('says so if its formulas were changed', async () => {
    const script = await scriptOf(id, 'fs=8000&type=peaking&f0=900&q=2&gain=3');
    const line = script.split('\n').findIndex((row) => row.includes('(2*Q)')) + 1;
    expect(read(script.replace('(2*Q)', '(4*Q)')).warnings.join()).toContain(
      `code on line ${line}.`,
    );
  });
});
