import { abs, add, complex, divide, multiply, subtract, type Complex } from './complex';
import { multipleRoots } from './repeated-roots';
import { times } from './scalar';

/** The fractions of one pole: residues[0]/(x − pole) + residues[1]/(x − pole)² + … */
export interface PoleFractions {
  readonly pole: Complex;
  readonly residues: readonly Complex[];
}

const ZERO = complex(0);

/** A zero that is this close to a pole, as a fraction of its size, cancels it. */
const CANCELS = 1e-13;

/** A power series in ε, times (gap + ε). */
const timesFactor = (series: readonly Complex[], gap: Complex): Complex[] =>
  series.map((term, k) => add(multiply(term, gap), series[k - 1] ?? ZERO));

function overFactor(series: readonly Complex[], gap: Complex): Complex[] {
  let last = ZERO;
  return series.map((term) => (last = divide(subtract(term, last), gap)));
}

/**
 * Splits gain · Π(x − zero)/Π(x − pole), which must have fewer zeros than poles. The residues of
 * a pole are the Taylor series there of all the other factors. It is built factor by factor, since
 * a polynomial that is multiplied out loses its digits.
 */
export function partialFractions(
  zeros: readonly Complex[],
  poles: readonly Complex[],
  gain: number,
): PoleFractions[] {
  const distinct = multipleRoots(poles);
  return distinct.map(({ root: pole, count }) => {
    const others = distinct.flatMap((other) =>
      other.root === pole ? [] : times(other.count, () => other.root),
    );
    let series = times(count, (k) => complex(k === 0 ? gain : 0));
    // Zeros and poles take turns, so that the product does not overflow on the way.
    for (let index = 0; index < poles.length; index++) {
      if (zeros[index]) {
        const gap = subtract(pole, zeros[index]);
        series = timesFactor(series, abs(gap) <= CANCELS * abs(pole) ? ZERO : gap);
      }
      if (others[index]) series = overFactor(series, subtract(pole, others[index]));
    }
    const residues = series.toReversed();
    return { pole, residues: pole.im === 0 ? residues.map(({ re }) => complex(re)) : residues };
  });
}
