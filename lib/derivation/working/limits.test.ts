import { expect, test } from 'vitest';
import { design } from '@/tests/support/designs';
import { describeLine, LOOKS, printed } from '@/tests/support/truth/judge';
import { filterOf } from '../../design/design';
import { METHOD_IDS } from '../../design/methods/methods';
import { impulseResponseWorking } from './impulse-response';
import { workingOf } from './working';

const typed = (hs, fs) => `type=analog&sunit=rad&fs=${fs}&hs=${encodeURIComponent(hs)}`;

const EXTREMES = [
  'type=butter-bandpass&order=16&fs=1e12&f1=2e6&f2=3e6',
  'type=butter-lowpass&order=16&fs=0.001&f0=2e-9',
  'type=butter-bandpass&order=16&fs=48000&f1=20&f2=23990',
  'type=cheby1-bandpass&order=8&ripple=12&fs=48000&f1=20&f2=23990',
  'type=cheby2-lowpass&order=15&atten=160&fs=48000&f0=0.1',
  'type=ellip-lowpass&order=15&ripple=0.001&atten=160&fs=48000&f0=1000',
  'type=bessel-lowpass&order=16&fs=48000&f0=23999',
  'type=bandpass&fs=48000&f0=0.1&q=10000',
  'type=lowpass&fs=48000&f0=23999&q=0.001',
  typed('1/(s+1)^16', 100),
  typed('1/s^16', 1000),
  typed('1/(s+1e9)', 1),
  typed('1/(s^2+pi^2)', 1),
  typed('(s-2)/(s+1)^2', 1),
  typed('(s+1)/((2s+2)(s+3))', 10),
  typed('1/((s+1)(s+1.00001)(s+1.00002))', 10),
  typed('a=1;b=2;c=3;d=4;(a+b+c+d)^3/(sqrt(a)*s^2+exp(b)*s+c^d)', 10),
];

test.each(EXTREMES)('%s is worked by every method, and no number in it is undefined', (query) => {
  const workings = METHOD_IDS.flatMap((method) => {
    const made = design(`${query}&method=${method}`);
    const options = { keepsNames: true, digits: 7 };
    return [
      ...workingOf(made.stages[0], made.sampleRateHz, options).steps,
      ...(method === 'bilinear' ? impulseResponseWorking(filterOf(made), 7) : []),
    ].map((step) => ({ ...step, method }));
  });
  const texts = workings.flatMap(({ method, id, lines }) =>
    lines.map((line) => `${method} ${id} ${describeLine(line)}`),
  );
  expect(texts.filter((text) => /NaN|Infinity|undefined|dfrac\{[^{}]*\}\{0\}/.test(text))).toEqual(
    [],
  );
  expect(workings.flatMap(({ lines }) => lines).filter(({ sides }) => sides.length < 2)).toEqual(
    [],
  );
  for (const { lines } of workings.filter(({ method }) => method === 'bilinear'))
    expect(printed(lines, LOOKS[1])).toContain('katex');
});
