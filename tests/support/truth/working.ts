// The true value of every symbol in a working. H(s) comes from its definition, and all that is
// digital from measuring or running the filter that lib designed.
import * as math from 'mathjs';
import { rootsOf } from '@/lib/analysis/roots';
import { rescale } from '@/lib/design/analog-filter';
import { filterOf } from '@/lib/design/design';
import { analogOf } from '@/lib/design/kinds';
import { toTex } from '@/lib/expression/tex';
import { expand } from '@/lib/filter/filter';
import { padEnd } from '@/lib/math/polynomial';
import { design, queryOf } from '../designs';
import { glyphsOf, textOf } from '../tex/glyphs';
import { mathmlOf } from '../tex/read';
import { analogTruth, inverseLaplace } from './analog';
import { NOW, responseAt, sAt, signalThrough } from './measure';
import { POINTS } from './point';
import { asPrinted } from './printed';

const { complex } = math;
const toComplex = (value) =>
  typeof value === 'number' ? complex(value, 0) : complex(value.re, value.im);

const OPERATIONS = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div', '^': 'pow' };

/** In mathjs, since lib's own arithmetic has no root of a negative number. */
export function valueOfTree(node, truth) {
  if (node.kind === 'number') return complex(node.value, 0);
  if (node.kind === 'symbol') {
    const [, signal, delay = 0] = /^(.*)\[n(?:-(\w+))?\]$/.exec(node.name) ?? [];
    if (signal) return toComplex(truth[signal](truth.n - (truth[delay] ?? delay)));
    return toComplex(truth[node.name] ?? { pi: Math.PI, j: complex(0, 1) }[node.name] ?? NaN);
  }
  if (node.kind === 'binary')
    return valueOfTree(node.left, truth)[OPERATIONS[node.operator]](valueOfTree(node.right, truth));
  const inner = valueOfTree(node.inner, truth);
  if (node.kind === 'call') return math[node.name](inner);
  return node.kind === 'negate' ? inner.neg() : inner;
}

export function designOf({ names = {}, hs, ...keys }) {
  const definitions = Object.entries(names)
    .map(([name, value]) => `${name}=${value};`)
    .join('');
  return design(queryOf({ ...keys, ...(hs && { hs: encodeURIComponent(definitions + hs) }) }));
}

function impulseResponse({ sections }, length) {
  return sections.reduce(
    (x, { b0, b1, b2, a1, a2 }) => {
      const y = [];
      const past = (signal, n) => signal[n] ?? 0;
      x.forEach((now, n) =>
        y.push(
          b0 * now +
            b1 * past(x, n - 1) +
            b2 * past(x, n - 2) -
            a1 * past(y, n - 1) -
            a2 * past(y, n - 2),
        ),
      );
      return y;
    },
    Array.from({ length }, (_, n) => Number(n === 0)),
  );
}

export const pulse = (n) => Number(n === 0);

export function digitalTruth(filter, point) {
  const { sections, sampleRateHz: fs } = filter;
  const { z, spare } = point;
  const X = complex(spare[2], -spare[3]);
  const upTo = (count) => signalThrough((at) => responseAt(sections.slice(0, count), at), point);
  const { b, a } = expand(sections);
  const h = impulseResponse(filter, 40);
  const numbered = (list, entry) => Object.fromEntries(list.map(entry));
  return {
    ...{
      fs,
      T: 1 / fs,
      z,
      X,
      n: NOW,
      Hz: responseAt(sections, z),
      Y: X.mul(responseAt(sections, z)),
    },
    ...{ x: upTo(0), y: upTo(sections.length), h: (n) => h[n], δ: pulse, g: b.find(Boolean) },
    ...numbered(sections, (_section, k) => [`v_${k + 1}`, upTo(k + 1)]),
    ...numbered(sections, (section, k) => [`H_${k + 1}(z)`, responseAt([section], z)]),
    ...numbered(padEnd(b, 5), (value, k) => [`b_${k}`, value]),
    ...numbered(padEnd(a, 5), (value, k) => [`a_${k}`, value]),
  };
}

const S_OF_Z = {
  bilinear: (z, T, K) => sAt(z, K),
  'bilinear-plain': (z, T) => sAt(z, 2 / T),
  'forward-euler': (z, T) => z.sub(1).div(T),
  'backward-euler': (z, T) => z.sub(1).div(z.mul(T)),
};

/** The input whose response a method keeps: how often it is integrated, and its z-transform. */
const INPUTS = {
  impulse: [0, (z, T) => complex(1 / T)],
  zoh: [1, (z) => z.div(z.sub(1))],
  foh: [2, (z, T) => z.mul(T).div(z.sub(1).pow(2))],
};

function analogRoots({ method, fs }, stage) {
  const analog = analogOf(stage, fs);
  return method === 'bilinear' ? analog : rescale(analog, analog.unitRadPerSecond);
}

