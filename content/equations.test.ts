import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { macros } from '@/next.config';
import { faultsOf, mathmlOf } from '@/tests/support/tex/read';
import { POINTS } from '@/tests/support/truth/point';
import * as truth from '@/tests/support/truth/prose';
import { measuredEdges } from '@/tests/support/truth/specification';
import { CHAPTER_SLUGS } from './chapters';
import { GLOSSARY } from './reference/glossary';

/**
 * Every displayed equation of each chapter, in order: a piece of its TeX, and what gives its symbols
 * their true values. A definition, which can be neither true nor false, is written out in full.
 */
const DISPLAYED = {
  biquad: [
    ['y[n] =', truth.biquad],
    ['H =', truth.biquad],
    ['H(z) =', truth.biquad],
    ['H(z) =', truth.biquad],
    ['\\pole{a_1} =', truth.biquad],
    ['|H| =', truth.biquad],
  ],
  prototypes: [
    ['\\ddot y', truth.spring],
    ['H(s) =', truth.spring],
    ['H(s) =', truth.cookbook('lowpass')],
    ['s =', truth.prototypePoles],
    ['H(s) =', truth.cookbook('peaking')],
    ['H(s) =', truth.cookbook('lowshelf')],
    ['H(s) =', truth.cookbook('highshelf')],
  ],
  'bilinear-transform': [
    ['|z| =', truth.trapezoid],
    ['z =', truth.weightedStrips],
  ],
  methods: [
    ['e^{snT} =', truth.sampledMode],
    ['H(z) =', truth.heldLag],
    { definition: String.raw`C(s) = K_p + \frac{K_i}{s} + \frac{K_d\,s}{T_f\,s + 1}.` },
  ],
  cookbook: [
    ['\\frac{1}{\\Q} =', truth.analogWidth],
    ['\\frac{1}{\\Q} =', truth.digitalWidths],
    ['\\frac{1}{\\Q} =', truth.digitalWidths],
    ['\\frac{s^2', truth.cookbook('peaking')],
  ],
  notch: [
    ['H(z) =', truth.cookbook('notch')],
    ['H =', truth.notchOnCircle],
    ['\\tan', truth.notchEdges],
  ],
  specification: [
    ['\\varepsilon =', measuredEdges('butter')],
    ['r =', measuredEdges('butter')],
    ['N =', measuredEdges('butter')],
    ['N =', measuredEdges('cheby1')],
    {
      definition: String.raw`M = 1 + \frac{-10 \log_{10}(\delta_p \delta_s) - 13}{14.6\,\Delta f / f_s}.`,
    },
  ],
  structures: [
    ['y[n] =', truth.biquad],
    ['w[n] &=', truth.biquad],
    ['y &=', truth.transposedForm],
    ['\\text{high} &=', truth.stateVariable],
  ],
  'control-loop': [
    ['P(s) =', truth.plant],
    ['\\frac{Y}{X} =', truth.closedLoop],
    ['C(s) =', truth.lead],
  ],
  'adaptive-notch': [
    ['H(z) =', truth.adaptiveNotch],
    ['w[n] &=', truth.adaptiveNotch],
    {
      definition: String.raw`\begin{aligned} \overline{w^2} &\leftarrow 0.99\,\overline{w^2} + 0.01\,w[n-1]^2, \\ b_1 &\leftarrow b_1 - \mu\,\frac{y[n]\,w[n-1]}{\overline{w^2}}. \end{aligned}`,
    },
    ['E &\\leftarrow', truth.runningSums],
    ['b_1 \\leftarrow', truth.bestSoFar],
  ],
};

const displayedIn = (text) => [...text.matchAll(/\$\$([^]*?)\$\$/g)].map(([, tex]) => tex.trim());

const scopesOf = (scopeAt) => POINTS.flatMap((point) => scopeAt(point));

function faultsIn(tex, scopes) {
  const mathml = mathmlOf(tex, macros());
  return scopes.flatMap((scope) => faultsOf(mathml, scope));
}

const OTHER_SIGN = { '+': '-', '-': '+', '\\pm': '\\mp' };

const withOneSignFlipped = (tex) =>
  [...tex.matchAll(/[+-]|\\pm/g)].map(
    ({ 0: sign, index }) => tex.slice(0, index) + OTHER_SIGN[sign] + tex.slice(index + sign.length),
  );

describe.each(CHAPTER_SLUGS)('%s', (slug) => {
  const equations = displayedIn(readFileSync(`content/${slug}/text.mdx`, 'utf8'));
  const listed = DISPLAYED[slug] ?? [];

  test('has no displayed equation that is missing from DISPLAYED in this file', () => {
    expect(equations).toEqual(
      listed.map((entry) => entry.definition ?? expect.stringContaining(entry[0])),
    );
  });

  listed.forEach((entry, index) => {
    if (entry.definition) return;
    test(`equation ${index + 1} is true, and is false with any one sign flipped`, () => {
      const [tex, scopes] = [equations[index], scopesOf(entry[1])];
      expect(faultsIn(tex, scopes), tex).toEqual([]);
      for (const wrong of withOneSignFlipped(tex))
        expect(faultsIn(wrong, scopes.slice(0, 3)), wrong).not.toEqual([]);
    });
  });
});

test('the one identity in the glossary is true', () => {
  // The rest, such as z = −1, only name a point.
  const identities = GLOSSARY.flatMap(({ meaning }) =>
    [...meaning.matchAll(/\$([^$]+)\$/g)].map(([, tex]) => tex),
  ).filter((tex) => tex.includes('=') && !/= -?[\dj]$/.test(tex));
  expect(identities).toEqual([expect.stringContaining('\\zeta =')]);
  expect(faultsIn(identities[0], scopesOf(truth.spring))).toEqual([]);
});
