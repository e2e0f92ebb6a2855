// The analog filter of a stage as a function of s, from its definition and not from lib's design.
import { complex, evaluate } from 'mathjs';
import { onCircle, pinning } from './measure';
import { prototypeTruth } from './prototype';

const COOKBOOK = {
  notch: '(s^2 + 1)/(s^2 + s/Q + 1)',
  lowpass: '1/(s^2 + s/Q + 1)',
  bandpass: '(s/Q)/(s^2 + s/Q + 1)',
  peaking: '(s^2 + s*A/Q + 1)/(s^2 + s/(A*Q) + 1)',
  lowshelf: 'A*(s^2 + s*sqrt(A)/Q + A)/(A*s^2 + s*sqrt(A)/Q + 1)',
};

const BANDS = {
  lowpass: (s, centre) => s.div(centre),
  highpass: (s, centre) => s.inverse().mul(centre),
  bandpass: (s, centre, B) =>
    s
      .mul(s)
      .add(centre ** 2)
      .div(s.mul(B)),
  bandstop: (s, centre, B) => s.mul(B).div(s.mul(s).add(centre ** 2)),
};

function classical(keys, isPrewarped) {
  const { type, fs, f0, f1, f2 } = keys;
  const [t1, t2] = [f1 ?? f0, f2 ?? f0].map((hz) =>
    isPrewarped ? 1 / pinning((2 * Math.PI * hz) / fs) : 2 * Math.PI * hz,
  );
  const K = isPrewarped ? 1 / Math.sqrt(t1 * t2) : 1;
  const [centre, B] = [K * Math.sqrt(t1 * t2), K * (t2 - t1)];
  const prototype = prototypeTruth(keys);
  const uAt = (s) => BANDS[type.split('-')[1]](s, centre, B);
  return {
    H: (s) => prototype.H(uAt(s)),
    prototype,
    at: (s) => ({ t1, t2, K, B, f1, f2, Ω_0: centre, ...prototype.at(uAt(s)) }),
  };
}

/** `keys` are link keys, with `names` for the values that a typed H(s) defines. */
export function analogTruth(keys) {
  const { type, hs, names, fs, f0, q, gain, sunit, method } = keys;
  const isPrewarped = method === 'bilinear';
  if (keys.order) return classical(keys, isPrewarped);
  const values = { Q: q, A: 10 ** (gain / 40), ...names };
  const given = (s) => complex(evaluate(hs ?? COOKBOOK[type], { ...values, s }));
  const Ω_0 = 2 * Math.PI * f0;
  const K = (sunit === 'rad' ? Ω_0 : 1) * pinning(Ω_0 / fs);
  const own = Object.entries(values).map(([name, value]) => [`own ${name}`, value]);
  return {
    H: sunit === 'rad' || isPrewarped ? given : (s) => given(s.div(Ω_0)),
    at: (s) => ({ ...Object.fromEntries(own), K, Ω_0, 'H_p(s)': given(s) }),
  };
}

/** The signal whose Laplace transform is F, by an integral round a circle that holds F's poles. */
export function inverseLaplace(F, t, radius, count = 128) {
  let total = complex(0);
  for (let k = 0; k < count; k++) {
    const s = onCircle((2 * Math.PI * (k + 0.5)) / count).mul(radius);
    total = total.add(F(s).mul(s.mul(t).exp()).mul(s));
  }
  return total.div(count);
}
