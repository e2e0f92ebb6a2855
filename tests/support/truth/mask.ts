// The true value of each symbol on the way from a mask to a filter. The corners are those of the
// stage, so a working that ends anywhere else is false.
import { fitFamily } from '@/lib/design/specification/fit';
import { pinning } from './measure';
import { modulusTruth, prototypeTruth, turningPoint } from './prototype';
import { truthOf } from './working';

/** A stage's corners are rounded to 1e-9, and the truth is taken from them. */
export const MASK_TOLERANCE = 1e-8;

const named = (name, values) =>
  Object.fromEntries(values.map((value, k) => [name + (values.length > 1 ? k + 1 : ''), value]));

/** The order, not yet whole, at which ε grows by `growth` between 1 and r. */
function leastOrder(family, r, growth) {
  if (family === 'ellip') {
    const K = { ...modulusTruth('k', 1 / r), ...modulusTruth('d', 1 / growth) };
    return (K['K(k)'] / K["K'(k)"]) * (K["K'(d)"] / K['K(d)']);
  }
  const root = r + Math.sqrt(r * r - 1);
  const grown = (N) => (family === 'butter' ? r ** N : (root ** N + root ** -N) / 2);
  return turningPoint((N) => grown(N) > growth, 0.01, 200);
}

function maskTruth(keys, { passHz, stopHz }) {
  const { type, fs, order, f0, f1, f2 } = keys;
  const [family, band] = type.split('-');
  const angleOf = (hz) => (2 * Math.PI * hz) / fs;
  const edgesHz = { pass: passHz, stop: stopHz, c: f1 ? [f1, f2] : [f0] };
  const warped = (label) => edgesHz[label].map((hz) => 1 / pinning(angleOf(hz)));
  const [inner, outer] = /lowpass|bandpass/.test(band) ? ['pass', 'stop'] : ['stop', 'pass'];
  const squaredCentre = f1 ? warped(inner)[0] * warped(inner)[1] : 0;
  const widths = (label) => warped(label).map((edge) => Math.abs(edge - squaredCentre / edge));
  const r = Math.min(...widths(outer)) / Math.max(...widths(inner));
  const levelsAt = (each) => prototypeTruth({ ...keys, order: each }).levels;
  const { ε_pass, ε_stop } = levelsAt(order);
  const tried = [order - 1, order].filter(Boolean).map(levelsAt);
  return Object.assign(
    { r, N_min: leastOrder(family, r, ε_stop / ε_pass), Ω_mid: Math.sqrt(squaredCentre) },
    modulusTruth('k', 1 / r),
    {
      [`W_${inner}`]: widths(inner)[0],
      ...named(`W_${outer}`, widths(outer)),
      W_c: widths('c')[0],
    },
    ...tried.map((each) => ({ [`r_${each.order}`]: each.λ_stop / each.λ_pass })),
    ...Object.entries(edgesHz).map(([label, hz]) => ({
      ...named(`f_${label}`, hz),
      ...named(`ω_${label}`, hz.map(angleOf)),
      ...named(`Ω_${label}`, warped(label)),
    })),
  );
}

/** As `truthOf`, for the filter that the table of orders offers. */
export function truthOfFit(family, specification, fs, exact) {
  const { stage, cornersHz } = fitFamily(family, specification, fs, exact);
  const [f1, f2] = cornersHz;
  const keys = {
    ...{ type: stage.type, method: 'bilinear', fs, order: stage.order },
    ...{ ripple: specification.rippleDb, atten: specification.attenuationDb },
    ...(f2 ? { f1, f2 } : { f0: f1 }),
  };
  const { truths, ...rest } = truthOf(keys);
  const ofMask = maskTruth(keys, specification);
  return { ...rest, truths: truths.map((truth) => ({ ...truth, ...ofMask })) };
}
