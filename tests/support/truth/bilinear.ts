import { complex } from 'mathjs';
import { NOW, onCircle, pinning, samplesOf, sAt, signalThrough, squeezeAt } from './measure';

/** The area under x up to sample n, in strips in which the new sample has the weight β. */
export function areaUnder(x, from, n, T, β = 0.5) {
  let area = complex(0);
  for (let k = from; k <= n; k++)
    area = area.add(
      x(k)
        .mul(β * T)
        .add(x(k - 1).mul((1 - β) * T)),
    );
  return area;
}

/** A z so far outside the circle that the early terms of zⁿ fade, and the s that it stands for. */
export function integrated({ fs, z: anyZ }, β = 0.5) {
  const z = anyZ.add(anyZ.sign());
  return { z, s: areaUnder((n) => z.pow(n), -120, 0, 1 / fs, β).inverse() };
}

export function trapezoidTruth(point) {
  const { fs, spare } = point;
  const { z, s } = integrated(point);
  const x = signalThrough(() => 1, point);
  const X = complex(spare[2], -spare[3]);
  return {
    ...{ fs, T: 1 / fs, z, s, X, Y: X.div(s) },
    ...samplesOf('x', x),
    ...samplesOf('y', (n) => areaUnder(x, NOW - 5, n, 1 / fs)),
  };
}

/** Until a step chooses K, the lines must hold for any K. */
export function warpingTruth({ fs, f0, w0, z: anyZ, spare }, isPrewarped) {
  const K = isPrewarped ? pinning(w0) : spare[0];
  const w = anyZ.arg();
  const s = sAt(onCircle(w), K);
  return { fs, f0, w0, w, K, s, W: s.im, z: onCircle(w), R: squeezeAt(w0) };
}
