// Reading time against length, for ordinary text and for text made to be slow:
//   npm run bench:import
// In each group the whole megabyte should take about four times as long as the quarter.
import { bench, describe } from 'vitest';
import { importFilter } from '@/lib/import/import';
import { MAX_TEXT_BYTES } from '@/lib/import/limits';
import { attempt } from '@/lib/input-error';
import { DOUBLE } from '@/lib/precision/word';

const PRESENT = { sampleRateHz: 48000, arithmetic: DOUBLE };
const FILTER = 'b = [1, 2, 1]\na = [1, -1.8, 0.81]\n';

/** What the text starts with, and what is repeated to fill it. */
const TEXTS: Record<string, readonly [string, string]> = {
  'a filter in a long program': [FILTER, 'y = step(state, x) * 2; // more\n'],
  'one long sum': ['y[n] = x[n]', ' + 0.1*x[n-1]'],
  'brackets in a formula': ['y = 2*', '(x+'],
  'numbers without end': ['', '0.125, '],
  'one long number': ['', '1'],
  'one long word': ['', 'a'],
  spaces: ['b', ' '],
  'empty lines': ['', '\n'],
  'open brackets': ['b = ', '['],
  'open comments': ['', '/* '],
  names: ['', 'b0 = '],
  'lists with different names': ['', 'x1 = [1 2 3 4 5]\n'],
  'filters that are off': ['Preamp: 0 dB\n', 'Filter 1: OFF PK Fc 50 Hz\n'],
  'one long filter line': ['Filter: ON PK Fc ', '1 '],
  'SoX effects': ['biquad 1 2 1 1 0 0 ', 'gain 0 '],
};

for (const [name, [start, filling]] of Object.entries(TEXTS)) {
  describe(name, () => {
    for (const bytes of [MAX_TEXT_BYTES / 4, MAX_TEXT_BYTES]) {
      const text = start.padEnd(bytes, filling);
      bench(`${bytes / 1000} kB`, () => void attempt(() => importFilter(text, PRESENT)), {
        iterations: 3,
        time: 0,
        warmupIterations: 1,
        warmupTime: 0,
      });
    }
  });
}

const FUNCTION = `float step(float x) {
  static float d1, d2;
  float w = x + 1.2f*d1 - 0.5f*d2, y = 0.2f*w + 0.3f*d1 + 0.1f*d2;
  d2 = d1; d1 = w;
  return y;
}
`;
const otherFunction = (index: number): string =>
  `int scale${index}(int raw) { int level = raw * ${index} + 1; return level / 2; }\n`;

describe('a filter among other functions', () => {
  for (const count of [50, 500]) {
    const text =
      FUNCTION + Array.from({ length: count }, (_, index) => otherFunction(index)).join('');
    bench(`${count} lines`, () => void importFilter(text, PRESENT), { iterations: 5, time: 0 });
  }
});
