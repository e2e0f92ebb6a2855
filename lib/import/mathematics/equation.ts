import type { Coefficients } from '../../filter/filter';
import { formatNumber } from '../../text/format';

/** What following the code came to, for the reader to check against it. */
export interface Followed {
  readonly input: string;
  readonly output: string;
  /** The line on which the output is made. */
  readonly line: number;
  /** One for each section, cut into its terms so that a line can break between them. */
  readonly equations: readonly (readonly string[])[];
}

const DIGITS = 9;

function termsOf(name: string, weights: readonly number[], firstDelay: number): string[] {
  return weights.flatMap((weight, index) => {
    const delay = index + firstDelay;
    const size = formatNumber(Math.abs(weight), DIGITS);
    const sample = `${name}[n${delay > 0 ? `−${delay}` : ''}]`;
    return weight === 0
      ? []
      : [`${weight < 0 ? '−' : '+'} ${size === '1' ? '' : `${size} `}${sample}`];
  });
}

/** The signals between the sections of a cascade are called v1, v2 and so on. */
export function differenceEquations(sections: readonly Coefficients[]): string[][] {
  const nameAt = (place: number): string =>
    place === 0 ? 'x' : place === sections.length ? 'y' : `v${place}`;
  return sections.map(({ b, a }, index) => {
    const feedback = a.slice(1).map((value) => -value);
    const [first, ...rest] = [
      ...termsOf(nameAt(index), b, 0),
      ...termsOf(nameAt(index + 1), feedback, 1),
    ];
    return [`${nameAt(index + 1)}[n] =`, first.replace(/^\+ | (?<=^− )/, ''), ...rest];
  });
}
