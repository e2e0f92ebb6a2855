import { expect, test } from 'vitest';
import { codeOf, exported } from '@/tests/peers/exported';
import { WORKED_NOTCH } from '@/tests/support/designs';
import { EXPORT_IDS } from './ids';

const warningOf = async (id, query) => (await exported(id, query)).warnings.join(' ');
const LOW_LOWPASS = 'type=lowpass&fs=48000&f0=50';

test.each(EXPORT_IDS)('%s is quiet about a good design, and warns of a bad one', async (id) => {
  expect(await warningOf(id, WORKED_NOTCH)).toBe('');
  expect(await warningOf(id, 'type=custom&b=1&a=1,-1.01')).toMatch(/is unstable.*Move every pole/);
  expect(await warningOf(id, 'type=custom&b=1&a=1,-1')).toMatch(/on the unit circle/);
  expect(await warningOf(id, 'type=custom&b=0&a=1')).toMatch(/is silent/);
});

test.each([
  ['cmsis-q15', LOW_LOWPASS],
  ['c-fixed', `${LOW_LOWPASS}&bits=16`],
])('%s says that a low low-pass is silent, and names a word that works', async (id, query) => {
  const [, bits, frac] = /silent.*word of (\d+) bits with (\d+)/.exec(await warningOf(id, query));
  expect(await warningOf('c-fixed', `${LOW_LOWPASS}&bits=${bits}&frac=${frac}`)).not.toMatch(
    /silent|unstable|off by/,
  );
  expect(await codeOf(id, query)).toContain('WARNING: Rounded to 16 bits, this filter is silent');
});

test.each([
  ['cmsis-q15', 'type=highpass&fs=48000&f0=10', /16 bits, this filter is unstable.*q31/],
  ['cmsis-q15', 'type=lowpass&fs=48000&f0=150', /off by up to/],
  ['cmsis-q15', 'f0=1000&preamp=100', /b₀ does not fit/],
  ['cmsis-q31', 'type=peaking&gain=18', /\+18.0\sdB, and q31 wraps round.* 18 dB below/],
  ['cmsis-f32', 'type=lowpass&fs=1e6&f0=2', /float32/],
  ['c', 'type=lowpass&fs=1e6&f0=2&arith=f32', /float32/],
  ['c-fixed', LOW_LOWPASS, /16 bits this filter would be silent, so the code uses words of 32/],
  ['c-fixed', 'f0=1000&bits=16&frac=15', /does not fit.*at most 14 fractional bits/],
  ['webaudio', 'fs=1000&f0=50', /1000\sHz.*from 3000 to 768000 Hz/],
  ['sox', 'type=peaking&gain=12&type.2=peaking&gain.2=-12', /\+12.0\sdB after section 1.*clips/],
  ['sox', 'fs=250.5', /WAV file cannot/],
  ['minidsp', 'fs=1000', /does not run at/],
  ['minidsp', 'type=butter-lowpass&order=21&fs=48000', /11 biquads.*10 at most/],
  ['apo', 'type=peaking&gain=4.21', /4.3 dB below full scale/],
])('%s warns of %s', async (id, query, warning) => {
  expect(await warningOf(id, query)).toMatch(warning);
});

test.each([
  ['cmsis-q31', LOW_LOWPASS],
  ['c', 'type=lowpass&fs=1e6&f0=2'],
  ['apo', 'type=peaking&gain=12&type.2=peaking&gain.2=-12'],
  ['sox', 'type=peaking&gain=6&preamp=-6'],
])('%s holds %s without a word', async (id, query) => {
  expect(await warningOf(id, query)).toBe('');
});
