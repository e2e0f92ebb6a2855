import { expect, test } from 'vitest';
import pastes from '@/tests/reference/family-pastes.json';
import { filter } from '@/tests/support/designs';
import { read } from '@/tests/support/import';
import { sosRow } from '../../export/text';

test.each(pastes.map(({ stage, text }) => [stage.type, stage.order, stage, text]))(
  'SciPy’s print of a %s of order %i is named, with its settings',
  (_, __, stage, text) => {
    expect(read(text, {}, 1000).named).toMatchObject({ preampDb: 0, stages: [stage] });
  },
);

const readBack = (query) => read(`sos = ${JSON.stringify(filter(query).sections.map(sosRow))}`);

test('two families in one cascade are told apart, and their gain is kept', () => {
  const { named } = readBack(
    'type=cheby1-highpass&order=4&f0=80&ripple=0.5&type.2=ellip-lowpass&order.2=7&f0.2=9000&atten.2=70&preamp=-6',
  );
  expect(named).toMatchObject({
    preampDb: -6,
    stages: [
      { type: 'cheby1-highpass', order: 4, frequencyHz: 80, rippleDb: 0.5 },
      { type: 'ellip-lowpass', order: 7, frequencyHz: 9000, rippleDb: 1, attenuationDb: 70 },
    ],
  });
});

test('the name is a sentence', () => {
  expect(readBack('type=ellip-lowpass&order=4').name.headline).toMatch(
    /^An elliptic low-pass at 1000\sHz, order 4, ripple 1 dB, attenuation 40 dB/,
  );
});

test('a Bessel biquad is a cookbook one, and is said to be both', () => {
  const { named, name } = readBack('type=bessel-lowpass');
  expect(named.stages[0].type).toBe('lowpass');
  expect(name.remarks[0]).toMatch(/Bessel/);
});
