import { bilinearSection, prewarpFactor } from '../design/bilinear';
import { checkFrequency } from '../design/limits';
import { amplify, toRadPerSample, type Filter, type Section } from '../filter/filter';
import { InputError } from '../input-error';
import { complex, conjugate, divide, multiply, ONE, polar, subtract } from '../math/complex';
import { addPolynomials, convolve } from '../math/polynomial';
import { times } from '../math/scalar';

/** A drive: an integrator, and a shaft that rings. */
export interface Plant {
  readonly resonanceHz: number;
  readonly damping: number;
}

export interface Lead {
  readonly centreHz: number;
  /** Of the pole's frequency to the zero's. */
  readonly ratio: number;
}

export interface Loop {
  readonly plant: Plant;
  /** The controller's gain over 2π: where a rigid drive would cross 0 dB. */
  readonly gainHz: number;
  readonly delaySamples: number;
  readonly lead?: Lead;
}

/** Below this angle a sample, the terms of the plant's numerator cancel to round-off. */
const SLOWEST_RESONANCE_RAD = 1e-3;

const DELAY: Section = { b0: 0, b1: 1, b2: 0, a1: 0, a2: 0 };

/**
 * ωᵣ²/(s(s² + 2ζωᵣs + ωᵣ²)) behind a zero-order hold, with time in samples. This is exact at the
 * samples: a partial fraction R/(s − p) becomes (R/p)(eᵖ − 1)z⁻¹/(1 − eᵖz⁻¹).
 */
export function heldPlant({ resonanceHz, damping }: Plant, sampleRateHz: number): Section[] {
  checkFrequency('the resonance', resonanceHz, sampleRateHz);
  const omega = toRadPerSample(resonanceHz, sampleRateHz);
  if (omega < SLOWEST_RESONANCE_RAD) {
    throw new InputError(
      'The sample rate is too far above the resonance to model this loop. Lower it to under 6000 times the resonance.',
    );
  }
  const p = complex(-damping * omega, omega * Math.sqrt(1 - damping ** 2));
  const pole = polar(Math.exp(p.re), p.im);
  const residue = divide(complex(omega ** 2), multiply(p, complex(0, 2 * p.im)));
  const weight = multiply(divide(residue, p), subtract(pole, ONE));

  const ringing = [1, -2 * pole.re, Math.exp(2 * p.re)];
  const ringingTop = [2 * weight.re, -2 * multiply(weight, conjugate(pole)).re];
  const [b0, b1, b2] = addPolynomials(ringing, convolve(ringingTop, [1, -1]));
  return [
    { b0, b1, b2, a1: ringing[1], a2: ringing[2] },
    { ...DELAY, a1: -1 },
  ];
}

/** (s√r + 1)/(s/√r + 1), prewarped so that the greatest lead is at its centre. */
export function leadSection({ centreHz, ratio }: Lead, sampleRateHz: number): Section {
  checkFrequency('the centre of the lead', centreHz, sampleRateHz);
  const root = Math.sqrt(ratio);
  return bilinearSection(
    { numerator: [root, 1], denominator: [1 / root, 1] },
    prewarpFactor(centreHz, sampleRateHz),
  );
}

/** Everything from the error round to the measurement. It ends with the integrator, which delays. */
export function openLoop(
  { plant, gainHz, delaySamples, lead }: Loop,
  { sections, sampleRateHz }: Filter,
): Filter {
  const [shaft, integrator] = heldPlant(plant, sampleRateHz);
  return {
    sampleRateHz,
    sections: [
      ...(lead ? [leadSection(lead, sampleRateHz)] : []),
      ...sections,
      ...times(delaySamples, () => DELAY),
      amplify(shaft, toRadPerSample(gainHz, sampleRateHz)),
      integrator,
    ],
  };
}