const NO_ROOTS = { zeros: [], poles: [] };

/** Where an analog or digital root may lie, by the letters of its name. */
export function rootSetsOf(filter, analog = NO_ROOTS, prototype = NO_ROOTS) {
  const { zeros, poles } = rootsOf(filter);
  // A zero and a pole at the origin cancel in a section's coefficients.
  const origin = complex(0);
  return {
    s_p: analog.poles,
    s_z: analog.zeros,
    z_p: [...poles, origin],
    z_z: [...zeros, origin],
    u_p: prototype.poles,
    u_z: prototype.zeros,
  };
}

export function truthOf(keys) {
  const made = designOf(keys);
  const filter = filterOf(made);
  const analog = analogTruth(keys);
  const roots = analogRoots(keys, made.stages[0]);
  const T = 1 / keys.fs;
  const probe = POINTS[4].z;
  const product = (list) =>
    list.reduce((value, root) => value.mul(probe.sub(toComplex(root))), complex(1));
  if (
    product(roots.zeros)
      .div(product(roots.poles))
      .mul(roots.gain)
      .div(analog.H(probe))
      .sub(1)
      .abs() > 1e-9
  )
    throw new Error('The analog roots are not those of H(s).');
  const reach = Math.max(0.1 / T, ...roots.poles.map(({ re, im }) => Math.hypot(re, im)));
  const truths = POINTS.slice(1, 4).map((point) => {
    const { z } = point;
    const s = S_OF_Z[keys.method]?.(z, T, analog.at(z).K) ?? z.mul(reach);
    const digital = digitalTruth(filter, point);
    const truth = {
      ...digital,
      ...analog.at(s),
      f0: keys.f0,
      s,
      Hs: analog.H(s),
      'H(0)': analog.H(complex(1e-14 * reach)),
    };
    if (!INPUTS[keys.method]) return truth;
    const [integrations, input] = INPUTS[keys.method];
    const G = (at) => analog.H(at).div(at.pow(integrations));
    const t = (1 + point.spare[4]) / reach;
    return {
      ...truth,
      t,
      'G(s)': G(s),
      'g(t)': inverseLaplace(G, t, 1.5 * reach),
      'G(z)': digital.Hz.mul(input(z, T)),
    };
  });
  return {
    design: made,
    filter,
    truths,
    rootSets: rootSetsOf(filter, roots, analog.prototype),
  };
}

/** Round-off scatters a repeated root, but leaves the mean where it was. */
function nearestRoot(set, claimed) {
  const roots = set.map(toComplex).toSorted((a, b) => a.sub(claimed).abs() - b.sub(claimed).abs());
  const cluster = roots.filter((root) => root.sub(roots[0]).abs() <= 4e-3 * roots[0].abs());
  return cluster.reduce((sum, root) => sum.add(root), complex(0)).div(cluster.length);
}

/** A working numbers its roots as it likes. So each name gets the true root that its line is nearest to. */
export function withRoots(truths, steps, rootSets) {
  return truths.flatMap((truth) =>
    [1, -1].map((sign) => {
      const known = { ...truth, '±': sign };
      for (const { sides } of steps.flatMap(({ lines }) => lines)) {
        const set = rootSets[/^(._.)\d+$/.exec(sides[0].name)?.[1]];
        if (set) known[sides[0].name] ??= nearestRoot(set, valueOfTree(sides.at(-1), known));
      }
      return known;
    }),
  );
}

function symbolNodes(node) {
  if (node.kind === 'symbol') return [node];
  return ['left', 'right', 'inner'].flatMap((part) => (node[part] ? symbolNodes(node[part]) : []));
}

const lookOf = (node) => textOf(glyphsOf(mathmlOf(toTex(node)))).trim();

/** Gives scopes for the reader of TeX. The reader's names, T and K may look as they like, but not alike. */
export function printedScope(steps) {
  const nodes = steps.flatMap(({ lines }) =>
    lines.flatMap(({ sides }) => sides.flatMap(symbolNodes)),
  );
  const free = new Map(
    nodes.filter(({ name }) => /^(own .*|T|K)$/.test(name)).map((node) => [node.name, node]),
  );
  const looks = [...free].map(([name, node]) => [lookOf(node), name]);
  const others = nodes.filter(({ name }) => !free.has(name)).map((node) => toTex(node));
  if (
    new Set(looks.map(([look]) => look)).size < looks.length ||
    [...free.values()].some((node) => others.includes(toTex(node)))
  )
    throw new Error(`Two symbols look alike: ${looks}`);
  return (truth) => ({
    ...asPrinted(truth),
    ...{ x: truth.x, y: truth.y, n: truth.n },
    ...Object.fromEntries(looks.map(([look, name]) => [look, truth[name]])),
  });
}
