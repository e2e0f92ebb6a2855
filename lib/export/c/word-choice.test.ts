import { expect, test } from 'vitest';
import { design } from '@/tests/support/designs';
import { chooseWord } from './word-choice';

// At 15 fractional bits, 3/8000 is 12.29 steps, which rounding changes by 0.2 dB.
test.each([
  ['Kp=0.1;Ki=1;Kp+Ki/s', 32],
  ['3/s', 32],
  ['4000/s', 16],
])('the controller %s gets %i bits, so that its integral gain is kept', (hs, bits) => {
  expect(chooseWord(design(`type=analog&fs=8000&sunit=rad&method=zoh&hs=${hs}`)).word.bits).toBe(
    bits,
  );
});
