import { complex } from 'mathjs';
import { rootsOf } from '@/lib/analysis/roots';
import { filterOf } from '@/lib/design/design';
import { expand } from '@/lib/filter/filter';
import { oneStage } from '../designs';
import { crossing, onCircle, pinning, responseAt, sAt, sectionTruth } from './measure';

const BANDS = {
  'butter-lowpass': (s) => s,
  'butter-highpass': (s) => s.inverse(),
  'butter-bandpass': (s, B) => s.add(s.inverse()).div(B),
  'butter-bandstop': (s, B) => s.add(s.inverse()).inverse().mul(B),
};

/** The centre is where the edges are reciprocals on the analog axis. */
function bandTruth(f1, f2, fs) {
  const [t1, t2] = [f1, f2].map((hz) => 1 / pinning((2 * Math.PI * hz) / fs));
  const K = crossing((factor) => factor * t1 - 1 / (factor * t2), 1 / t2, 1 / t1);
  return { f1, f2, t1, t2, K, B: K * t2 - K * t1 };
}

const fromUpright = (p) => p.div(complex(0, 1)).arg();

/** A case for each pole k of the prototype. The poles are those of the real design, mapped back. */
export function butterworthCases(type, point) {
  const { fs, f0, w0, z, order, spare, pick } = point;
  const [lowEdgeHz, highEdgeHz] = [f0 / (1 + spare[4]), f0 * (1 + spare[5] / 40)];
  const design = oneStage(fs, { type, order, frequencyHz: f0, lowEdgeHz, highEdgeHz });
  const filter = filterOf(design);
  const band = type.includes('band')
    ? bandTruth(lowEdgeHz, highEdgeHz, fs)
    : { f0, K: pinning(w0) };
  const uAt = (x) => BANDS[type](sAt(x, band.K), band.B);

  const poles = rootsOf(filter)
    .poles.map(({ re, im }) => complex(re, im))
    .toSorted((a, b) => fromUpright(uAt(a)) - fromUpright(uAt(b)));
  const perPole = poles.length / order;
  const prototype = poles.filter((_pole, index) => index % perPole === 0).map(uAt);

  // That u is right only if the filter has Butterworth's gain in it, and is the prototype at u.
  const tone = onCircle(z.arg());
  const power = responseAt(filter.sections, tone).abs() ** 2;
  const whole = responseAt(filter.sections, z);
  const unities = [
    complex(power * (1 + uAt(tone).abs() ** (2 * order))),
    prototype.reduce((value, p) => value.mul(uAt(z).sub(p)), whole),
  ];
  if (!unities.every((unity) => unity.sub(1).abs() < 1e-8))
    throw new Error(`The ${type} design is not its prototype, transformed.`);

  const { b, a } = expand(filter.sections);
  return prototype.map((p, index) => {
    const section = (pick + index) % filter.sections.length;
    const [z1, z2] = poles.slice(index * perPole, (index + 1) * perPole);
    const truth = {
      ...sectionTruth(filter.sections[section], point),
      ...band,
      order,
      poles: a.length - 1,
      coefficients: b.length + a.length,
      sections: filter.sections.length,
      s: sAt(z, band.K),
      u: uAt(z),
      k: index + 1,
      p,
      phi: fromUpright(p),
      s1: sAt(z1, band.K),
      ...(z2 && { s2: sAt(z2, band.K) }),
      z1,
      z1c: z1.conjugate(),
      r: z1.abs(),
      theta: z1.arg(),
    };
    return { design, section, truth };
  });
}
