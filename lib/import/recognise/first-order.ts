// One pole and one zero. The gains at DC and at Nyquist say what such a filter is.
import { unwarpHz } from '../../design/bilinear';
import type { Section } from '../../filter/filter';
import { formatHz } from '../../text/format';

/** Gains that differ by a smaller fraction look the same in a plot. */
const FLAT = 1e-3;

export const isFirstOrder = ({ b2, a2 }: Section): boolean => b2 === 0 && a2 === 0;

export const isOnePole = (section: Section): boolean =>
  isFirstOrder(section) && section.a1 !== 0 && (section.b0 === 0 || section.b1 === 0);

/** The gains at DC and at Nyquist. */
const endGains = ({ b0, b1, a1 }: Section): number[] =>
  [(b0 + b1) / (1 + a1), (b0 - b1) / (1 - a1)].map(Math.abs);

export function isAllPass(section: Section): boolean {
  const gains = endGains(section);
  return Math.min(...gains) > (1 - FLAT) * Math.max(...gains);
}

/** Such as “a one-pole low-pass, 3 dB down at 2.66 Hz”, for a section that is not unstable. */
export function describeFirstOrder(section: Section, sampleRateHz: number): string {
  const { b0, b1, a1 } = section;
  if (b1 === b0 * a1) return 'a plain gain';
  if (a1 === -1) return b0 * b1 < 0 ? 'a PI controller' : 'an integrator';
  if (a1 === 1) return 'a filter with a pole at Nyquist, where it rings for ever';
  if (b0 === 0 && a1 === 0) return 'a delay of one sample';
  if (isAllPass(section)) return 'a first-order all-pass';

  const [dc, nyquist] = endGains(section);
  const falls = dc > nyquist;
  const depth = falls ? nyquist / dc : dc / nyquist;
  if (!isOnePole(section) && depth > 0)
    return `a first-order shelf that ${falls ? 'falls (a lag)' : 'rises (a lead)'}`;

  const name = `a ${isOnePole(section) ? 'one-pole' : 'first-order'} ${falls ? 'low-pass' : 'high-pass'}`;
  if (depth >= Math.SQRT1_2) return name;
  // On the warped axis the squared gain is (dc² + nyquist²·u²)/(1 + u²), with the pole at u = 1.
  const edge = (1 - 2 * depth ** 2) ** (falls ? -0.5 : 0.5);
  const edgeHz = unwarpHz((edge * (1 + a1)) / (1 - a1), sampleRateHz);
  return `${name}, 3 dB down at ${formatHz(edgeHz, 4)}`;
}
