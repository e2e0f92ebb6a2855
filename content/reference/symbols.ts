import type { SymbolGroup } from '@/components/reference/Symbols';
import { symbolTex } from '@/lib/expression/symbols';

/** As the derivations print them. */
const named = (...names: string[]): string => names.map(symbolTex).join(',\\ ');

export const SYMBOLS: readonly SymbolGroup[] = [
  {
    title: 'What you choose',
    symbols: [
      { tex: named('fs'), meaning: 'Sample rate', unit: 'Hz' },
      { tex: named('f0'), meaning: 'Centre, corner or shelf midpoint', unit: 'Hz' },
      { tex: named('Q'), meaning: 'Sharpness of the resonance' },
      { tex: named('gain'), meaning: 'Gain of a peak or a shelf', unit: 'dB' },
      { tex: named('BW'), meaning: 'Bandwidth, as a ratio', unit: 'octaves' },
      { tex: named('df'), meaning: 'Bandwidth, at −3 dB', unit: 'Hz' },
      { tex: named('S'), meaning: 'Slope of a shelf' },
      { tex: named('f1', 'f2'), meaning: 'Edges of a band-pass or band-stop', unit: 'Hz' },
      { tex: named('order'), meaning: 'Order of a low-pass prototype' },
      { tex: 'F', meaning: 'Fractional bits of a word', unit: 'bits' },
    ],
  },
  {
    title: 'On the way from s to z',
    symbols: [
      {
        tex: named('s'),
        meaning: 'Laplace variable; in a prototype, $s = j$ at $f_0$',
        unit: 'rad/s',
      },
      { tex: named('W'), meaning: 'Analog frequency; in a prototype, 1 at $f_0$', unit: 'rad/s' },
      { tex: '\\zeta', meaning: 'Damping ratio, $1/(2Q)$' },
      { tex: named('T'), meaning: 'Sample period', unit: 's' },
      { tex: named('K'), meaning: 'Factor of the bilinear transform' },
      { tex: named('w'), meaning: 'Digital frequency', unit: 'rad/sample' },
      { tex: named('w0'), meaning: '$f_0$ as an angle', unit: 'rad/sample' },
      { tex: named('alpha'), meaning: 'Width, as the coefficients use it' },
      { tex: named('A'), meaning: 'Square root of the gain as a ratio' },
      { tex: named('j'), meaning: 'Square root of −1' },
    ],
  },
  {
    title: 'The filter that runs',
    symbols: [
      { tex: named('x0', 'y0'), meaning: 'Input and output at sample $n$' },
      { tex: 'z^{-1}', meaning: 'A delay of one sample' },
      { tex: named('Hs', 'Hz'), meaning: 'Transfer functions' },
      { tex: named('b0', 'b1', 'b2'), tone: 'zero', meaning: 'Weights of the inputs' },
      { tex: named('a0', 'a1', 'a2'), tone: 'pole', meaning: 'Weights of the outputs' },
      { tex: named('b0n', 'a1n'), meaning: 'Divided by $a_0$; most chapters drop the prime' },
      { tex: 'z_1,\\ z_2', tone: 'zero', meaning: 'Zeros, drawn as rings' },
      { tex: 'p_1,\\ p_2', tone: 'pole', meaning: 'Poles, drawn as crosses' },
      { tex: named('r'), meaning: 'Radius of a pole or a zero' },
      { tex: named('theta'), meaning: 'Its angle', unit: 'rad' },
    ],
  },
];
