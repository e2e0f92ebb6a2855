// What a converter makes of a tone when it holds each sample until the next.
import { sum, times } from '../math/scalar';

export interface Fundamental {
  readonly amplitude: number;
  readonly lagSamples: number;
}

/** The sine that fits best the held samples of a sine of amplitude 1: the first term of their Fourier series. */
export function staircaseFundamental(samplesPerCycle: number): Fundamental {
  const stepRad = (2 * Math.PI) / samplesPerCycle;
  // Each stair is a constant, so its share of the integral needs only an antiderivative.
  const share = (antiderivative: (rad: number) => number): number =>
    sum(
      times(
        samplesPerCycle,
        (n) =>
          Math.sin(n * stepRad) * (antiderivative((n + 1) * stepRad) - antiderivative(n * stepRad)),
      ),
    ) / Math.PI;
  const [ofSine, ofCosine] = [share((rad) => -Math.cos(rad)), share(Math.sin)];
  return {
    amplitude: Math.hypot(ofSine, ofCosine),
    lagSamples: -Math.atan2(ofCosine, ofSine) / stepRad,
  };
}
